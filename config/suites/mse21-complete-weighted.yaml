description: MaxSAT Evaluation 2021, complete weighted track (623 instances)
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/mse2021/mse2021_benchmarks/mse21_complete_wt.zip
