name: msu-2007
title: "msu1, msu2 and msu3 (Marques-Silva and Planes, 2007)"
description: >-
  Three core-guided algorithms against branch and bound and a pseudo-Boolean formulation, on
  unsatisfiable industrial CNFs in which every clause is soft.
instances: [satlib-2007, debugging-2007, itc99-debugging, generated-routing]
generated_instances: [generated-debugging, generated-verification]
public:
  instances: [public-2007]
  limits: {time: 20s, memory: 2GB}
kinds: [plain]
solvers:
  - branch-and-bound-cold
  - pbo
  - {name: minisat+, preset: minisat+, optional: true}
  - msu1
  - msu2
  - msu3
limits: {time: 1000s, memory: 2GB}
published_limits: {time: 1000s, memory: 2GB}
published: msu-2007
claims: msu-2007
outputs:
  - {kind: cactus, name: fig1-cactus, measure: solve_time,
     title: "After Figure 1: run times on all instances"}
  - {kind: scatter, name: fig2a-scatter, measure: solve_time,
     title: "After Figure 2a", solvers: [branch-and-bound-cold, msu1]}
  - {kind: scatter, name: fig2b-scatter, measure: solve_time,
     title: "After Figure 2b", solvers: [pbo, msu1], prefer: {pbo: minisat+}}
  - {kind: scatter, name: fig3a-scatter, measure: solve_time,
     title: "After Figure 3a", solvers: [pbo, msu2], prefer: {pbo: minisat+}}
  - {kind: scatter, name: fig3b-scatter, measure: solve_time,
     title: "After Figure 3b", solvers: [msu1, msu2]}
  - {kind: scatter, name: fig4a-scatter, measure: solve_time,
     title: "After Figure 4a", solvers: [msu1, msu3]}
  - {kind: scatter, name: fig4b-scatter, measure: solve_time,
     title: "After Figure 4b", solvers: [msu2, msu3]}
  - {kind: aborts, name: table1-aborts, title: "After Table 1: aborted instances", published: table1}
  - kind: by-instance
    name: table2-by-instance
    title: "After Table 2: design debugging"
    families: ["design*debug*", "circuit*debug*", "*safarpour*"]
    published: table2
  - kind: by-instance
    name: generated-debugging
    title: "Design debugging on generated instances, which are not the paper's"
    measure: solve_time
    families: ["generated-debugging*"]
