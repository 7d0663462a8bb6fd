source: >-
  J. Marques-Silva and J. Planes, On Using Unsatisfiability for Solving Maximum Satisfiability, 2007
machine: Xeon 5160, 3.0 GHz
limits: {time: 1000, memory_mb: 2048}
instances: 698
solvers: {branch-and-bound: maxsatz, pbo: PBO (minisat+), msu1: msu1, msu2: msu2, msu3: msu3}
prefer: {branch-and-bound: branch-and-bound-cold, pbo: minisat+}
families:
  ibm-bmc: {instances: 252, folders: ["*ibm*", bmc]}
  pipelined-processors: {instances: 58, folders: ["*pipe*", "*manolios*"]}
  uclid: {instances: 31}
  circuit-testing: {instances: 228, folders: [bf, ssa]}
  daimler: {instances: 84, folders: ["*daimler*", "*automotive*"]}
  design-debugging: {instances: 29, folders: ["*debug*", "*safarpour*"]}
  fpga-routing: {instances: 16, folders: ["*fpga*"]}
tables:
  table1:
    kind: aborts
    label: Table 1
    instances: 698
    rows: {branch-and-bound: [564], pbo: [261], msu1: [228], msu2: [84], msu3: [82]}
  table2:
    kind: by-instance
    label: Table 2
    note: The paper abbreviates these names, and calls the table Table 6 in its text.
    columns: [branch-and-bound, pbo, msu1, msu2, msu3]
    # Variables, clauses, satisfied clauses, then each solver's seconds; null is an abort.
    rows:
      b14_opt_bug2_vec1-gate-0: [130328, 402707, 402706, null, null, 10.12, 9.79, 11.74]
      b15-bug-fourvec-gate-0: [581064, 1712690, null, null, null, null, null, null]
      b15-bug-onevec-gate-0: [121836, 359040, 359039, null, null, null, 27.43, 93.47]
      c1_DD_s3_f1_e2_v1-bug-fourvec-gate-0: [391897, 989885, 989881, null, null, 41.90, 41.90, 47.29]
      c1_DD_s3_f1_e2_v1-bug-onevec-gate-0: [102234, 258294, 258293, null, null, 5.89, 5.92, 7.04]
      c2_DD_s3_f1_e2_v1-bug-fourvec-gate-0: [400085, 1121810, 1121806, null, null, 98.25, 51.89, 249.42]
      c2_DD_s3_f1_e2_v1-bug-onevec-gate-0: [84525, 236942, 236941, null, null, 16.03, 5.72, 6.72]
      c3_DD_s3_f1_e1_v1-bug-fourvec-gate-0: [33540, 86944, 86940, null, null, 2.92, 2.84, 3.21]
      c3_DD_s3_f1_e1_v1-bug-onevec-gate-0: [8385, 21736, 21735, null, 590.12, 0.44, 0.44, 0.49]
      c4_DD_s3_f1_e1_v1-bug-gate-0: [797728, 2011216, 2011208, null, null, 137.19, 136.72, 148.02]
      c4_DD_s3_f1_e2_v1-bug-fourvec-gate-0: [448465, 1130672, 1130668, null, null, 47.23, 47.22, 53.20]
      c4_DD_s3_f1_e2_v1-bug-onevec-gate-0: [131584, 331754, 331753, null, null, 7.70, 7.62, 9.06]
      c5315-bug-gate-0: [1880, 5049, 5048, 169.44, 3.18, 0.14, 0.14, 0.15]
      c5_DD_s3_f1_e1_v1-bug-fourvec-gate-0: [100472, 270492, 270488, null, null, 10.26, 10.20, 11.49]
      c5_DD_s3_f1_e1_v1-bug-gate-0: [200944, 540984, 540976, null, null, 33.26, 33.32, 36.25]
      c5_DD_s3_f1_e1_v1-bug-onevec-gate-0: [25118, 67623, 67622, null, null, 1.47, 1.46, 1.69]
      c5_DD_s3_f1_e1_v2-bug-gate-0: [200944, 540984, 540976, null, null, 33.22, 33.32, 36.17]
      c6288-bug-gate-0: [3462, 9285, 9284, null, 17.12, 6.01, 0.54, 0.45]
      c6_DD_s3_f1_e1_v1-bug-fourvec-gate-0: [170019, 454050, 454046, null, null, 17.79, 17.63, 19.91]
      c6_DD_s3_f1_e1_v1-bug-gate-0: [298058, 795900, 795892, null, null, 50.71, 50.69, 54.98]
      c6_DD_s3_f1_e1_v1-bug-onevec-gate-0: [44079, 117720, 117719, null, null, 2.61, 2.57, 3.03]
      c6_DD_s3_f1_e2_v1-bug-fourvec-gate-0: [170019, 454050, 454046, null, null, 17.81, 17.62, 19.95]
      c7552-bug-gate-0: [2640, 7008, 7007, null, 55.06, 0.81, 0.21, 0.21]
      mot_comb1._red-gate-0: [2159, 5326, 5325, 0.15, 1.08, 0.14, 0.14, 0.16]
      mot_comb2._red-gate-0: [5484, 13894, 13893, 6.71, 2.58, 0.29, 0.29, 0.33]
      mot_comb3._red-gate-0: [11265, 29520, 29519, null, 67.43, 0.59, 0.59, 0.66]
      s15850-bug-fourvec-gate-0: [88544, 206252, 206248, null, null, 7.55, 7.63, 8.42]
      s15850-bug-onevec-gate-0: [22136, 51563, 51562, null, 26.01, 1.08, 1.07, 1.23]
      s38584-bug-onevec-gate-0: [314272, 819830, 819829, null, null, 23.43, 21.12, 25.41]
# The paper lists only the design-debugging instances. The other names come from its authors' logs
# in the maxsatzilla repository, which for three classes hold more instances than the paper used.
names:
  ibm-bmc: >-
    IBM_FV_2004_rule_batch_01_SAT_dat.k10 IBM_FV_2004_rule_batch_01_SAT_dat.k15
    IBM_FV_2004_rule_batch_01_SAT_dat.k20 IBM_FV_2004_rule_batch_01_SAT_dat.k25
    IBM_FV_2004_rule_batch_01_SAT_dat.k30 IBM_FV_2004_rule_batch_01_SAT_dat.k35
    IBM_FV_2004_rule_batch_02_2_SAT_dat.k10 IBM_FV_2004_rule_batch_02_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_02_2_SAT_dat.k20 IBM_FV_2004_rule_batch_02_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_02_2_SAT_dat.k30 IBM_FV_2004_rule_batch_02_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_03_SAT_dat.k10 IBM_FV_2004_rule_batch_03_SAT_dat.k15
    IBM_FV_2004_rule_batch_03_SAT_dat.k20 IBM_FV_2004_rule_batch_03_SAT_dat.k25
    IBM_FV_2004_rule_batch_03_SAT_dat.k30 IBM_FV_2004_rule_batch_03_SAT_dat.k35
    IBM_FV_2004_rule_batch_04_SAT_dat.k10 IBM_FV_2004_rule_batch_04_SAT_dat.k15
    IBM_FV_2004_rule_batch_04_SAT_dat.k20 IBM_FV_2004_rule_batch_04_SAT_dat.k25
    IBM_FV_2004_rule_batch_04_SAT_dat.k30 IBM_FV_2004_rule_batch_04_SAT_dat.k35
    IBM_FV_2004_rule_batch_05_SAT_dat.k10 IBM_FV_2004_rule_batch_05_SAT_dat.k15
    IBM_FV_2004_rule_batch_05_SAT_dat.k20 IBM_FV_2004_rule_batch_05_SAT_dat.k25
    IBM_FV_2004_rule_batch_05_SAT_dat.k30 IBM_FV_2004_rule_batch_05_SAT_dat.k35
    IBM_FV_2004_rule_batch_06_SAT_dat.k10 IBM_FV_2004_rule_batch_06_SAT_dat.k15
    IBM_FV_2004_rule_batch_06_SAT_dat.k20 IBM_FV_2004_rule_batch_06_SAT_dat.k25
    IBM_FV_2004_rule_batch_06_SAT_dat.k30 IBM_FV_2004_rule_batch_06_SAT_dat.k35
    IBM_FV_2004_rule_batch_07_SAT_dat.k10 IBM_FV_2004_rule_batch_07_SAT_dat.k15
    IBM_FV_2004_rule_batch_07_SAT_dat.k20 IBM_FV_2004_rule_batch_07_SAT_dat.k25
    IBM_FV_2004_rule_batch_07_SAT_dat.k30 IBM_FV_2004_rule_batch_07_SAT_dat.k35
    IBM_FV_2004_rule_batch_09_SAT_dat.k10 IBM_FV_2004_rule_batch_09_SAT_dat.k15
    IBM_FV_2004_rule_batch_09_SAT_dat.k20 IBM_FV_2004_rule_batch_09_SAT_dat.k25
    IBM_FV_2004_rule_batch_09_SAT_dat.k30 IBM_FV_2004_rule_batch_09_SAT_dat.k35
    IBM_FV_2004_rule_batch_10_SAT_dat.k10 IBM_FV_2004_rule_batch_10_SAT_dat.k15
    IBM_FV_2004_rule_batch_10_SAT_dat.k20 IBM_FV_2004_rule_batch_10_SAT_dat.k25
    IBM_FV_2004_rule_batch_10_SAT_dat.k30 IBM_FV_2004_rule_batch_10_SAT_dat.k35
    IBM_FV_2004_rule_batch_12_SAT_dat.k10 IBM_FV_2004_rule_batch_12_SAT_dat.k15
    IBM_FV_2004_rule_batch_12_SAT_dat.k20 IBM_FV_2004_rule_batch_12_SAT_dat.k25
    IBM_FV_2004_rule_batch_12_SAT_dat.k30 IBM_FV_2004_rule_batch_12_SAT_dat.k35
    IBM_FV_2004_rule_batch_15_SAT_dat.k10 IBM_FV_2004_rule_batch_15_SAT_dat.k15
    IBM_FV_2004_rule_batch_15_SAT_dat.k20 IBM_FV_2004_rule_batch_15_SAT_dat.k25
    IBM_FV_2004_rule_batch_15_SAT_dat.k30 IBM_FV_2004_rule_batch_15_SAT_dat.k35
    IBM_FV_2004_rule_batch_16_1_SAT_dat.k10 IBM_FV_2004_rule_batch_16_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_16_1_SAT_dat.k20 IBM_FV_2004_rule_batch_16_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_16_1_SAT_dat.k30 IBM_FV_2004_rule_batch_16_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_18_SAT_dat.k10 IBM_FV_2004_rule_batch_18_SAT_dat.k15
    IBM_FV_2004_rule_batch_18_SAT_dat.k20 IBM_FV_2004_rule_batch_18_SAT_dat.k25
    IBM_FV_2004_rule_batch_18_SAT_dat.k30 IBM_FV_2004_rule_batch_18_SAT_dat.k35
    IBM_FV_2004_rule_batch_19_SAT_dat.k10 IBM_FV_2004_rule_batch_19_SAT_dat.k15
    IBM_FV_2004_rule_batch_19_SAT_dat.k20 IBM_FV_2004_rule_batch_19_SAT_dat.k25
    IBM_FV_2004_rule_batch_19_SAT_dat.k30 IBM_FV_2004_rule_batch_19_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_02_1_SAT_dat.k10 IBM_FV_2004_rule_batch_1_02_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_02_1_SAT_dat.k20 IBM_FV_2004_rule_batch_1_02_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_02_1_SAT_dat.k30 IBM_FV_2004_rule_batch_1_02_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_02_3_SAT_dat.k10 IBM_FV_2004_rule_batch_1_02_3_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_02_3_SAT_dat.k20 IBM_FV_2004_rule_batch_1_02_3_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_02_3_SAT_dat.k30 IBM_FV_2004_rule_batch_1_02_3_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_11_SAT_dat.k10 IBM_FV_2004_rule_batch_1_11_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_11_SAT_dat.k20 IBM_FV_2004_rule_batch_1_11_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_11_SAT_dat.k30 IBM_FV_2004_rule_batch_1_11_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_13_SAT_dat.k10 IBM_FV_2004_rule_batch_1_13_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_13_SAT_dat.k20 IBM_FV_2004_rule_batch_1_13_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_13_SAT_dat.k30 IBM_FV_2004_rule_batch_1_13_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_14_SAT_dat.k10 IBM_FV_2004_rule_batch_1_14_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_14_SAT_dat.k20 IBM_FV_2004_rule_batch_1_14_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_14_SAT_dat.k30 IBM_FV_2004_rule_batch_1_14_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_16_2_SAT_dat.k10 IBM_FV_2004_rule_batch_1_16_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_16_2_SAT_dat.k20 IBM_FV_2004_rule_batch_1_16_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_16_2_SAT_dat.k30 IBM_FV_2004_rule_batch_1_16_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_17_1_SAT_dat.k10 IBM_FV_2004_rule_batch_1_17_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_17_1_SAT_dat.k20 IBM_FV_2004_rule_batch_1_17_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_17_1_SAT_dat.k30 IBM_FV_2004_rule_batch_1_17_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_17_2_SAT_dat.k10 IBM_FV_2004_rule_batch_1_17_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_17_2_SAT_dat.k20 IBM_FV_2004_rule_batch_1_17_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_17_2_SAT_dat.k30 IBM_FV_2004_rule_batch_1_17_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_31_1_SAT_dat.k10 IBM_FV_2004_rule_batch_1_31_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_31_1_SAT_dat.k20 IBM_FV_2004_rule_batch_1_31_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_31_1_SAT_dat.k30 IBM_FV_2004_rule_batch_1_31_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_1_31_2_SAT_dat.k10 IBM_FV_2004_rule_batch_1_31_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_1_31_2_SAT_dat.k20 IBM_FV_2004_rule_batch_1_31_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_1_31_2_SAT_dat.k30 IBM_FV_2004_rule_batch_1_31_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_20_SAT_dat.k10 IBM_FV_2004_rule_batch_20_SAT_dat.k15
    IBM_FV_2004_rule_batch_20_SAT_dat.k20 IBM_FV_2004_rule_batch_20_SAT_dat.k25
    IBM_FV_2004_rule_batch_20_SAT_dat.k30 IBM_FV_2004_rule_batch_20_SAT_dat.k35
    IBM_FV_2004_rule_batch_21_SAT_dat.k10 IBM_FV_2004_rule_batch_21_SAT_dat.k15
    IBM_FV_2004_rule_batch_21_SAT_dat.k20 IBM_FV_2004_rule_batch_21_SAT_dat.k25
    IBM_FV_2004_rule_batch_21_SAT_dat.k30 IBM_FV_2004_rule_batch_21_SAT_dat.k35
    IBM_FV_2004_rule_batch_22_SAT_dat.k10 IBM_FV_2004_rule_batch_22_SAT_dat.k15
    IBM_FV_2004_rule_batch_22_SAT_dat.k20 IBM_FV_2004_rule_batch_22_SAT_dat.k25
    IBM_FV_2004_rule_batch_22_SAT_dat.k30 IBM_FV_2004_rule_batch_22_SAT_dat.k35
    IBM_FV_2004_rule_batch_23_SAT_dat.k10 IBM_FV_2004_rule_batch_23_SAT_dat.k15
    IBM_FV_2004_rule_batch_23_SAT_dat.k20 IBM_FV_2004_rule_batch_23_SAT_dat.k25
    IBM_FV_2004_rule_batch_23_SAT_dat.k30 IBM_FV_2004_rule_batch_23_SAT_dat.k35
    IBM_FV_2004_rule_batch_25_SAT_dat.k10 IBM_FV_2004_rule_batch_25_SAT_dat.k15
    IBM_FV_2004_rule_batch_25_SAT_dat.k20 IBM_FV_2004_rule_batch_25_SAT_dat.k25
    IBM_FV_2004_rule_batch_25_SAT_dat.k30 IBM_FV_2004_rule_batch_25_SAT_dat.k35
    IBM_FV_2004_rule_batch_26_SAT_dat.k10 IBM_FV_2004_rule_batch_26_SAT_dat.k15
    IBM_FV_2004_rule_batch_26_SAT_dat.k20 IBM_FV_2004_rule_batch_26_SAT_dat.k25
    IBM_FV_2004_rule_batch_26_SAT_dat.k30 IBM_FV_2004_rule_batch_26_SAT_dat.k35
    IBM_FV_2004_rule_batch_27_SAT_dat.k10 IBM_FV_2004_rule_batch_27_SAT_dat.k15
    IBM_FV_2004_rule_batch_27_SAT_dat.k20 IBM_FV_2004_rule_batch_27_SAT_dat.k25
    IBM_FV_2004_rule_batch_27_SAT_dat.k30 IBM_FV_2004_rule_batch_27_SAT_dat.k35
    IBM_FV_2004_rule_batch_28_SAT_dat.k10 IBM_FV_2004_rule_batch_28_SAT_dat.k15
    IBM_FV_2004_rule_batch_28_SAT_dat.k20 IBM_FV_2004_rule_batch_28_SAT_dat.k25
    IBM_FV_2004_rule_batch_28_SAT_dat.k30 IBM_FV_2004_rule_batch_28_SAT_dat.k35
    IBM_FV_2004_rule_batch_29_SAT_dat.k10 IBM_FV_2004_rule_batch_29_SAT_dat.k15
    IBM_FV_2004_rule_batch_29_SAT_dat.k20 IBM_FV_2004_rule_batch_29_SAT_dat.k25
    IBM_FV_2004_rule_batch_29_SAT_dat.k30 IBM_FV_2004_rule_batch_29_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_02_1_SAT_dat.k10 IBM_FV_2004_rule_batch_2_02_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_02_1_SAT_dat.k20 IBM_FV_2004_rule_batch_2_02_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_02_1_SAT_dat.k30 IBM_FV_2004_rule_batch_2_02_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_02_3_SAT_dat.k10 IBM_FV_2004_rule_batch_2_02_3_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_02_3_SAT_dat.k20 IBM_FV_2004_rule_batch_2_02_3_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_02_3_SAT_dat.k30 IBM_FV_2004_rule_batch_2_02_3_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_11_SAT_dat.k10 IBM_FV_2004_rule_batch_2_11_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_11_SAT_dat.k20 IBM_FV_2004_rule_batch_2_11_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_11_SAT_dat.k30 IBM_FV_2004_rule_batch_2_11_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_14_SAT_dat.k10 IBM_FV_2004_rule_batch_2_14_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_14_SAT_dat.k20 IBM_FV_2004_rule_batch_2_14_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_14_SAT_dat.k30 IBM_FV_2004_rule_batch_2_14_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_16_2_SAT_dat.k10 IBM_FV_2004_rule_batch_2_16_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_16_2_SAT_dat.k20 IBM_FV_2004_rule_batch_2_16_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_16_2_SAT_dat.k30 IBM_FV_2004_rule_batch_2_16_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_17_1_SAT_dat.k10 IBM_FV_2004_rule_batch_2_17_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_17_1_SAT_dat.k20 IBM_FV_2004_rule_batch_2_17_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_17_1_SAT_dat.k30 IBM_FV_2004_rule_batch_2_17_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_17_2_SAT_dat.k10 IBM_FV_2004_rule_batch_2_17_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_17_2_SAT_dat.k20 IBM_FV_2004_rule_batch_2_17_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_17_2_SAT_dat.k30 IBM_FV_2004_rule_batch_2_17_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_31_1_SAT_dat.k10 IBM_FV_2004_rule_batch_2_31_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_31_1_SAT_dat.k20 IBM_FV_2004_rule_batch_2_31_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_31_1_SAT_dat.k30 IBM_FV_2004_rule_batch_2_31_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_2_31_2_SAT_dat.k10 IBM_FV_2004_rule_batch_2_31_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_2_31_2_SAT_dat.k20 IBM_FV_2004_rule_batch_2_31_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_2_31_2_SAT_dat.k30 IBM_FV_2004_rule_batch_2_31_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_30_SAT_dat.k10 IBM_FV_2004_rule_batch_30_SAT_dat.k15
    IBM_FV_2004_rule_batch_30_SAT_dat.k20 IBM_FV_2004_rule_batch_30_SAT_dat.k25
    IBM_FV_2004_rule_batch_30_SAT_dat.k30 IBM_FV_2004_rule_batch_30_SAT_dat.k35
    IBM_FV_2004_rule_batch_3_02_1_SAT_dat.k10 IBM_FV_2004_rule_batch_3_02_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_3_02_1_SAT_dat.k20 IBM_FV_2004_rule_batch_3_02_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_3_02_1_SAT_dat.k30 IBM_FV_2004_rule_batch_3_02_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_3_02_3_SAT_dat.k10 IBM_FV_2004_rule_batch_3_02_3_SAT_dat.k15
    IBM_FV_2004_rule_batch_3_02_3_SAT_dat.k20 IBM_FV_2004_rule_batch_3_02_3_SAT_dat.k25
    IBM_FV_2004_rule_batch_3_02_3_SAT_dat.k30 IBM_FV_2004_rule_batch_3_02_3_SAT_dat.k35
    IBM_FV_2004_rule_batch_3_11_SAT_dat.k10 IBM_FV_2004_rule_batch_3_11_SAT_dat.k15
    IBM_FV_2004_rule_batch_3_11_SAT_dat.k20 IBM_FV_2004_rule_batch_3_11_SAT_dat.k25
    IBM_FV_2004_rule_batch_3_11_SAT_dat.k30 IBM_FV_2004_rule_batch_3_11_SAT_dat.k35
    IBM_FV_2004_rule_batch_3_16_2_SAT_dat.k10 IBM_FV_2004_rule_batch_3_16_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_3_16_2_SAT_dat.k20 IBM_FV_2004_rule_batch_3_16_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_3_16_2_SAT_dat.k30 IBM_FV_2004_rule_batch_3_16_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_3_31_1_SAT_dat.k10 IBM_FV_2004_rule_batch_3_31_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_3_31_1_SAT_dat.k20 IBM_FV_2004_rule_batch_3_31_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_3_31_1_SAT_dat.k30 IBM_FV_2004_rule_batch_3_31_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_4_02_1_SAT_dat.k10 IBM_FV_2004_rule_batch_4_02_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_4_02_1_SAT_dat.k20 IBM_FV_2004_rule_batch_4_02_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_4_02_1_SAT_dat.k30 IBM_FV_2004_rule_batch_4_02_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_4_02_3_SAT_dat.k10 IBM_FV_2004_rule_batch_4_02_3_SAT_dat.k15
    IBM_FV_2004_rule_batch_4_02_3_SAT_dat.k20 IBM_FV_2004_rule_batch_4_02_3_SAT_dat.k25
    IBM_FV_2004_rule_batch_4_02_3_SAT_dat.k30 IBM_FV_2004_rule_batch_4_02_3_SAT_dat.k35
    IBM_FV_2004_rule_batch_4_16_2_SAT_dat.k10 IBM_FV_2004_rule_batch_4_16_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_4_16_2_SAT_dat.k20 IBM_FV_2004_rule_batch_4_16_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_4_16_2_SAT_dat.k30 IBM_FV_2004_rule_batch_4_16_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_5_02_1_SAT_dat.k10 IBM_FV_2004_rule_batch_5_02_1_SAT_dat.k15
    IBM_FV_2004_rule_batch_5_02_1_SAT_dat.k20 IBM_FV_2004_rule_batch_5_02_1_SAT_dat.k25
    IBM_FV_2004_rule_batch_5_02_1_SAT_dat.k30 IBM_FV_2004_rule_batch_5_02_1_SAT_dat.k35
    IBM_FV_2004_rule_batch_5_02_3_SAT_dat.k10 IBM_FV_2004_rule_batch_5_02_3_SAT_dat.k15
    IBM_FV_2004_rule_batch_5_02_3_SAT_dat.k20 IBM_FV_2004_rule_batch_5_02_3_SAT_dat.k25
    IBM_FV_2004_rule_batch_5_02_3_SAT_dat.k30 IBM_FV_2004_rule_batch_5_02_3_SAT_dat.k35
    IBM_FV_2004_rule_batch_5_16_2_SAT_dat.k10 IBM_FV_2004_rule_batch_5_16_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_5_16_2_SAT_dat.k20 IBM_FV_2004_rule_batch_5_16_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_5_16_2_SAT_dat.k30 IBM_FV_2004_rule_batch_5_16_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_6_02_3_SAT_dat.k10 IBM_FV_2004_rule_batch_6_02_3_SAT_dat.k15
    IBM_FV_2004_rule_batch_6_02_3_SAT_dat.k20 IBM_FV_2004_rule_batch_6_02_3_SAT_dat.k25
    IBM_FV_2004_rule_batch_6_02_3_SAT_dat.k30 IBM_FV_2004_rule_batch_6_02_3_SAT_dat.k35
    IBM_FV_2004_rule_batch_6_16_2_SAT_dat.k10 IBM_FV_2004_rule_batch_6_16_2_SAT_dat.k15
    IBM_FV_2004_rule_batch_6_16_2_SAT_dat.k20 IBM_FV_2004_rule_batch_6_16_2_SAT_dat.k25
    IBM_FV_2004_rule_batch_6_16_2_SAT_dat.k30 IBM_FV_2004_rule_batch_6_16_2_SAT_dat.k35
    IBM_FV_2004_rule_batch_7_02_3_SAT_dat.k15 IBM_FV_2004_rule_batch_7_02_3_SAT_dat.k20
    IBM_FV_2004_rule_batch_7_02_3_SAT_dat.k25 IBM_FV_2004_rule_batch_7_02_3_SAT_dat.k30
    IBM_FV_2004_rule_batch_7_02_3_SAT_dat.k35
  pipelined-processors: >-
    c10_i c10_s c10b_s c10n_s c6_i c6_s c6b c6b_i c6b_s c6bi_s c6i c6i_s c6n c6n_i c6n_s c7_i c7_s
    c7b_i c7b_s c7n c7n_i c7n_s c8_i c8_s c8b_i c8b_s c8n_i c8n_s c9_i c9_s c9b_i c9b_s c9n_i c9n_s
    f6 f6b f6i f6n f7 g6 g6b g6bi g6bid g6bidw g6i g6id g6idw g6n g6ni g6nid g6nidw g7 g7b g7n g8
    g8b g8n g9
  uclid: >-
    22s.smv.sat.chaff.4.1.bryant 25s.smv.sat.chaff.4.1.bryant 27s.smv.sat.chaff.4.1.bryant
    32s.smv.sat.chaff.4.1.bryant 37s.smv.sat.chaff.4.1.bryant 38s.smv.sat.chaff.4.1.bryant
    43s.smv.sat.chaff.4.1.bryant 44s.smv.sat.chaff.4.1.bryant 46s.smv.sat.chaff.4.1.bryant
    49s.smv.sat.chaff.4.1.bryant cache.inv10.ucl.sat.chaff.4.1.bryant
    cache.inv12.ucl.sat.chaff.4.1.bryant cache.inv14.ucl.sat.chaff.4.1.bryant
    cache.inv8.ucl.sat.chaff.4.1.bryant dlx1c.rwmem.ucl.sat.chaff.4.1.bryant
    dlx1c.rwmem1.ucl.sat.chaff.4.1.bryant dlx1c.ucl.sat.chaff.4.1.bryant
    elf.rf10.ucl.sat.chaff.4.1.bryant elf.rf6.ucl.sat.chaff.4.1.bryant
    elf.rf7.ucl.sat.chaff.4.1.bryant elf.rf8.ucl.sat.chaff.4.1.bryant
    elf.rf9.ucl.sat.chaff.4.1.bryant ooo.rf10.ucl.sat.chaff.4.1.bryant
    ooo.rf6.ucl.sat.chaff.4.1.bryant ooo.rf7.ucl.sat.chaff.4.1.bryant
    ooo.rf8.ucl.sat.chaff.4.1.bryant ooo.rf9.ucl.sat.chaff.4.1.bryant
    ooo.tag10.ucl.sat.chaff.4.1.bryant ooo.tag12.ucl.sat.chaff.4.1.bryant
    ooo.tag14.ucl.sat.chaff.4.1.bryant ooo.tag8.ucl.sat.chaff.4.1.bryant
  circuit-testing: >-
    bf0432-005 bf0432-007 bf0432-011 bf0432-015 bf0432-017 bf0432-033 bf0432-035 bf0432-039
    bf0432-041 bf0432-043 bf0432-048 bf0432-053 bf0432-070 bf0432-077 bf0432-079 bf0432-091
    bf0432-103 bf0432-122 bf0432-135 bf0432-138 bf0432-139 bf1355-075 bf1355-076 bf1355-119
    bf1355-120 bf1355-123 bf1355-124 bf1355-127 bf1355-128 bf1355-131 bf1355-132 bf1355-143
    bf1355-144 bf1355-147 bf1355-148 bf1355-151 bf1355-152 bf1355-159 bf1355-160 bf1355-167
    bf1355-168 bf1355-175 bf1355-176 bf1355-227 bf1355-228 bf1355-239 bf1355-240 bf1355-243
    bf1355-291 bf1355-292 bf1355-295 bf1355-296 bf1355-303 bf1355-304 bf1355-315 bf1355-316
    bf1355-319 bf1355-320 bf1355-323 bf1355-324 bf1355-327 bf1355-328 bf1355-347 bf1355-348
    bf1355-351 bf1355-352 bf1355-355 bf1355-356 bf1355-359 bf1355-360 bf1355-363 bf1355-364
    bf1355-445 bf1355-446 bf1355-449 bf1355-450 bf1355-453 bf1355-454 bf1355-457 bf1355-458
    bf1355-461 bf1355-462 bf1355-465 bf1355-466 bf1355-469 bf1355-470 bf1355-473 bf1355-474
    bf1355-477 bf1355-478 bf1355-481 bf1355-482 bf1355-485 bf1355-486 bf1355-489 bf1355-490
    bf1355-493 bf1355-494 bf1355-497 bf1355-498 bf1355-505 bf1355-506 bf1355-509 bf1355-510
    bf1355-513 bf1355-514 bf1355-517 bf1355-518 bf1355-521 bf1355-522 bf1355-525 bf1355-526
    bf1355-529 bf1355-530 bf1355-533 bf1355-534 bf1355-537 bf1355-538 bf1355-557 bf1355-558
    bf1355-561 bf1355-562 bf1355-565 bf1355-566 bf1355-573 bf1355-574 bf1355-577 bf1355-578
    bf1355-581 bf1355-582 bf1355-585 bf1355-586 bf1355-589 bf1355-590 bf1355-593 bf1355-594
    bf1355-597 bf1355-598 bf1355-601 bf1355-602 bf1355-617 bf1355-618 bf1355-621 bf1355-622
    bf1355-625 bf1355-626 bf1355-629 bf1355-630 bf1355-633 bf1355-634 bf1355-637 bf1355-638
    bf1355-653 bf1355-654 bf1355-661 bf1355-662 bf1355-665 bf1355-666 bf1355-669 bf1355-670
    bf1355-681 bf1355-682 bf1355-701 bf1355-702 bf1355-741 bf1355-742 bf1355-749 bf1355-750
    bf1355-757 bf1355-758 bf2670-001 bf2670-007 bf2670-008 bf2670-033 bf2670-035 bf2670-038
    bf2670-042 bf2670-051 bf2670-052 bf2670-121 bf2670-126 bf2670-130 bf2670-143 bf2670-144
    bf2670-145 bf2670-187 bf2670-189 bf2670-190 bf2670-200 bf2670-202 bf2670-203 bf2670-208
    bf2670-240 bf2670-241 bf2670-244 bf2670-248 bf2670-269 bf2670-275 bf2670-278 bf2670-400
    bf2670-404 bf2670-414 bf2670-449 bf2670-461 bf2670-468 bf2670-483 bf2670-487 bf2670-491
    bf2670-492 bf2670-493 bf2670-494 bf2670-495 bf2670-501 bf2670-502 bf2670-510 bf2670-511
    bf2670-522 bf2670-524 bf2670-532 bf2670-533 bf2670-538 bf2670-546 bf2670-547 ssa0432-001
    ssa0432-002 ssa0432-003 ssa0432-004 ssa0432-011 ssa0432-014 ssa0432-015 ssa2670-127 ssa2670-128
    ssa2670-129 ssa2670-130 ssa2670-131 ssa2670-132 ssa2670-133 ssa2670-134 ssa2670-136 ssa2670-139
    ssa2670-140 ssa2670-141 ssa6288-001 ssa6288-047 ssa6288-048 ssa7552-001 ssa7552-002 ssa7552-021
    ssa7552-032 ssa7552-037 ssa7552-038 ssa7552-039 ssa7552-040 ssa7552-042 ssa7552-043 ssa7552-044
    ssa7552-045 ssa7552-046 ssa7552-047 ssa7552-048 ssa7552-049 ssa7552-050 ssa7552-051 ssa7552-052
    ssa7552-053 ssa7552-054 ssa7552-055 ssa7552-058 ssa7552-059 ssa7552-060 ssa7552-061 ssa7552-062
    ssa7552-063 ssa7552-064 ssa7552-065 ssa7552-066 ssa7552-067 ssa7552-074 ssa7552-075 ssa7552-076
    ssa7552-077 ssa7552-080 ssa7552-081 ssa7552-082 ssa7552-083 ssa7552-084 ssa7552-085 ssa7552-090
    ssa7552-091 ssa7552-092 ssa7552-093 ssa7552-094 ssa7552-095 ssa7552-096 ssa7552-098 ssa7552-102
    ssa7552-103 ssa7552-104 ssa7552-106 ssa7552-107 ssa7552-108 ssa7552-109 ssa7552-110 ssa7552-111
    ssa7552-112 ssa7552-113 ssa7552-114 ssa7552-115 ssa7552-116 ssa7552-117 ssa7552-118 ssa7552-119
    ssa7552-121 ssa7552-124 ssa7552-125 ssa7552-126 ssa7552-127 ssa7552-128 ssa7552-129 ssa7552-130
    ssa7552-131 ssa7552-132 ssa7552-156 ssa7552-157 ssa7552-160
  daimler: >-
    C168_FW_SZ_107 C168_FW_SZ_128 C168_FW_SZ_41 C168_FW_SZ_66 C168_FW_SZ_75 C168_FW_UT_2463
    C168_FW_UT_2468 C168_FW_UT_2469 C168_FW_UT_714 C168_FW_UT_851 C168_FW_UT_852 C168_FW_UT_854
    C168_FW_UT_855 C170_FR_RZ_32 C170_FR_SZ_58 C170_FR_SZ_92 C170_FR_SZ_95 C170_FR_SZ_96
    C202_FS_RZ_44 C202_FS_SZ_104 C202_FS_SZ_121 C202_FS_SZ_122 C202_FS_SZ_74 C202_FS_SZ_84
    C202_FS_SZ_95 C202_FS_SZ_97 C202_FW_RZ_57 C202_FW_SZ_100 C202_FW_SZ_103 C202_FW_SZ_118
    C202_FW_SZ_123 C202_FW_SZ_124 C202_FW_SZ_61 C202_FW_SZ_77 C202_FW_SZ_87 C202_FW_SZ_96
    C202_FW_SZ_98 C202_FW_UT_2814 C202_FW_UT_2815 C208_FA_RZ_43 C208_FA_RZ_64 C208_FA_SZ_120
    C208_FA_SZ_121 C208_FA_SZ_87 C208_FA_UT_3254 C208_FA_UT_3255 C208_FC_RZ_65 C208_FC_RZ_70
    C208_FC_SZ_107 C208_FC_SZ_127 C208_FC_SZ_128 C210_FS_RZ_23 C210_FS_RZ_38 C210_FS_RZ_40
    C210_FS_SZ_103 C210_FS_SZ_107 C210_FS_SZ_123 C210_FS_SZ_129 C210_FS_SZ_130 C210_FS_SZ_55
    C210_FS_SZ_78 C210_FW_RZ_30 C210_FW_RZ_57 C210_FW_RZ_59 C210_FW_SZ_106 C210_FW_SZ_111
    C210_FW_SZ_128 C210_FW_SZ_129 C210_FW_SZ_135 C210_FW_SZ_136 C210_FW_SZ_80 C210_FW_SZ_90
    C210_FW_SZ_91 C210_FW_UT_8630 C210_FW_UT_8634 C220_FV_RZ_12 C220_FV_RZ_13 C220_FV_RZ_14
    C220_FV_SZ_114 C220_FV_SZ_121 C220_FV_SZ_39 C220_FV_SZ_46 C220_FV_SZ_55 C220_FV_SZ_65
  design-debugging: >-
    b14_opt_bug2_vec1-gate-0 b15-bug-fourvec-gate-0 b15-bug-onevec-gate-0
    c1_DD_s3_f1_e2_v1-bug-fourvec-gate-0 c1_DD_s3_f1_e2_v1-bug-onevec-gate-0
    c2_DD_s3_f1_e2_v1-bug-fourvec-gate-0 c2_DD_s3_f1_e2_v1-bug-onevec-gate-0
    c3_DD_s3_f1_e1_v1-bug-fourvec-gate-0 c3_DD_s3_f1_e1_v1-bug-onevec-gate-0
    c4_DD_s3_f1_e1_v1-bug-gate-0 c4_DD_s3_f1_e2_v1-bug-fourvec-gate-0
    c4_DD_s3_f1_e2_v1-bug-onevec-gate-0 c5315-bug-gate-0 c5_DD_s3_f1_e1_v1-bug-fourvec-gate-0
    c5_DD_s3_f1_e1_v1-bug-gate-0 c5_DD_s3_f1_e1_v1-bug-onevec-gate-0 c5_DD_s3_f1_e1_v2-bug-gate-0
    c6288-bug-gate-0 c6_DD_s3_f1_e1_v1-bug-fourvec-gate-0 c6_DD_s3_f1_e1_v1-bug-gate-0
    c6_DD_s3_f1_e1_v1-bug-onevec-gate-0 c6_DD_s3_f1_e2_v1-bug-fourvec-gate-0 c7552-bug-gate-0
    mot_comb1._red-gate-0 mot_comb2._red-gate-0 mot_comb3._red-gate-0 s15850-bug-fourvec-gate-0
    s15850-bug-onevec-gate-0 s38584-bug-onevec-gate-0
  fpga-routing: >-
    9symml_gr_2pin_w5.shuffled 9symml_gr_2pin_w6.shuffled 9symml_gr_rcs_w5.shuffled
    9symml_gr_rcs_w6.shuffled alu2_gr_rcs_w7.shuffled alu2_gr_rcs_w8.shuffled
    apex7_gr_2pin_w4.shuffled apex7_gr_2pin_w5.shuffled apex7_gr_rcs_w5.shuffled
    c499_gr_2pin_w5.shuffled c499_gr_2pin_w6.shuffled c499_gr_rcs_w5.shuffled
    c499_gr_rcs_w6.shuffled c880_gr_rcs_w5.shuffled c880_gr_rcs_w6.shuffled c880_gr_rcs_w7.shuffled
    example2_gr_2pin_w5.shuffled example2_gr_2pin_w6.shuffled example2_gr_rcs_w5.shuffled
    example2_gr_rcs_w6.shuffled term1_gr_2pin_w3.shuffled term1_gr_2pin_w4.shuffled
    term1_gr_rcs_w3.shuffled term1_gr_rcs_w4.shuffled too_large_gr_rcs_w5.shuffled
    too_large_gr_rcs_w6.shuffled too_large_gr_rcs_w7.shuffled too_large_gr_rcs_w8.shuffled
    too_large_gr_rcs_w9.shuffled vda_gr_rcs_w7.shuffled vda_gr_rcs_w8.shuffled
    vda_gr_rcs_w9.shuffled
