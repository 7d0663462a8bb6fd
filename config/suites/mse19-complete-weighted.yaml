description: MaxSAT Evaluation 2019, complete weighted track (1 to 4 GB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms19_complete_wt.zip
