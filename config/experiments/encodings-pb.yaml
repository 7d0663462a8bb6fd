name: encodings-pb
title: "Encodings of pseudo-Boolean constraints"
description: >-
  The default solver on pseudo-Boolean problems, with each weighted encoding for all constraints and
  with the default choice among them, beside two solvers that take the constraints themselves.
instances: [public-study-pb]
generated_instances: [generated-pb]
public: true
limits: {time: 10s, memory: 2GB}
solvers:
  - {name: maxsat, preset: auto, options: {constraint_encoding: [auto, weighted]}}
  - {preset: minisat+, optional: true}
  - {preset: cpsat, optional: true}
outputs:
  - {kind: encoding-study, name: encoding-study}
  - {kind: encoding-heatmap, name: heatmap, measures: [solved, par2]}
  - {kind: encoding-sizes, name: encoding-sizes}
