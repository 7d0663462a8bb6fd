# The instances behind results/reference, as public repositories keep them. They are the work of
# SATLIB, DIMACS, the contributors to the MaxSAT Evaluations and the Pseudo-Boolean Competitions,
# Daimler, and UpMax's authors. The netlists are ISCAS's (Brglez and others) and ITC-99's
# (Politecnico di Torino, EUPL-1.2). The pseudo-Boolean families are model-labelled, by file name.
pinned: public.tsv
suites:
  public: {list: maxsat, description: "365 MaxSAT instances in 72 families, from public repositories"}
  public-smoke: {list: smoke, description: "35 easy ones, one a family"}
  public-race: {list: race, description: "85 on which RC2-B or UWrMaxSat needs more than 1.5 s"}
  public-application: {list: application, description: "303 that are neither random nor crafted"}
  public-application-race: {list: application-race, description: "92 of those that are not trivial"}
  public-pb: {list: pb, description: "149 pseudo-Boolean instances, which are not in public"}

  # The encodings study. Of each family with 5 candidates or more, those with the lowest SHA-256.
  public-study-pb: {list: study-pb, description: "Up to 6 from each of 17 families of public-pb"}
  public-study-bounds: {list: study-bounds, description: "5 with a known optimum above 0 from each of 15 application families"}

  # What the other folders in results/reference were run on.
  public-2007: {list: "2007", description: "98 unsatisfiable plain application instances, and 20 faulty circuits"}
  public-2013: {list: "2013", description: "The 107 partial application instances, and 7 more routing problems from public-pb"}
  public-2015: {list: "2015", description: "A sample of 120 application instances, from all 52 families"}
  public-encodings: {list: encodings, description: "32 application instances and 11 faulty circuits, from pilot runs"}
  public-slow: {list: slow, description: "Those of public-application-race that auto solves in 2 to 10 s"}
  public-open: {list: open, description: "Those of public-application-race that none of four solvers solves in 10 s"}
  public-race-families: {list: race-families, description: "The first of each of 28 families of public-race that auto solved in a pilot run"}
  public-mse18: {list: mse18, description: "The 63 that the 2018 Evaluation's exact tables name"}
  public-mse22: {list: mse22, description: "The 31 that the 2022 Evaluation's exact tables name"}
  public-aslib: {list: aslib, description: "The 85 that ASlib's scenarios of 2015 and 2016 name"}
  public-deep: {list: deep, description: "Three deep faulty circuits of two million clauses"}
