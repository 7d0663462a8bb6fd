description: MaxSAT Evaluation 2026, exact weighted track (609 instances)
sources:
  - url: https://zenodo.org/records/21358014/files/benchmarks-exact-weighted.zip?download=1
    file: mse26-exact-weighted.zip
