description: MaxSAT Evaluation 2021, anytime unweighted track
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/mse2021/mse2021_benchmarks/mse21_incomplete_unwt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse21-exact-unweighted
  - table: mse21-anytime-unweighted-300s
