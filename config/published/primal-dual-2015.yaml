source: >-
  N. Bjørner and N. Narodytska, Maximum Satisfiability Using Cores and Correction Sets, 2015
machine: AMD Opteron, 2.1 GHz
limits: {time: 3600, memory_mb: 3584}
solvers: {pd-min: PD-min, pd: PD, maxres: eva, oll: msuoll, bcd2: msunc, wpm1: WPM1-2013}
# The paper gives neither the names of its instances nor the sizes of its families.
families:
  haplotyping: {folders: [haplotyping-pedigrees]}
  hs-time.: {folders: ["hs-timetabling*"]}
  packup: {folders: ["packup-*"]}
  pref. plan.: {folders: [preference-planning]}
  upgrad.: {folders: ["upgradeability*"]}
  wcsp.dir: {folders: ["*spot5-dir", dir]}
  wcsp.log: {folders: ["*spot5-log", log]}
  mesat: {folders: ["*-mesat"]}
  sugar: {folders: ["*-sugar"]}
  fir: {folders: [bcp-fir]}
  simp: {folders: ["*-simp"]}
  su: {folders: ["*-su"]}
  msp: {folders: [bcp-msp]}
  mtg: {folders: [bcp-mtg]}
  syn: {folders: [bcp-syn]}
  circuit.: {folders: [circuit-trace-compaction]}
  close sol.: {folders: [close-solutions]}
  hap.-assem.: {folders: [haplotype-assembly]}
  nencdr: {folders: ["*-nencdr"]}
  nlogencdr: {folders: ["*-nlogencdr"]}
  routing: {folders: [pbo-routing]}
  Mult. path: {folders: ["*multiple-path"]}
  One path: {folders: ["*one-path"]}
  circuit-deb.: {folders: ["circuit*debugging*"]}
  sean-safarpour: {folders: ["*safarpour*"]}
tables:
  table1:
    kind: pairwise
    label: Table 1
    columns: &six [pd-min, pd, maxres, oll, bcd2, wpm1]
    rows:
      pd-min: [null, 21, 61, 87, 191, 199]
      pd: [5, null, 46, 78, 174, 184]
      maxres: [7, 8, null, 58, 158, 144]
      oll: [3, 10, 28, null, 117, 134]
      bcd2: [3, 2, 24, 13, null, 110]
      wpm1: [2, 3, 1, 21, 101, null]
  table2:
    kind: by-family
    label: Table 2
    note: The row packup is printed as "pickup".
    columns: *six
    measures: [solved, mean_time]
    rows:
      haplotyping: [98, 51.1, 97, 19.0, 95, 32.8, 97, 370.6, 60, 589.8, 92, 130.6]
      hs-time.: [1, 176.0, 1, 342.0, 2, 1202.0, 1, 123.0, 1, 1130.0, 0, 0.0]
      packup: [97, 16.5, 95, 35.6, 89, 45.1, 69, 170.4, 28, 208.5, 90, 26.3]
      pref. plan.: [29, 51.1, 29, 36.6, 29, 125.6, 27, 230.0, 28, 175.3, 27, 58.1]
      timetabling: [12, 618.8, 13, 554.7, 11, 285.1, 10, 616.7, 8, 272.5, 8, 687.5]
      upgrad.: [100, 1.2, 100, 0.9, 100, 44.1, 100, 128.4, 100, 128.2, 100, 6.2]
      wcsp.dir: [14, 1.6, 14, 1.2, 14, 5.9, 14, 95.4, 11, 35.2, 14, 124.4]
      wcsp.log: [14, 12.5, 13, 378.3, 14, 90.3, 14, 37.6, 12, 316.8, 14, 527.6]
    total: [365, 43.9, 362, 52.1, 354, 62.3, 332, 225.6, 248, 267.9, 345, 90.4]
  table3:
    kind: by-family
    label: Table 3
    columns: *six
    measures: [solved, mean_time]
    rows:
      aes: [1, 1.0, 1, 1.0, 1, 0.0, 1, 24.0, 1, 658.0, 0, 0.0]
      mesat: [11, 584.7, 11, 530.5, 11, 661.8, 8, 973.1, 10, 1021.5, 5, 1574.8]
      sugar: [12, 294.8, 12, 346.3, 12, 342.8, 11, 729.5, 11, 732.7, 8, 1551.1]
      fir: [29, 234.1, 29, 205.6, 32, 63.1, 31, 18.4, 31, 28.8, 31, 44.6]
      simp: [9, 149.6, 9, 66.2, 9, 94.0, 9, 285.2, 9, 415.0, 9, 381.4]
      su: [32, 75.4, 33, 178.1, 31, 82.5, 32, 214.8, 33, 443.4, 27, 212.3]
      msp: [21, 98.6, 19, 164.5, 8, 1300.9, 14, 356.1, 19, 290.7, 2, 93.0]
      mtg: [30, 3.8, 30, 9.3, 30, 1.0, 30, 3.8, 30, 2.6, 30, 10.5]
      syn: [20, 94.8, 19, 230.4, 16, 19.8, 15, 94.1, 14, 137.5, 15, 264.0]
      circuit.: [4, 114.8, 4, 202.0, 4, 317.8, 4, 592.0, 4, 191.5, 4, 297.0]
      close sol.: [49, 281.6, 50, 94.6, 49, 288.9, 38, 540.9, 26, 413.8, 25, 415.2]
      des: [37, 371.2, 32, 355.4, 30, 345.6, 35, 576.4, 31, 657.8, 19, 177.9]
      hap.-assem.: [5, 15.8, 5, 12.0, 5, 4.0, 5, 17.6, 4, 86.8, 5, 5.6]
      hs-time.: [1, 149.0, 1, 120.0, 1, 146.0, 1, 63.0, 1, 45.0, 0, 0.0]
      mbd: [42, 82.3, 39, 23.0, 41, 84.9, 43, 137.5, 37, 484.6, 36, 180.7]
      packup: [40, 12.7, 40, 8.9, 40, 16.7, 40, 136.6, 40, 418.0, 40, 10.8]
      nencdr: [25, 134.3, 25, 486.2, 23, 415.0, 21, 763.0, 25, 461.3, 15, 271.7]
      nlogencdr: [25, 25.4, 25, 251.6, 25, 230.2, 25, 421.9, 25, 104.3, 17, 399.9]
      routing: [15, 4.5, 15, 0.2, 15, 0.1, 15, 1.3, 15, 1.3, 15, 8.3]
      protein ins: [6, 1412.2, 3, 291.0, 2, 50.5, 3, 822.3, 3, 512.3, 2, 164.5]
      Mult. path: [36, 250.3, 33, 1102.2, 21, 400.0, 30, 971.2, 26, 1249.3, 3, 121.7]
      One path: [25, 15.0, 25, 45.3, 23, 145.3, 25, 42.6, 25, 142.5, 9, 2759.2]
    total: [475, 165.7, 460, 229.1, 429, 197.7, 436, 335.4, 420, 391.5, 317, 295.7]
  table4:
    kind: by-family
    label: Table 4
    columns: *six
    measures: [solved, mean_time]
    rows:
      circuit-deb.: [3, 177.3, 3, 33.3, 3, 16.7, 2, 49.0, 2, 35.0, 2, 838.5]
      sean-safarpour: [34, 241.6, 36, 223.7, 37, 348.6, 23, 206.5, 19, 105.4, 16, 177.6]
    total: [37, 236.4, 39, 209.1, 40, 323.7, 25, 193.9, 21, 98.7, 18, 251.1]
