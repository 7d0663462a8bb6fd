title: "Propositions 3 and 4 of Bjørner and Narodytska (2015)"
instances: [generated-separating]
public: true
solvers: [primal, dual, pd]
limits: {time: 20s, memory: 2GB}
published: primal-dual-2015
claims: primal-dual-2015
outputs:
  - {kind: by-family, name: sat-calls-by-family, measures: [solved, sat_calls]}
