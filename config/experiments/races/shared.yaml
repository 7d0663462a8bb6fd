title: "auto alone on every public instance"
instances: [public]
public: true
solvers: [auto]
limits: {time: 10s, memory: 2GB}
