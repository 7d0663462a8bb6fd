source: Bjørner and Narodytska, 2015
industrial: true
related_families: {generated-debugging: generated-debugging*}
claims:
  - id: pd-min-solves-most
    statement: PD-min solves more instances than any other solver in the comparison.
    parts:
      - {test: better, measure: solved, solver: pd-min, rival: [pd, maxres, oll, bcd2, wpm1]}

  - id: minimisation-helps
    statement: Minimising cores helps on partial and on weighted instances.
    parts:
      - {test: better, measure: solve_time, solver: pd-min, rival: pd, kind: partial}
      - {test: better, measure: solve_time, solver: pd-min, rival: pd, kind: weighted}

  - id: minimisation-no-help-on-plain
    statement: Minimising cores does not help on plain instances.
    parts:
      - {test: no-worse, measure: solve_time, solver: pd, rival: pd-min, margin: 0.25, kind: plain}

  - id: others-add-little
    statement: The other solvers solve little that PD-min does not.
    parts:
      - {test: rarely-missed, solver: pd-min, rival: [pd, maxres, oll, bcd2, wpm1], share: 0.1}

  - id: proposition-3
    statement: >-
      On formulas made of unit cores, the dual execution needs a constant number of SAT calls,
      and the primal execution a number that grows with the formula (Proposition 3).
    parts:
      - {test: grows, measure: sat_calls, solver: dual, growth: constant, families: unit-cores}
      - {test: grows, measure: sat_calls, solver: primal, growth: linear, families: unit-cores}

  - id: proposition-4
    statement: >-
      On formulas with one large core, the primal execution needs a constant number of SAT calls,
      and the dual execution a number that grows with the formula (Proposition 4).
    parts:
      - {test: grows, measure: sat_calls, solver: primal, growth: constant, families: single-core}
      - {test: grows, measure: sat_calls, solver: dual, growth: linear, families: single-core}
