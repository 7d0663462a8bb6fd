title: "Three techniques of auto on deep circuits"
instances: [public-deep]
public: true
solvers:
  - auto
  - {name: no-sweep, preset: auto, options: {sweep: false}}
  - {name: no-narrow, preset: auto, options: {narrow: false}}
  - {name: no-components, preset: auto, options: {components: false}}
limits: {time: 60s, memory: 2GB}
outputs:
  - {kind: by-family, name: solved-by-family, measures: [solved]}
