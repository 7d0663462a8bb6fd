description: MaxSAT Evaluation 2019, anytime weighted track
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms19_incomplete_wt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse19-exact-weighted
  - table: mse19-anytime-weighted-300s
