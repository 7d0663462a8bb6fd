description: MaxSAT Lib's family for repair of biological networks
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/biorepair.zip
    family: biorepair
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse17-exact-unweighted
  - table: mse19-exact-unweighted
  - table: mse23-exact-unweighted
