description: MaxSAT Evaluation 2019, anytime unweighted track
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms19_incomplete_unwt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse19-exact-unweighted
  - table: mse19-anytime-unweighted-300s
