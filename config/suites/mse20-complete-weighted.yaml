description: MaxSAT Evaluation 2020, complete weighted track (1 to 4 GB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms20_complete_wt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse20-exact-weighted
  - url: https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/2020/results/incomplete/mse20-incomplete-weighted-best.csv
    file: mse20-best-weighted.csv
