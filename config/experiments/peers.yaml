name: peers
title: "Against today's solvers"
description: >-
  auto and the strongest of the papers' algorithms against RC2 and five solvers from the MaxSAT
  Evaluations. The five need the peers extra, whose builds have SCIP switched off.
instances: [mse24-exact-unweighted, mse24-exact-weighted]
generated_instances: [generated-plain, generated-partial, generated-weighted]
public:
  instances: [public-race]
  limits: {time: 10s, memory: 2GB}
  solvers: [auto, rc2, uwrmaxsat, evalmaxsat, cashwmaxsat, openwbo, wmaxcdcl]
solvers: [auto, mscg-star, pd-min, rc2, uwrmaxsat, evalmaxsat, cashwmaxsat, openwbo, wmaxcdcl]
limits: {time: 1800s, memory: 2GB}
outputs:
  - {kind: cactus, name: unweighted-cactus, title: "Unweighted instances", kinds: [plain, partial]}
  - {kind: cactus, name: weighted-cactus, title: "Weighted instances", kinds: [weighted]}
  - {kind: by-family, name: solved-by-family, measures: [solved]}
  - {kind: pairwise, name: pairwise}
