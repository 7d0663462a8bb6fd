description: Unsatisfiable DIMACS formulas from SATLIB, as plain MaxSAT
caveat: >-
  These are not the instances of the 2007 and 2008 papers. Only bf and ssa are from one of their
  classes, circuit testing. The suite industrial-2007 matches files against the authors' list.
base: https://www.cs.ubc.ca/~hoos/SATLIB/Benchmarks/SAT/DIMACS/
# The excluded files are satisfiable. The checksums are those of a public copy of SATLIB.
sources:
  - url: BF/bf.tar.gz
    sha256: 8a100ce6753ec4da9068f3915e63b7b95719c468c46cd78b0c9140d7acda5b4d
    family: bf
  - url: SSA/ssa.tar.gz
    sha256: cea3458ff3dcdd757a7997c72da0ab97852cd94aa9fd2ca133262932a68b9b5f
    family: ssa
    exclude: [ssa7552-*]
  - url: DUBOIS/dubois.tar.gz
    sha256: c0ffe431d4b3fc69226f5f5e0444068d5619642f18f8e4f8c8023c24c9ef263c
    family: dubois
  - url: PRET/pret.tar.gz
    sha256: 22719743d775f844c73d51b5255c6945ac77c86b6e9205aa718d714ce0006ef2
    family: pret
  - url: PHOLE/pigeon-hole.tar.gz
    sha256: 092c4682d1a9d25451e8661af0afa3635943173b07164db495f4f0e11e806ee0
    family: pigeonhole
  - url: AIM/aim.tar.gz
    sha256: 7e4e0076fdd840ed7bcc80c475509ed7726608b010cd3f181d503fe337473c85
    family: aim
    exclude: ["*-yes*"]
  - url: JNH/jnh.tar.gz
    sha256: f2c41a8f11b017649de32ac7ffa377be8e5cc18d1c8601147ece713a9446d3cc
    family: jnh
    exclude: ["jnh[17].*", "jnh1[27].*", "jnh20[14579].*", "jnh21[02378].*", jnh220.*, jnh301.*]
