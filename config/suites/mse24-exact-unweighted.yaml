description: MaxSAT Evaluation 2024, exact unweighted track
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/MSE2024-instances/mse24-exact-unweighted.zip
    bytes: 2075486968
