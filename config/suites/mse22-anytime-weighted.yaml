description: MaxSAT Evaluation 2022, anytime weighted track (197 instances)
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/MSE2022-inc-instances/mse22-incomplete-weighted.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse22-exact-weighted
  - url: https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/2022/results/incomplete/bestcosts-weighted.csv
    file: mse22-best-weighted.csv
