name: encodings
title: "Cardinality and pseudo-Boolean encodings"
description: >-
  Every encoding under each algorithm that takes it, family by family: the study that the 2007
  and 2008 papers leave to future work.
instances: [mse24-exact-unweighted, mse24-exact-weighted]
generated_instances: [generated-study]
public:
  instances: [public-encodings]
  limits: {time: 20s, memory: 2GB}
  # Those of results/reference/encodings.
  solvers: [msu2-pairwise, msu2-bitwise, msu2-ladder, msu2-sequential-counter, msu2-bdd,
    msu2-sorting-network, msu2-cardinality-network, msu2-totalizer, msu2-iterative-totalizer,
    msu2-modulo-totalizer, msu2-k-modulo-totalizer, msu3-sequential-counter, msu3-bdd,
    msu3-sorting-network, msu3-cardinality-network, msu3-totalizer, msu3-iterative-totalizer,
    msu3-modulo-totalizer, msu3-k-modulo-totalizer, msu4-sorting-network, msu4-sequential-counter,
    msu4-bdd, msu4-cardinality-network, msu4-totalizer, msu4-iterative-totalizer,
    msu4-modulo-totalizer, msu4-k-modulo-totalizer, mscg-star-sequential-counter, mscg-star-bdd,
    mscg-star-sorting-network, mscg-star-cardinality-network, mscg-star-totalizer,
    mscg-star-iterative-totalizer, mscg-star-modulo-totalizer, mscg-star-k-modulo-totalizer,
    bcd2-generalised-totalizer, bcd2-bdd, bcd2-adder]
limits: {time: 1000s, memory: 2GB}
# A kind stands for its encodings, installed ones too. Where all weights are 1, the other weighted
# encodings are much like a counter, a sorter or a totalizer, so only bdd joins in.
solvers:
  # At-most-one constraints in msu2.
  - preset: msu2
    kinds: &unweighted [plain, partial]
    options: {encoding: [at-most-one, cardinality, bdd]}
  # A rising bound in msu3. With "equals", most of the clauses would encode the other direction.
  - preset: msu3
    kinds: *unweighted
    options: {bound: at-most, encoding: [cardinality, bdd]}
  # A falling bound in msu4.
  - {name: msu4, preset: msu4-bdd, kinds: *unweighted, options: {encoding: [cardinality, bdd]}}
  # The sum over each core in the OLL of MSCG*, and weighted bounds in BCD2.
  - {preset: mscg-star, kinds: *unweighted, options: {encoding: [cardinality, bdd]}}
  - {preset: bcd2, kinds: [weighted], options: {weighted_encoding: weighted}}
outputs:
  - {kind: encoding-study, name: encoding-study, measure: solve_time}
  - {kind: encoding-heatmap, name: heatmap, measures: [solved, par2], measure: solve_time}
  - {kind: encoding-best, name: best-encoding, measure: solve_time}
  - {kind: encoding-advice, name: encoding-advice, measure: solve_time}
  - {kind: encoding-sizes, name: encoding-sizes}
