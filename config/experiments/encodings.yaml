name: encodings
title: "Cardinality and pseudo-Boolean encodings"
description: >-
  Every encoding under each algorithm that takes it, family by family: the study that the 2007
  and 2008 papers leave to future work.
instances: [mse24-exact-unweighted, mse24-exact-weighted]
generated_instances: [generated-small, generated-weighted]
limits: {time: 1000s, memory: 2GB}
# An entry without options is a paper's own preset, whose runs other experiments share.
solvers:
  # At-most-one constraints in msu2.
  - {name: msu2-pairwise, preset: msu2, kinds: &unweighted [plain, partial],
     options: {encoding: pairwise}}
  - {name: msu2-bitwise, preset: msu2, kinds: *unweighted,
     options: {encoding: bitwise}}
  - {name: msu2-ladder, preset: msu2, kinds: *unweighted,
     options: {encoding: ladder}}
  - {name: msu2-sequential-counter, preset: msu2, kinds: *unweighted,
     options: {encoding: sequential-counter}}
  - {name: msu2-bdd, preset: msu2, kinds: *unweighted}
  - {name: msu2-sorting-network, preset: msu2, kinds: *unweighted,
     options: {encoding: sorting-network}}
  - {name: msu2-cardinality-network, preset: msu2, kinds: *unweighted,
     options: {encoding: cardinality-network}}
  - {name: msu2-totalizer, preset: msu2, kinds: *unweighted,
     options: {encoding: totalizer}}
  - {name: msu2-iterative-totalizer, preset: msu2, kinds: *unweighted,
     options: {encoding: iterative-totalizer}}
  - {name: msu2-modulo-totalizer, preset: msu2, kinds: *unweighted,
     options: {encoding: modulo-totalizer}}
  - {name: msu2-k-modulo-totalizer, preset: msu2, kinds: *unweighted,
     options: {encoding: k-modulo-totalizer}}
  # A rising bound in msu3. With "equals", most of the clauses would encode the other direction.
  - {name: msu3-sequential-counter, preset: msu3, kinds: *unweighted,
     options: {encoding: sequential-counter, bound: at-most}}
  - {name: msu3-bdd, preset: msu3, kinds: *unweighted,
     options: {encoding: bdd, bound: at-most}}
  - {name: msu3-sorting-network, preset: msu3, kinds: *unweighted,
     options: {encoding: sorting-network, bound: at-most}}
  - {name: msu3-cardinality-network, preset: msu3, kinds: *unweighted,
     options: {encoding: cardinality-network, bound: at-most}}
  - {name: msu3-totalizer, preset: msu3, kinds: *unweighted,
     options: {encoding: totalizer, bound: at-most}}
  - {name: msu3-iterative-totalizer, preset: msu3, kinds: *unweighted,
     options: {encoding: iterative-totalizer, bound: at-most}}
  - {name: msu3-modulo-totalizer, preset: msu3, kinds: *unweighted,
     options: {encoding: modulo-totalizer, bound: at-most}}
  - {name: msu3-k-modulo-totalizer, preset: msu3, kinds: *unweighted,
     options: {encoding: k-modulo-totalizer, bound: at-most}}
  # A falling bound in msu4.
  - {name: msu4-sequential-counter, preset: msu4-bdd, kinds: *unweighted,
     options: {encoding: sequential-counter}}
  - {name: msu4-bdd, preset: msu4-bdd, kinds: *unweighted}
  - {name: msu4-sorting-network, preset: msu4-sorter, kinds: *unweighted}
  - {name: msu4-cardinality-network, preset: msu4-bdd, kinds: *unweighted,
     options: {encoding: cardinality-network}}
  - {name: msu4-totalizer, preset: msu4-bdd, kinds: *unweighted,
     options: {encoding: totalizer}}
  - {name: msu4-iterative-totalizer, preset: msu4-bdd, kinds: *unweighted,
     options: {encoding: iterative-totalizer}}
  - {name: msu4-modulo-totalizer, preset: msu4-bdd, kinds: *unweighted,
     options: {encoding: modulo-totalizer}}
  - {name: msu4-k-modulo-totalizer, preset: msu4-bdd, kinds: *unweighted,
     options: {encoding: k-modulo-totalizer}}
  # The sum over each core in the OLL of MSCG*.
  - {name: mscg-star-sequential-counter, preset: mscg-star, kinds: *unweighted,
     options: {encoding: sequential-counter}}
  - {name: mscg-star-bdd, preset: mscg-star, kinds: *unweighted,
     options: {encoding: bdd}}
  - {name: mscg-star-sorting-network, preset: mscg-star, kinds: *unweighted,
     options: {encoding: sorting-network}}
  - {name: mscg-star-cardinality-network, preset: mscg-star, kinds: *unweighted,
     options: {encoding: cardinality-network}}
  - {name: mscg-star-totalizer, preset: mscg-star, kinds: *unweighted,
     options: {encoding: totalizer}}
  - {name: mscg-star-iterative-totalizer, preset: mscg-star, kinds: *unweighted}
  - {name: mscg-star-modulo-totalizer, preset: mscg-star, kinds: *unweighted,
     options: {encoding: modulo-totalizer}}
  - {name: mscg-star-k-modulo-totalizer, preset: mscg-star, kinds: *unweighted,
     options: {encoding: k-modulo-totalizer}}
  # Weighted bounds in BCD2.
  - {name: bcd2-generalised-totalizer, preset: bcd2, kinds: [weighted],
     options: {weighted_encoding: generalised-totalizer}}
  - {name: bcd2-bdd, preset: bcd2, kinds: [weighted],
     options: {weighted_encoding: bdd}}
  - {name: bcd2-adder, preset: bcd2, kinds: [weighted]}
outputs:
  - {kind: encoding-heatmap, name: heatmap, measures: [solved, par2], measure: solve_time}
  - {kind: encoding-best, name: best-encoding, measure: solve_time}
  - {kind: encoding-advice, name: encoding-advice, measure: solve_time}
  - {kind: encoding-sizes, name: encoding-sizes}
