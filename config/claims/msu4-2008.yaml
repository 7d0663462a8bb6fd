source: Marques-Silva and Planes, 2008
industrial: true
prefer: {branch-and-bound: branch-and-bound-cold, pbo: minisat+}
related_families:
  circuit-testing: [bf, ssa]
  generated-debugging: generated-debugging*
claims:
  - id: fewer-aborts-than-branch-and-bound
    statement: Both versions of msu4 abort less often than branch and bound.
    parts:
      - {test: better, measure: solved, solver: [msu4-bdd, msu4-sorter], rival: branch-and-bound}

  - id: fewer-aborts-than-pbo
    statement: Both versions of msu4 abort less often than the PBO model.
    parts:
      - {test: better, measure: solved, solver: [msu4-bdd, msu4-sorter], rival: pbo}

  - id: sorters-beat-bdds
    statement: msu4 solves more, and in less time, with sorting networks than with BDDs.
    parts:
      - {test: better, measure: solved, solver: msu4-sorter, rival: msu4-bdd}
      - {test: better, measure: solve_time, solver: msu4-sorter, rival: msu4-bdd}

  # The abstract gives no figure. One order of magnitude on most instances is the least it can mean.
  - id: orders-of-magnitude
    statement: >-
      msu4 improves on branch and bound and on the PBO model by orders of magnitude:
      it is at least ten times as fast on most instances.
    parts:
      - test: often-faster
        measure: solve_time
        solver: msu4-sorter
        rival: [branch-and-bound, pbo]
        factor: 10
        share: 0.5

  - id: design-debugging
    statement: >-
      On design debugging, both versions of msu4 are far ahead of branch and bound
      and of the PBO model (Table 2).
    parts:
      - test: better
        measure: solved
        solver: [msu4-bdd, msu4-sorter]
        rival: [branch-and-bound, pbo]
        margin: 0.25
        families: [design-debugging, "circuit*debug*", "*safarpour*", "generated-debugging*"]
