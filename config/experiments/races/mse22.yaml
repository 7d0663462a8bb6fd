title: "auto and RC2-B on instances of the 2022 Evaluation"
instances: [public-mse22]
public: true
solvers: [auto, rc2]
limits: {time: 10s, memory: 2GB}
