description: The industrial formulas of the 2007 and 2008 papers; most must be supplied by hand
caveat: >-
  The list comes from the authors' logs. It is a superset of the papers' 698 and 691 instances,
  and some on it are satisfiable. No address is known for the IBM, pipelined-processor, UCLID,
  Daimler and FPGA classes.
roster: industrial-2007.txt
sources:
  - url: https://www.cs.ubc.ca/~hoos/SATLIB/Benchmarks/SAT/DIMACS/BF/bf.tar.gz
  - url: https://www.cs.ubc.ca/~hoos/SATLIB/Benchmarks/SAT/DIMACS/SSA/ssa.tar.gz
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/SeanSafarpour.zip
    unconfirmed: true
  - url: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/CircuitDebuggingProblems.zip
    unconfirmed: true
