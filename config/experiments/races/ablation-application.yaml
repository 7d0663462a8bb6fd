title: "Four techniques of auto on application instances"
instances: [public-solved]
public: true
solvers:
  - auto
  - {name: no-sweep, preset: auto, options: {sweep: false}}
  - {name: no-narrow, preset: auto, options: {narrow: false}}
  - {name: no-components, preset: auto, options: {components: false}}
  - {name: no-polish, preset: auto, options: {polish: false}}
limits: {time: 10s, memory: 2GB}
outputs:
  - {kind: by-family, name: solved-by-family, measures: [solved]}
