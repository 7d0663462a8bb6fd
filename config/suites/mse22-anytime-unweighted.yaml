description: MaxSAT Evaluation 2022, anytime unweighted track (179 instances)
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/MSE2022-inc-instances/mse22-incomplete-unweighted.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse22-exact-unweighted
  - url: https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/2022/results/incomplete/bestcosts-unweighted.csv
    file: mse22-best-unweighted.csv
