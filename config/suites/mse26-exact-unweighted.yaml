description: MaxSAT Evaluation 2026, exact unweighted track (607 instances)
sources:
  - url: https://zenodo.org/records/21358014/files/benchmarks-exact-unweighted.zip?download=1
    file: mse26-exact-unweighted.zip
families:
  url: https://zenodo.org/records/21283148/files/meta.db?download=1
  file: zenodo-21283148-meta.db
  unconfirmed: true
references:
  - url: https://zenodo.org/records/21358014/files/benchmark-metadata.csv?download=1
    file: mse26-benchmark-metadata.csv
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
