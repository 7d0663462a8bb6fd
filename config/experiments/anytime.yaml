name: anytime
title: "The best cost at a deadline"
description: >-
  The Evaluations' anytime track, at the shorter of its two limits; --time 300s gives the longer.
  aperture and cpsat need the peers extra, and aperture is hermax's library, not an Evaluation entry.
instances: [mse24-anytime-unweighted, mse24-anytime-weighted]
generated_instances: [generated-plain, generated-partial, generated-weighted]
public:
  instances: [public-open]
  limits: {time: 10s, memory: 2GB}
  solvers: [anytime, aperture, cpsat]
solvers:
  - anytime
  - auto
  - {preset: aperture, optional: true}
  - {preset: cpsat, optional: true}
limits: {time: 60s, grace: 15s, memory: 8GB}
outputs:
  - {kind: anytime-score, name: anytime-score}
  - {kind: score-over-time, name: score-over-time}
