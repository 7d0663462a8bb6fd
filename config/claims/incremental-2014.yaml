# Only the abstract (arXiv:1408.4628) was at hand. It gives no number.
source: Martins, Joshi, Manquinho and Lynce, 2014
industrial: true
claims:
  # Rebuilding a SAT solver costs far more from Python than in C++, so that time is left out.
  - id: incremental-is-faster
    statement: MSU3 performs better when it is incremental.
    parts:
      - {test: better, measure: net_solve_time, solver: incremental, rival: rebuilt}
