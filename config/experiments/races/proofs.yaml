title: "auto with a proof against RC2-B without"
description: >-
  This counts what is solved while a proof is written. `proofs-checked` gives the checker time.
instances: [public-application-race]
public: true
solvers:
  - {name: auto-proof, preset: auto, certify: true}
  - rc2
limits: {time: 10s, memory: 2GB}
check_time: 1s
