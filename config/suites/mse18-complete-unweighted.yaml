description: MaxSAT Evaluation 2018, complete unweighted track (1 to 4 GB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms18_complete_unwt.zip
