title: "auto and RC2-B on instances of the 2018 Evaluation"
instances: [public-mse18]
public: true
solvers: [auto, rc2]
limits: {time: 10s, memory: 2GB}
