description: MaxSAT Lib's family for maximum cut
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/maxcut.zip
    family: maxcut
