title: "What polishing is worth to anytime"
instances: [public-open]
public: true
solvers:
  - anytime
  - {name: no-polish, preset: anytime, options: {polish: false}}
limits: {time: 10s, memory: 2GB}
outputs:
  - {kind: anytime-score, name: anytime-score}
  - {kind: score-over-time, name: score-over-time}
