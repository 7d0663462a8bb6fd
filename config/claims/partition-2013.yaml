source: Martins, Manquinho and Lynce, 2013
industrial: true
related_families:
  generated-debugging: generated-debugging*
  # Two encodings of the same problems.
  generated-quartets: generated-quartets*
claims:
  - id: structure-beats-none
    statement: Partitions that follow the formula's structure solve more than no partitioning.
    parts:
      - {test: better, measure: solved, solver: [wbo-hyp, wbo-vig, wbo-cvig], rival: wbo}

  - id: structure-beats-random
    statement: Partitions that follow the formula's structure solve more than random ones.
    parts:
      - {test: better, measure: solved, solver: [wbo-hyp, wbo-vig, wbo-cvig], rival: wbo-rdm}

  - id: random-beats-none
    statement: Even random partitions solve more than no partitioning.
    parts:
      - {test: better, measure: solved, solver: wbo-rdm, rival: wbo}

  - id: communities-beat-hypergraph
    statement: Communities solve more than hypergraph parts.
    parts:
      - {test: better, measure: solved, solver: [wbo-vig, wbo-cvig], rival: wbo-hyp}

  - id: smaller-cores
    statement: >-
      Partitioning makes cores smaller. (The paper's means are 110 soft clauses without it
      and 66 with VIG.)
    parts:
      - test: better
        measure: mean_core_size
        solver: [wbo-rdm, wbo-hyp, wbo-vig, wbo-cvig]
        rival: wbo

  - id: hurts-on-fir
    statement: On the fir family, every kind of partitioning solves less than none.
    parts:
      - test: better
        measure: solved
        solver: wbo
        rival: [wbo-rdm, wbo-hyp, wbo-vig, wbo-cvig]
        families: [fir, bcp-fir]

  - id: hurts-on-routing
    statement: On the routing family, partitioning solves less than none, except with VIG.
    parts:
      - test: better
        measure: solved
        solver: wbo
        rival: [wbo-rdm, wbo-hyp, wbo-cvig]
        families: [routing, pbo-routing]
      # The paper's family has 15 instances, too few ever to show a narrower margin.
      - test: no-worse
        measure: solved
        solver: wbo-vig
        rival: wbo
        margin: 0.25
        families: [routing, pbo-routing]
