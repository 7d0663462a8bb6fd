name: mscg-2015
title: "MSCG (Morgado, Ignatiev and Marques-Silva, 2015)"
description: >-
  The competition version of MSCG and its successor MSCG* against stand-ins for the winners of
  the MaxSAT Evaluations 2013 and 2014, each in the categories where the paper ran the winner.
instances: [mse14-industrial]
generated_instances: [generated-debugging, generated-synthesis, generated-upgrades]
public:
  instances: [public-2015]
  limits: {time: 20s, memory: 2GB}
solvers:
  - mscg
  - mscg-star
  - {name: msu1-incremental, preset: msu1-incremental, kinds: [plain]}
  - {name: msu3-incremental, preset: msu3-incremental, kinds: [plain, partial]}
  - {name: linear-mtotalizer, preset: linear-mtotalizer, kinds: [partial]}
  - {name: wpm1, preset: wpm1, kinds: [weighted]}
  - {name: maxres, preset: maxres, kinds: [weighted]}
limits: {time: 1800s, memory: 2GB}
published_limits: {time: 1800s, memory: 3.5GB}
published: mscg-2015
claims: mscg-2015
outputs:
  - kind: cactus
    name: fig2a-cactus
    measure: solve_time
    title: "After Figure 2a: plain MaxSAT"
    kinds: [plain]
    solvers: [mscg, mscg-star, msu1-incremental, msu3-incremental]
  - kind: cactus
    name: fig2b-cactus
    measure: solve_time
    title: "After Figure 2b: partial MaxSAT"
    kinds: [partial]
    solvers: [mscg, mscg-star, linear-mtotalizer, msu3-incremental]
  - kind: cactus
    name: fig2c-cactus
    measure: solve_time
    title: "After Figure 2c: weighted partial MaxSAT"
    kinds: [weighted]
    solvers: [mscg, mscg-star, wpm1, maxres]
