title: "A repeat of auto against RC2-B on application instances"
description: >-
  It repeats nothing if the store has the runs of `application`. Give it a --directory of its own.
instances: [public-application-race]
public: true
solvers: [auto, rc2]
limits: {time: 10s, memory: 2GB}
