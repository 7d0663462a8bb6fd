description: The industrial formulas of the 2007 and 2008 papers; most must be supplied by hand
caveat: >-
  The list comes from the authors' logs. It is a superset of the papers' 698 and 691 instances,
  and some on it are satisfiable. No address is known for the IBM, pipelined-processor, UCLID,
  Daimler and FPGA classes.
roster: industrial-2007.txt
sources:
  - url: https://www.cs.ubc.ca/~hoos/SATLIB/Benchmarks/SAT/DIMACS/BF/bf.tar.gz
    sha256: 8a100ce6753ec4da9068f3915e63b7b95719c468c46cd78b0c9140d7acda5b4d
  - url: https://www.cs.ubc.ca/~hoos/SATLIB/Benchmarks/SAT/DIMACS/SSA/ssa.tar.gz
    sha256: cea3458ff3dcdd757a7997c72da0ab97852cd94aa9fd2ca133262932a68b9b5f
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/SeanSafarpour.zip
    unconfirmed: true
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/CircuitDebuggingProblems.zip
    unconfirmed: true
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
