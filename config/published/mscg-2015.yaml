# The paper's results are plots, with no numbers to transcribe.
source: >-
  A. Morgado, A. Ignatiev and J. Marques-Silva, MSCG: Robust Core-Guided MaxSAT Solving, 2015
machine: Xeon E5-2630 v2, 2.6 GHz
limits: {time: 1800, memory_mb: 3584}
solvers:
  mscg: MSCG
  mscg-star: MSCG*
  msu1-incremental: pmifumax
  msu3-incremental: Open-WBO-Inc
  linear-mtotalizer: QMaxSAT2-mt
  wpm1: WPM1-2013  # Printed as WPM1-2003.
  maxres: Eva500a
