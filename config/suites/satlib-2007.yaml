description: Unsatisfiable DIMACS formulas from SATLIB, as plain MaxSAT
caveat: >-
  These are not the instances of the 2007 and 2008 papers. Only bf and ssa are from one of their
  classes, circuit testing. The suite industrial-2007 matches files against the authors' list.
base: https://www.cs.ubc.ca/~hoos/SATLIB/Benchmarks/SAT/DIMACS/
# The excluded files are satisfiable.
sources:
  - {url: BF/bf.tar.gz, family: bf}
  - {url: SSA/ssa.tar.gz, family: ssa, exclude: [ssa7552-*]}
  - {url: DUBOIS/dubois.tar.gz, family: dubois}
  - {url: PRET/pret.tar.gz, family: pret}
  - {url: PHOLE/pigeon-hole.tar.gz, family: pigeonhole}
  - {url: AIM/aim.tar.gz, family: aim, exclude: ["*-yes*"]}
  - url: JNH/jnh.tar.gz
    family: jnh
    exclude: ["jnh[17].*", "jnh1[27].*", "jnh20[14579].*", "jnh21[02378].*", jnh220.*, jnh301.*]
