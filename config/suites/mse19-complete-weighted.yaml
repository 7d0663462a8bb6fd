description: MaxSAT Evaluation 2019, complete weighted track (1 to 4 GB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms19_complete_wt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse19-exact-weighted
  - table: mse19-anytime-weighted-300s
