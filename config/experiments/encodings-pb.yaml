name: encodings-pb
title: "Encodings of pseudo-Boolean constraints"
description: >-
  The default solver on the clauses of pseudo-Boolean problems, with each weighted encoding and with
  the default choice among them. Beside it are the default solver as it comes, and two peers.
instances: [public-study-pb]
generated_instances: [generated-pb]
public: true
limits: {time: 10s, memory: 2GB}
solvers:
  # On the constraints themselves, integer programming would hide what the encodings do.
  - name: encoded
    preset: auto
    options: {linear_constraints: false, constraint_encoding: [auto, weighted]}
  - {name: maxsat, preset: auto}
  - {preset: minisat+, optional: true}
  - {preset: cpsat, optional: true}
outputs:
  - {kind: encoding-study, name: encoding-study}
  - {kind: encoding-heatmap, name: heatmap, measures: [solved, par2]}
  - {kind: encoding-sizes, name: encoding-sizes}
