name: msu4-2008
title: "msu4 (Marques-Silva and Planes, 2008)"
description: >-
  msu4 with BDDs (v1) and with sorting networks (v2) against branch and bound and a
  pseudo-Boolean formulation, on unsatisfiable industrial CNFs in which every clause is soft.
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
  - msu4-bdd
  - msu4-sorter
limits: {time: 1000s, memory: 2GB}
published_limits: {time: 1000s, memory: 2GB}
published: msu4-2008
claims: msu4-2008
outputs:
  - {kind: scatter, name: fig1-scatter, measure: solve_time,
     title: "After Figure 1", solvers: [branch-and-bound-cold, msu4-sorter]}
  - {kind: scatter, name: fig2-scatter, measure: solve_time,
     title: "After Figure 2", solvers: [pbo, msu4-sorter], prefer: {pbo: minisat+}}
  - {kind: scatter, name: fig3-scatter, measure: solve_time,
     title: "After Figure 3", solvers: [msu4-bdd, msu4-sorter]}
  - {kind: aborts, name: table1-aborts, title: "After Table 1: aborted instances", published: table1}
  - kind: aborts
    name: table2-aborts
    title: "After Table 2: design debugging"
    families: ["design*debug*", "circuit*debug*", "*safarpour*"]
    published: table2
  - kind: by-instance
    name: generated-debugging
    title: "Design debugging on generated instances, which are not the paper's"
    measure: solve_time
    families: ["generated-debugging*"]
