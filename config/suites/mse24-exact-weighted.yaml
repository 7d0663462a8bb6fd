description: MaxSAT Evaluation 2024, exact weighted track
sources:
  - url: https://www.cs.helsinki.fi/group/coreo/MSE2024-instances/mse24-exact-weighted.zip
    bytes: 4730984681
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse23-exact-weighted
  - url: https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/2024/results/anytime/best_costs.csv
    file: mse24-best.csv
