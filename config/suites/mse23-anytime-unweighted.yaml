description: MaxSAT Evaluation 2023, anytime unweighted track (179 instances)
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/MSE2023-anytime-instances/MSE2023-anytime-UW-benchmarks.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse23-exact-unweighted
  - url: https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/2023/results/anytime/best_costs.csv
    file: mse23-best.csv
