source: >-
  R. Martins, V. Manquinho and I. Lynce, Community-based Partitioning for MaxSAT Solving, 2013
machine: AMD Opteron 6276, 2.3 GHz
limits: {time: 1800, memory_mb: 16384}
instances: 504
solvers: {wbo: WBO, wbo-hyp: hyp, wbo-vig: VIG, wbo-cvig: CVIG, wbo-rdm: rdm}
families:
  aes: {instances: 7}
  fir: {instances: 59, folders: [bcp-fir]}
  simp: {instances: 17, folders: ["*-simp"]}
  su: {instances: 38, folders: ["*-su"]}
  msp: {instances: 64, folders: [bcp-msp]}
  mtg: {instances: 40, folders: [bcp-mtg]}
  syn: {instances: 74, folders: [bcp-syn]}
  circuit: {instances: 4, folders: [circuit-trace-compaction]}
  haplotype: {instances: 6, folders: [haplotype-assembly]}
  nencdr: {instances: 84, folders: ["*-nencdr"]}
  nlogencdr: {instances: 84, folders: ["*-nlogencdr"]}
  routing: {instances: 15, folders: [pbo-routing]}
  protein: {instances: 12, folders: [protein-ins]}
tables:
  fig1:
    kind: by-family
    label: Figure 1
    columns: [wbo, wbo-hyp, wbo-vig, wbo-cvig, wbo-rdm]
    measures: [solved]
    rows:
      aes: [0, 0, 0, 0, 0]
      fir: [40, 26, 28, 29, 18]
      simp: [10, 9, 10, 10, 9]
      su: [11, 6, 11, 10, 6]
      msp: [4, 5, 4, 6, 1]
      mtg: [18, 39, 38, 36, 19]
      syn: [32, 31, 35, 32, 30]
      circuit: [1, 2, 2, 2, 2]
      haplotype: [5, 5, 5, 5, 5]
      nencdr: [19, 67, 68, 68, 66]
      nlogencdr: [24, 71, 70, 75, 68]
      routing: [15, 6, 15, 6, 3]
      protein: [1, 2, 1, 1, 2]
    total: [180, 269, 287, 280, 229]
  core-sizes:
    kind: by-family
    label: Section 5
    note: >-
      For nencdr and nlogencdr together the paper gives 167 for WBO and 47 for VIG. It gives no
      other sizes, and does not say how it averaged.
    columns: [wbo, wbo-vig, wbo-cvig]
    measures: [mean_core_size]
    rows:
      routing: [7, 9, 45]
    total: [110, 66, null]
# From the scenario MAXSAT12-PMS of ASlib, whose family counts equal the paper's.
names:
  aes: >-
    mul_8_11 mul_8_13 mul_8_14 mul_8_3 mul_8_9 sbox_4 sbox_8
  fir: >-
    normalized-f20c10b_001_area_delay normalized-f20c10b_002_area_delay
    normalized-f20c10b_003_area_delay normalized-f20c10b_004_area_delay
    normalized-f20c10b_005_area_delay normalized-f20c10b_006_area_delay
    normalized-f20c10b_007_area_delay normalized-f20c10b_008_area_delay
    normalized-f20c10b_009_area_delay normalized-f20c10b_010_area_delay
    normalized-f20c10b_011_area_delay normalized-f20c10b_012_area_delay
    normalized-f20c10b_013_area_delay normalized-f20c10b_014_area_delay
    normalized-f20c10b_015_area_delay normalized-f20c10b_016_area_delay
    normalized-f20c10b_017_area_delay normalized-f20c10b_018_area_delay
    normalized-f20c10b_019_area_delay normalized-f20c10b_020_area_delay
    normalized-f20c10b_021_area_delay normalized-f20c10b_022_area_delay
    normalized-f20c10b_023_area_delay normalized-f20c10b_024_area_delay
    normalized-f20c10b_025_area_delay normalized-f20c10b_026_area_delay
    normalized-f20c10b_027_area_delay normalized-f20c10b_028_area_delay
    normalized-f20c10b_029_area_delay normalized-f20c10b_030_area_delay normalized-fir01_area_delay
    normalized-fir01_area_opers normalized-fir02_area_delay normalized-fir02_area_opers
    normalized-fir02_area_partials normalized-fir03_area_delay normalized-fir03_area_opers
    normalized-fir03_area_partials normalized-fir04_area_delay normalized-fir04_area_opers
    normalized-fir04_area_partials normalized-fir05_area_delay normalized-fir05_area_opers
    normalized-fir05_area_partials normalized-fir06_area_delay normalized-fir06_area_opers
    normalized-fir06_area_partials normalized-fir07_area_delay normalized-fir07_area_opers
    normalized-fir07_area_partials normalized-fir08_area_delay normalized-fir08_area_opers
    normalized-fir08_area_partials normalized-fir09_area_delay normalized-fir09_area_opers
    normalized-fir09_area_partials normalized-fir10_area_delay normalized-fir10_area_opers
    normalized-fir10_area_partials
  simp: >-
    simp-ibd_50.01 simp-ibd_50.02 simp-ibd_50.03 simp-ibd_50.04 simp-ibd_50.05 simp-ibd_50.06
    simp-ibd_50.07 simp-ibd_50.08 simp-ibd_50.09 simp-test_chr10_CEU_75 simp-test_chr10_HCB_75
    simp-test_chr10_JPT_75 simp-test_chr10_YRI_75 simp-test_chr21_CEU_75 simp-test_chr21_HCB_75
    simp-test_chr21_JPT_75 simp-test_chr21_YRI_75
  su: >-
    SU1__simp-genos.haps.1 SU1__simp-genos.haps.10 SU1__simp-genos.haps.18 SU1__simp-genos.haps.19
    SU1__simp-genos.haps.26 SU1__simp-genos.haps.27 SU1__simp-genos.haps.29 SU1__simp-genos.haps.30
    SU1__simp-genos.haps.32 SU1__simp-genos.haps.34 SU1__simp-genos.haps.37 SU1__simp-genos.haps.38
    SU1__simp-genos.haps.50 SU1__simp-genos.haps.54 SU1__simp-genos.haps.58 SU1__simp-genos.haps.62
    SU1__simp-genos.haps.69 SU1__simp-genos.haps.7 SU1__simp-genos.haps.70 SU1__simp-genos.haps.8
    SU1__simp-genos.haps.85 SU1__simp-genos.haps.86 SU3__simp-genos.haps.21 SU3__simp-genos.haps.23
    SU3__simp-genos.haps.27 SU3__simp-genos.haps.33 SU3__simp-genos.haps.38 SU3__simp-genos.haps.53
    SU3__simp-genos.haps.58 SU3__simp-genos.haps.60 SU3__simp-genos.haps.63 SU3__simp-genos.haps.64
    SU3__simp-genos.haps.72 SU3__simp-genos.haps.74 SU3__simp-genos.haps.80 SU3__simp-genos.haps.86
    SU3__simp-genos.haps.88 SU3__simp-genos.haps.9
  msp: >-
    normalized-f1000 normalized-f2000 normalized-f600 normalized-g125.17 normalized-g125.18
    normalized-g250.15 normalized-g250.29 normalized-hanoi4 normalized-hanoi5 normalized-ii16a1
    normalized-ii16a2 normalized-ii16b1 normalized-ii16b2 normalized-ii16c1 normalized-ii16c2
    normalized-ii16d1 normalized-ii16d2 normalized-ii16e1 normalized-ii16e2 normalized-ii32a1
    normalized-ii32b1 normalized-ii32b2 normalized-ii32b3 normalized-ii32b4 normalized-ii32c1
    normalized-ii32c2 normalized-ii32c3 normalized-ii32c4 normalized-ii32d1 normalized-ii32d2
    normalized-ii32d3 normalized-ii32e1 normalized-ii32e2 normalized-ii32e3 normalized-ii32e4
    normalized-ii32e5 normalized-ii8a1 normalized-ii8a2 normalized-ii8a3 normalized-ii8a4
    normalized-ii8b1 normalized-ii8b2 normalized-ii8b3 normalized-ii8b4 normalized-ii8c1
    normalized-ii8c2 normalized-ii8d1 normalized-ii8d2 normalized-ii8e1 normalized-ii8e2
    normalized-par32-1 normalized-par32-1-c normalized-par32-2 normalized-par32-2-c
    normalized-par32-3 normalized-par32-3-c normalized-par32-4 normalized-par32-4-c
    normalized-par32-5 normalized-par32-5-c normalized-ssa7552-038 normalized-ssa7552-158
    normalized-ssa7552-159 normalized-ssa7552-160
  mtg: >-
    c1355_F1001gat-1048gat@1 c1355_F1001gat@1 c1355_F1036gat-1229gat@1 c1355_F1051gat@1
    c1355_F106gat-409gat@1 c1355_F106gat@0 c1355_F113gat-1260gat@1 c1355_F1150gat@0
    c1355_F1183gat-1262gat@1 c1355_F120gat-414gat@1 c1355_F1229gat@1 c1355_F127gat-418gat@1
    c1355_F141gat@0 c1355_F155gat@1 c1355_F176gat-1278gat@1 c1355_F183gat@0 c1355_F197gat-308gat@1
    c1355_F1gat@0 c1355_F43gat@1 c1355_F50gat@1 c1355_F543gat@1 c1355_F57gat@1 c1355_F71gat@1
    c3540_F20@1 c3540_F41@1 c3540_F45@0 c3540_F45@1 c499_Fic0@1 c499_Fic2@1 c499_Fic6@1 c499_Fid11@1
    c499_Fid18@0 c499_Fid20-xa10@0 c499_Fid26@0 c499_Fxa10@0 c6288_F137gat@1 c6288_F18gat@0
    c6288_F205gat@1 c6288_F35gat@1 c6288_F69gat@1
  syn: >-
    normalized-5xp1.b normalized-9sym.b normalized-C499.a normalized-C499.b normalized-C880.a
    normalized-C880.b normalized-addm4.r normalized-alu2.b normalized-alu4.b normalized-apex4.a
    normalized-apex6.b normalized-apex7.b normalized-bbara.r normalized-bench1.pi
    normalized-bench1.r normalized-bw.b normalized-clip.b normalized-count.b normalized-des.a
    normalized-dk512x.r normalized-duke2.b normalized-e64.b normalized-ex1010.pi normalized-ex4inp.r
    normalized-ex5.pi normalized-ex5.r normalized-ex5inp.r normalized-ex6inp.r normalized-exam.pi
    normalized-exps.r normalized-f51m.b normalized-fout.r normalized-jac3 normalized-lin.rom.r
    normalized-m100_100_10_10.r normalized-m100_100_10_15.r normalized-m100_100_10_30.r
    normalized-m100_100_30_30.r normalized-m100_100_50_50.r normalized-m100_100_70_70.r
    normalized-m100_100_90_90.r normalized-m100_300_10_10.r normalized-m100_300_10_14.r
    normalized-m100_300_10_15.r normalized-m100_300_10_20.r normalized-m100_50_10_10.r
    normalized-m100_50_20_20.r normalized-m100_50_30_30.r normalized-m100_50_40_40.r
    normalized-m200_500_10_10.r normalized-m4.r normalized-m50_100_10_10.r
    normalized-m50_100_10_15.r normalized-m50_100_30_30.r normalized-m50_100_50_50.r
    normalized-m50_100_70_70.r normalized-m50_100_90_90.r normalized-maincont.r
    normalized-max1024.pi normalized-max1024.r normalized-max512.r normalized-mlp4.r
    normalized-opus.r normalized-pdc.r normalized-prom2.pi normalized-prom2.r normalized-rd73.b
    normalized-rd84.b normalized-ricks.r normalized-rot.b normalized-sao2.b normalized-saucier.r
    normalized-test1.r normalized-test4.pi
  circuit: >-
    ctrl mrisc_mem2wire spi sudoku
  haplotype: >-
    splitedReads_0.matrix splitedReads_137.matrix splitedReads_158.matrix splitedReads_160.matrix
    splitedReads_18.matrix splitedReads_414.matrix
  nencdr: >-
    10tree1005p 10tree1010p 10tree1015p 10tree1020p 10tree1025p 10tree1030p 10tree110p 10tree115p
    10tree120p 10tree125p 10tree130p 10tree210p 10tree215p 10tree220p 10tree225p 10tree230p
    10tree305p 10tree310p 10tree315p 10tree320p 10tree325p 10tree330p 10tree405p 10tree405posib
    10tree410p 10tree415p 10tree420p 10tree425p 10tree430p 10tree505p 10tree505posib 10tree510p
    10tree515p 10tree520p 10tree525p 10tree530p 10tree605p 10tree605posib 10tree610p 10tree615p
    10tree620p 10tree625p 10tree630p 10tree705p 10tree705posib 10tree710p 10tree715p 10tree720p
    10tree725p 10tree730p 10tree805p 10tree805posib 10tree810p 10tree815p 10tree820p 10tree825p
    10tree830p 10tree905p 10tree905posib 10tree910p 10tree915p 10tree920p 10tree925p 10tree930p
    15tree1001p 15tree1001posib 15tree101p 15tree101posib 15tree201p 15tree201posib 15tree301p
    15tree301posib 15tree401p 15tree401posib 15tree501p 15tree501posib 15tree601p 15tree601posib
    15tree701p 15tree701posib 15tree801p 15tree801posib 15tree901p 15tree901posib
  nlogencdr: >-
    10tree1005p 10tree1010p 10tree1015p 10tree1020p 10tree1025p 10tree1030p 10tree110p 10tree115p
    10tree120p 10tree125p 10tree130p 10tree210p 10tree215p 10tree220p 10tree225p 10tree230p
    10tree305p 10tree310p 10tree315p 10tree320p 10tree325p 10tree330p 10tree405p 10tree405posib
    10tree410p 10tree415p 10tree420p 10tree425p 10tree430p 10tree505p 10tree505posib 10tree510p
    10tree515p 10tree520p 10tree525p 10tree530p 10tree605p 10tree605posib 10tree610p 10tree615p
    10tree620p 10tree625p 10tree630p 10tree705p 10tree705posib 10tree710p 10tree715p 10tree720p
    10tree725p 10tree730p 10tree805p 10tree805posib 10tree810p 10tree815p 10tree820p 10tree825p
    10tree830p 10tree905p 10tree905posib 10tree910p 10tree915p 10tree920p 10tree925p 10tree930p
    15tree1001p 15tree1001posib 15tree101p 15tree101posib 15tree201p 15tree201posib 15tree301p
    15tree301posib 15tree401p 15tree401posib 15tree501p 15tree501posib 15tree601p 15tree601posib
    15tree701p 15tree701posib 15tree801p 15tree801posib 15tree901p 15tree901posib
  routing: >-
    normalized-s3-3-3-1pb normalized-s3-3-3-2pb normalized-s3-3-3-3pb normalized-s3-3-3-4pb
    normalized-s3-3-3-5pb normalized-s4-4-3-10pb normalized-s4-4-3-1pb normalized-s4-4-3-2pb
    normalized-s4-4-3-3pb normalized-s4-4-3-4pb normalized-s4-4-3-5pb normalized-s4-4-3-6pb
    normalized-s4-4-3-7pb normalized-s4-4-3-8pb normalized-s4-4-3-9pb
  protein: >-
    1bpi_.2knt_.g.wcnf.t 1bpi_.5pti_.g.wcnf.t 1knt_.1bpi_.g.wcnf.t 1knt_.2knt_.g.wcnf.t
    1knt_.5pti_.g.wcnf.t 1vii_.1cph_.g.wcnf.t 2knt_.5pti_.g.wcnf.t 3ebx_.1era_.g.wcnf.t
    3ebx_.6ebx_.g.wcnf.t 6ebx_.1era_.g.wcnf.t p1.wcnf.t sandiaprotein.g.wcnf.t
