name: ablation
title: "What each technique of auto is worth"
description: >-
  auto, and auto with one technique switched off at a time. second_sat_solver acts only after
  8 s, and group_above only on more than 20,000 soft clauses.
instances: [mse24-exact-unweighted, mse24-exact-weighted]
generated_instances: [generated-plain, generated-partial, generated-weighted]
public:
  instances: [public-race-families]
  limits: {time: 10s, memory: 2GB}
  solvers: [auto, no-stratify, no-harden, no-at-most-ones, no-exhaust, no-minimise, no-delay-sums,
            no-grouping, no-second-sat-solver, no-refutation, no-symmetry, no-local-search,
            no-integer-programming, no-branch-and-bound, no-extra-bounds]
limits: {time: 1800s, memory: 2GB}
solvers:
  - auto
  - {name: no-stratify, preset: auto, options: {stratify: false}}
  - {name: no-harden, preset: auto, options: {harden: false}}
  - {name: no-at-most-ones, preset: auto, options: {at_most_ones: false}}
  - {name: no-exhaust, preset: auto, options: {exhaust: false}}
  - {name: no-minimise, preset: auto, options: {minimise: false}}
  - {name: no-delay-sums, preset: auto, options: {delay_sums: false}}
  - {name: no-grouping, preset: auto, options: {group_above: 0}}
  - {name: no-sweep, preset: auto, options: {sweep: false}}
  - {name: no-narrow, preset: auto, options: {narrow: false}}
  - {name: no-components, preset: auto, options: {components: false}}
  - {name: no-polish, preset: auto, options: {polish: false}}
  - {name: no-second-sat-solver, preset: auto, options: {second_sat_solver: false}}
  - {name: no-refutation, preset: auto, options: {refutation: false}}
  - {name: no-symmetry, preset: auto, options: {break_symmetry: false}}
  - {name: no-local-search, preset: auto, options: {local_search: false}}
  - {name: no-integer-programming, preset: auto, options: {integer_programming: false}}
  - {name: no-branch-and-bound, preset: auto, options: {branch_and_bound: false}}
  - {name: no-extra-bounds, preset: auto, options: {extra_bounds: false}}
outputs:
  - {kind: by-family, name: solved-by-family, measures: [solved]}
