description: MaxSAT Evaluation 2014, the three industrial categories, rebuilt by family
caveat: >-
  The Evaluation's own archives are gone. This set takes whole families from MaxSAT Lib, where the
  Evaluation drew a sample of each, so counts cannot be set against the published ones directly.
base: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/
sources:
  # Plain
  - {url: unweighted/CircuitDebuggingProblems.zip, family: circuit-debugging, unconfirmed: true}
  - {url: unweighted/SeanSafarpour.zip, family: sean-safarpour, unconfirmed: true}
  # Partial
  - {url: unweighted/aes.zip, family: aes, unconfirmed: true}
  - {url: unweighted/atcoss.zip, family: atcoss, unconfirmed: true}
  - {url: unweighted/bcp.zip, family: bcp, unconfirmed: true}
  - {url: unweighted/CircuitTraceCompaction.zip, family: circuit-trace-compaction, unconfirmed: true}
  - {url: unweighted/close_solutions.zip, family: close-solutions, unconfirmed: true}
  - {url: unweighted/des.zip, family: des, unconfirmed: true}
  - {url: unweighted/HaplotypeAssembly.zip, family: haplotype-assembly, unconfirmed: true}
  - {url: unweighted/hs-timetabling.zip, family: hs-timetabling, unconfirmed: true}
  - {url: unweighted/mbd.zip, family: mbd, unconfirmed: true}
  - {url: unweighted/packup.zip, family: packup, unconfirmed: true}
  - {url: unweighted/pbo-mqc.zip, family: pbo-mqc, unconfirmed: true}
  - {url: unweighted/pbo-routing.zip, family: pbo-routing, unconfirmed: true}
  - {url: unweighted/protein_ins.zip, family: protein-ins, unconfirmed: true}
  - {url: unweighted/tpr.zip, family: tpr, unconfirmed: true}
  # Weighted
  - {url: weighted/haplotyping-pedigrees_wt.zip, family: haplotyping-pedigrees}
  - {url: weighted/hs-timetabling_wt.zip, family: hs-timetabling-weighted, unconfirmed: true}
  - {url: weighted/packup_wt.zip, family: packup-weighted, unconfirmed: true}
  - {url: weighted/preference_planning_wt.zip, family: preference-planning, unconfirmed: true}
  - {url: weighted/timetabling_wt.zip, family: timetabling, unconfirmed: true}
  - {url: weighted/upgradeability_wt.zip, family: upgradeability, unconfirmed: true}
  - {url: weighted/spot5_wt.zip, family: spot5, unconfirmed: true}
