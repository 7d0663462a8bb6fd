description: MaxSAT Lib's family for maximum cut
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/maxcut.zip
    family: maxcut
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse17-exact-unweighted
  - table: mse19-exact-unweighted
  - table: mse23-exact-unweighted
