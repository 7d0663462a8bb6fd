description: MaxSAT Lib's family for haplotyping with pedigrees, weighted (558 MB)
sources:
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/weighted/haplotyping-pedigrees_wt.zip
    family: haplotyping-pedigrees
