description: MaxSAT Evaluation 2019, complete unweighted track (1 to 4 GB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/ms-evals/ms19_complete_unwt.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse19-exact-unweighted
  - table: mse19-anytime-unweighted-300s
