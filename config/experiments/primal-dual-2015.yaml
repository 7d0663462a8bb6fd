name: primal-dual-2015
title: "Primal-dual MaxSAT (Bjørner and Narodytska, 2015)"
description: >-
  The primal-dual algorithm, with and without core minimisation, against stand-ins for four
  core-guided solvers. Its two corner executions, primal and dual, run for Propositions 3 and 4.
instances: [mse14-industrial]
generated_instances: [generated-debugging, generated-synthesis, generated-upgrades, generated-separating]
public:
  instances: [public-2015]
  limits: {time: 20s, memory: 2GB}
  solvers: [pd-min, pd, maxres, oll, bcd2, wpm1]
solvers: [pd-min, pd, maxres, oll, bcd2, wpm1, primal, dual]
limits: {time: 1800s, memory: 2GB}
published_limits: {time: 3600s, memory: 3.5GB}
published: primal-dual-2015
claims: primal-dual-2015
outputs:
  - kind: cactus
    name: fig1-cactus
    measure: solve_time
    title: "After Figure 1: all instances"
    solvers: &six [pd-min, pd, maxres, oll, bcd2, wpm1]
  - {kind: pairwise, name: table1-pairwise, title: "After Table 1", solvers: *six, published: table1}
  - kind: by-family
    name: table2-by-family
    title: "After Table 2: weighted partial MaxSAT"
    kinds: [weighted]
    solvers: *six
    measures: [solved, mean_time]
    published: table2
  - kind: by-family
    name: table3-by-family
    title: "After Table 3: partial MaxSAT"
    kinds: [partial]
    solvers: *six
    measures: [solved, mean_time]
    published: table3
  - kind: by-family
    name: table4-by-family
    title: "After Table 4: plain MaxSAT"
    kinds: [plain]
    solvers: *six
    measures: [solved, mean_time]
    published: table4
  - kind: by-family
    name: sat-calls-by-family
    title: "Propositions 3 and 4: the corner executions"
    solvers: [primal, dual, pd]
    measures: [solved, sat_calls]
