name: partition-2013
title: "Community-based partitioning (Martins, Manquinho and Lynce, 2013)"
description: >-
  WBO with no partitioning of the soft clauses, with hypergraph parts, with communities of two
  graphs of the formula, and with random parts, on partial industrial instances.
instances: [mse12-partial-industrial]
generated_instances: [generated-synthesis]
public:
  instances: [public-2013, generated-quartets]
  limits: {time: 20s, memory: 2GB}
kinds: [partial]
solvers: [wbo, wbo-hyp, wbo-vig, wbo-cvig, wbo-rdm]
limits: {time: 1800s, memory: 2GB}
published_limits: {time: 1800s, memory: 16GB}
published: partition-2013
claims: partition-2013
outputs:
  - {kind: cactus, name: fig1-cactus, measure: solve_time,
     title: "After Figure 1, right"}
  - kind: by-family
    name: fig1-solved-by-family
    title: "After Figure 1, left"
    measures: [solved]
    published: fig1
  - kind: by-family
    name: core-size-by-family
    title: "Core sizes, as discussed in Section 5"
    measures: [mean_core_size]
    published: core-sizes
