title: "auto on one core and on two"
instances: [public-slow]
public: true
solvers:
  - {name: one-thread, preset: auto}
  - {name: two-threads, preset: auto, threads: 2}
limits: {wall: 20s, memory: 2GB}
