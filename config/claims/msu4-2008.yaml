source: Marques-Silva and Planes, 2008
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
      - {test: better, measure: par2, solver: msu4-sorter, rival: msu4-bdd}
