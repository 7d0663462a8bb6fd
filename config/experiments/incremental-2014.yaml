name: incremental-2014
title: "Incremental cardinality constraints (Martins, Joshi, Manquinho and Lynce, 2014)"
description: >-
  MSU3 with the paper's iterative totalizer, in one SAT solver, against the same algorithm in a new
  SAT solver for each call. The paper's other algorithms and schemes are not run. Its limits and
  instances were not at hand, so these are ours.
instances: [mse14-industrial]
generated_instances: [generated-synthesis]
kinds: [plain, partial]
solvers:
  - {name: incremental, preset: msu3-incremental}
  - {name: rebuilt, preset: msu3-incremental, options: {incremental: false}}
limits: {time: 1800s, memory: 2GB}
claims: incremental-2014
outputs:
  - {kind: scatter, name: incremental-scatter, measure: net_solve_time, solvers: [rebuilt, incremental]}
