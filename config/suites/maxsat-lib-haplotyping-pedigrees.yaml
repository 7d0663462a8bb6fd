description: MaxSAT Lib's family for haplotyping with pedigrees, weighted (558 MB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/weighted/haplotyping-pedigrees_wt.zip
    family: haplotyping-pedigrees
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse17-exact-weighted
  - table: mse19-exact-weighted
  - table: mse23-exact-weighted
