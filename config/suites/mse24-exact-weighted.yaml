description: MaxSAT Evaluation 2024, exact weighted track
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/MSE2024-instances/mse24-exact-weighted.zip
    bytes: 4730984681
