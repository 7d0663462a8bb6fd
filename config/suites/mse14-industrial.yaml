description: MaxSAT Evaluation 2014, the three industrial categories, rebuilt by family
caveat: >-
  The Evaluation's own archives are gone. This set takes whole families from MaxSAT Lib, where the
  Evaluation drew a sample of each, so counts cannot be set against the published ones directly.
base: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/
# The published tables show these archives both flat and with inner folders. `split` serves both.
sources:
  # Plain
  - {url: unweighted/CircuitDebuggingProblems.zip, family: circuit-debugging, unconfirmed: true}
  - {url: unweighted/SeanSafarpour.zip, family: sean-safarpour, unconfirmed: true}
  # Partial
  - {url: unweighted/aes.zip, family: aes, unconfirmed: true}
  - url: unweighted/atcoss.zip
    family: atcoss
    unconfirmed: true
    split:
      atcoss-mesat: ["*_mesat_*"]
      atcoss-sugar: ["*_sugar_*"]
  - url: unweighted/bcp.zip
    family: bcp
    unconfirmed: true
    split:
      bcp-fir: ["*_area_*"]
      bcp-hipp-yRa1-su: ["SU[0-9]__*"]
      bcp-hipp-yRa1-simp: ["simp-*"]
      bcp-mtg: ["*@[01].*"]
      bcp-syn: ["*.[abr].wcnf*", "*.pi.wcnf*", "*-jac3.*"]
      bcp-msp: ["*-[fg][0-9][0-9][0-9]*", "*-hanoi*", "*-ii[0-9]*", "*-par[0-9]*", "*-ssa[0-9]*"]
  - {url: unweighted/CircuitTraceCompaction.zip, family: circuit-trace-compaction, unconfirmed: true}
  - {url: unweighted/close_solutions.zip, family: close-solutions, unconfirmed: true}
  - {url: unweighted/des.zip, family: des, unconfirmed: true}
  - {url: unweighted/HaplotypeAssembly.zip, family: haplotype-assembly, unconfirmed: true}
  - {url: unweighted/hs-timetabling.zip, family: hs-timetabling, unconfirmed: true}
  - {url: unweighted/mbd.zip, family: mbd, unconfirmed: true}
  - {url: unweighted/packup.zip, family: packup, unconfirmed: true}
  - {url: unweighted/mqc.zip, family: pbo-mqc, unconfirmed: true}
  - {url: unweighted/routing.zip, family: pbo-routing, unconfirmed: true}
  - {url: unweighted/protein_ins.zip, family: protein-ins, unconfirmed: true}
  - url: unweighted/tpr.zip
    family: tpr
    unconfirmed: true
    split:
      tpr-multiple-path: ["*_PathRelaxation_Set_*"]
      tpr-one-path: ["*_PathRelaxation_FS_*"]
  # Weighted
  - {url: weighted/haplotyping-pedigrees_wt.zip, family: haplotyping-pedigrees}
  - {url: weighted/hs-timetabling_wt.zip, family: hs-timetabling-weighted, unconfirmed: true}
  - {url: weighted/preference_planning_wt.zip, family: preference-planning, unconfirmed: true}
  - {url: weighted/timetabling_wt.zip, family: timetabling, unconfirmed: true}
  - url: weighted/upgradeability_wt.zip
    family: upgradeability
    unconfirmed: true
    split:
      packup-weighted: ["*_l[0-9].*"]
      upgradeability: ["mancoosi-test-*"]
  - url: weighted/spot5_wt.zip
    family: spot5
    unconfirmed: true
    split:
      spot5-dir: ["*.dir.*"]
      spot5-log: ["*.log.*"]
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - {table: mse17-exact-unweighted, track: unweighted}
  - {table: mse19-exact-unweighted, track: unweighted}
  - {table: mse23-exact-unweighted, track: unweighted}
  - {table: mse17-exact-weighted, track: weighted}
  - {table: mse19-exact-weighted, track: weighted}
  - {table: mse23-exact-weighted, track: weighted}
