title: "auto with a proof against RC2-B without"
instances: [public-application-race]
public: true
solvers:
  - {name: auto-proof, preset: auto, certify: true}
  - rc2
limits: {time: 10s, memory: 2GB}
