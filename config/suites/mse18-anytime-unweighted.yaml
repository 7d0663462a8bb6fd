description: MaxSAT Evaluation 2018, anytime unweighted track
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms18_incomplete_unwt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse18-exact-unweighted
  - table: mse18-anytime-unweighted-300s
