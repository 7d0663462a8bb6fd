title: "MSCG on instances of ASlib's scenarios"
instances: [public-aslib]
public: true
solvers: [mscg, mscg-star]
limits: {time: 10s, memory: 2GB}
