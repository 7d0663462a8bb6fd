title: "The open application instances, at 60 s"
instances: [public-open-30]
public: true
solvers: [auto, rc2, uwrmaxsat]
limits: {time: 60s, memory: 2GB}
