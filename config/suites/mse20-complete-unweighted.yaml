description: MaxSAT Evaluation 2020, complete unweighted track (1 to 4 GB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms20_complete_unwt.zip
