# The paper's evidence is cactus plots, which show both counts and times: so does PAR-2.
source: Morgado, Ignatiev and Marques-Silva, 2015
industrial: true
related_families: {generated-debugging: generated-debugging*}
claims:
  # MSCG builds a new SAT solver for each call, which costs far more from Python than in C++.
  - id: star-no-worse
    statement: MSCG* does at least as well as MSCG on every kind of instance.
    parts:
      - {test: no-worse, measure: net_solve_time, solver: mscg-star, rival: mscg, margin: 0.25, kind: plain}
      - {test: no-worse, measure: net_solve_time, solver: mscg-star, rival: mscg, margin: 0.25, kind: partial}
      - {test: no-worse, measure: net_solve_time, solver: mscg-star, rival: mscg, margin: 0.25, kind: weighted}

  - id: beat-2013-winners
    statement: Both versions beat the 2013 Evaluation's winner on each kind of instance.
    parts:
      - {test: better, measure: solve_time, solver: [mscg, mscg-star], rival: msu1-incremental, kind: plain}
      - {test: better, measure: solve_time, solver: [mscg, mscg-star], rival: linear-mtotalizer, kind: partial}
      - {test: better, measure: solve_time, solver: [mscg, mscg-star], rival: wpm1, kind: weighted}

  - id: star-beats-2014-winner
    statement: MSCG* beats the 2014 Evaluation's winner on plain and on partial instances.
    parts:
      - {test: better, measure: solve_time, solver: mscg-star, rival: msu3-incremental, kind: plain}
      - {test: better, measure: solve_time, solver: mscg-star, rival: msu3-incremental, kind: partial}
