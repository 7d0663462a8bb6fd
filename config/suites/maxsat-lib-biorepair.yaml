description: MaxSAT Lib's family for repair of biological networks
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/biorepair.zip
    family: biorepair
