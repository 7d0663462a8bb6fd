title: "auto alone on the instances of the race against six peers"
instances: [public-race]
public: true
solvers: [auto]
limits: {time: 10s, memory: 2GB}
