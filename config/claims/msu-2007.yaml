source: Marques-Silva and Planes, 2007
industrial: true
prefer: {branch-and-bound: branch-and-bound-cold, pbo: minisat+}
related_families:
  circuit-testing: [bf, ssa]
  generated-debugging: generated-debugging*
claims:
  - id: abort-order
    statement: >-
      Branch and bound aborts most often, the PBO model and msu1 less,
      and msu2 and msu3 least.
    parts:
      - {test: better, measure: solved, solver: [pbo, msu1], rival: branch-and-bound}
      - {test: better, measure: solved, solver: [msu2, msu3], rival: [pbo, msu1]}

  # In Table 1, the lead that Section 6 calls unclear is 5% of the instances. The least that it
  # calls clear is 21%. The margin lies between them.
  - id: msu1-not-clearly-ahead-of-pbo
    statement: msu1 does not clearly outperform the PBO model.
    parts:
      - {test: no-worse, measure: solved, solver: pbo, rival: msu1, margin: 0.15}

  - id: msu2-faster-than-msu1
    statement: msu2 is faster than msu1 on nearly every instance.
    parts:
      - {test: often-faster, measure: solve_time, solver: msu2, rival: msu1, share: 0.8}

  - id: msu1-runs-out-of-memory
    statement: When msu1 aborts, the cause is usually memory.
    parts:
      - {test: aborts-by, solver: msu1, status: memout, share: 0.5}

  - id: msu2-close-to-msu3
    statement: msu2 and msu3 solve about as many instances as each other.
    parts:
      - {test: close, measure: solved, solver: msu2, rival: msu3, margin: 0.1}

  - id: msu2-usually-faster-than-msu3
    statement: msu2 is usually faster than msu3.
    parts:
      - {test: often-faster, measure: solve_time, solver: msu2, rival: msu3, share: 0.5}

  - id: design-debugging
    statement: >-
      On design debugging, all three msu algorithms are far ahead of branch and bound
      and of the PBO model.
    parts:
      - test: better
        measure: solved
        solver: [msu1, msu2, msu3]
        rival: [branch-and-bound, pbo]
        margin: 0.25
        families: [design-debugging, "circuit*debug*", "*safarpour*", "generated-debugging*"]

  - id: fpga-routing
    statement: FPGA routing stays hard for every solver.
    parts:
      - test: often-aborts
        solver: [branch-and-bound, pbo, msu1, msu2, msu3]
        share: 0.5
        families: [fpga-routing, fpga]
