title: "auto against RC2-B on hard instances, at 120 s"
instances: [public-race-open]
public: true
solvers: [auto, rc2]
limits: {time: 120s, memory: 2GB}
