name: encodings
title: "Cardinality and pseudo-Boolean encodings"
description: >-
  Every encoding under each algorithm that takes it, family by family: the study that the 2007
  and 2008 papers leave to future work.
instances: [mse24-exact-unweighted, mse24-exact-weighted]
generated_instances: [generated-encodings]
public:
  instances: [public-encodings]
  limits: {time: 20s, memory: 2GB}
limits: {time: 1000s, memory: 2GB}
solvers:
  # At-most-one constraints in msu2.
  - preset: msu2
    kinds: &unweighted [plain, partial]
    options:
      encoding: [pairwise, bitwise, ladder, sequential-counter, bdd, sorting-network,
                 cardinality-network, totalizer, iterative-totalizer, modulo-totalizer,
                 k-modulo-totalizer]
  # A rising bound in msu3. With "equals", most of the clauses would encode the other direction.
  - preset: msu3
    kinds: *unweighted
    options:
      bound: at-most
      encoding: &cardinality [sequential-counter, bdd, sorting-network, cardinality-network,
                              totalizer, iterative-totalizer, modulo-totalizer, k-modulo-totalizer]
  # A falling bound in msu4. The 2008 paper's two presets share their runs with its experiment.
  - {name: msu4-sorting-network, preset: msu4-sorter, kinds: *unweighted}
  - name: msu4
    preset: msu4-bdd
    kinds: *unweighted
    options:
      encoding: [sequential-counter, bdd, cardinality-network, totalizer, iterative-totalizer,
                 modulo-totalizer, k-modulo-totalizer]
  # The sum over each core in the OLL of MSCG*, and weighted bounds in BCD2.
  - {preset: mscg-star, kinds: *unweighted, options: {encoding: *cardinality}}
  - {preset: bcd2, kinds: [weighted],
     options: {weighted_encoding: [generalised-totalizer, bdd, adder]}}
outputs:
  - {kind: encoding-heatmap, name: heatmap, measures: [solved, par2], measure: solve_time}
  - {kind: encoding-best, name: best-encoding, measure: solve_time}
  - {kind: encoding-advice, name: encoding-advice, measure: solve_time}
  - {kind: encoding-sizes, name: encoding-sizes}
