title: "VeriPB on auto's proofs"
instances: [public-proved]
public: true
solvers: [auto]
limits: {time: 20s, memory: 2GB}
certify: true
check_time: 120s
