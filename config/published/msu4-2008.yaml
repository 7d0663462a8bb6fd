source: >-
  J. Marques-Silva and J. Planes, Algorithms for Maximum Satisfiability using Unsatisfiable Cores,
  2008
machine: Xeon 5160, 3.0 GHz
limits: {time: 1000, memory_mb: 2048}
instances: 691
solvers: {branch-and-bound: maxsatz, pbo: pbo (minisat+), msu4-bdd: msu4 v1, msu4-sorter: msu4 v2}
prefer: {branch-and-bound: branch-and-bound-cold, pbo: minisat+}
tables:
  table1:
    kind: aborts
    label: Table 1
    instances: 691
    rows: {branch-and-bound: [554], pbo: [248], msu4-bdd: [212], msu4-sorter: [163]}
  table2:
    kind: aborts
    label: Table 2
    instances: 29
    rows: {branch-and-bound: [26], pbo: [21], msu4-bdd: [3], msu4-sorter: [3]}
