title: "auto against three peers on application instances"
instances: [public-application-race]
public: true
solvers: [auto, rc2, uwrmaxsat, cpsat]
limits: {time: 10s, memory: 2GB}
seeds: [0, 1, 2]
