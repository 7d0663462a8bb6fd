# Published tables of runs, by name. Each of `each` fills in the name, title and path of one table.
# The addresses are pinned to a commit, and have not been tried against the real servers.

- name: mse17-exact-{kind}
  title: MaxSAT Evaluation 2017, exact track, {kind}
  base: &site https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/
  path: 2017/results/complete/{kind}/table-all.html
  time: 3600
  each: &kinds
    - {kind: unweighted, kinds: [plain, partial]}
    - {kind: weighted, kinds: [weighted]}

- name: mse18-exact-{kind}
  title: MaxSAT Evaluation 2018, exact track, {kind}
  base: *site
  path: 2018/results/complete/{kind}/table-all.html
  time: 3600
  each: *kinds

- name: mse19-exact-{kind}
  title: MaxSAT Evaluation 2019, exact track, {kind}
  base: *site
  path: 2019/results/complete/{kind}/table-all.html
  time: 3600
  each: *kinds

- name: mse20-exact-{kind}
  title: MaxSAT Evaluation 2020, exact track, {kind}
  base: *site
  path: 2020/results/complete/{kind}/table-all.html
  time: 3600
  each: *kinds

- name: mse21-exact-{kind}
  title: MaxSAT Evaluation 2021, exact track, {kind}
  base: *site
  path: 2021/results/complete/{kind}/table-all.html
  time: 3600
  each: *kinds

- name: mse22-exact-{kind}
  title: MaxSAT Evaluation 2022, exact track, {kind}
  base: *site
  path: 2022/results/complete/{kind}/table-all.html
  time: 3600
  each: *kinds

- name: mse23-exact-{kind}
  title: MaxSAT Evaluation 2023, exact track, {kind}
  base: *site
  path: 2023/results/exact/{kind}/table-all.html
  time: 3600
  each: *kinds

- name: mse24-exact-{kind}
  title: MaxSAT Evaluation 2024, exact track, {kind}
  base: *site
  path: 2024/results/exact/{kind}.csv
  time: 3600
  each: *kinds

- name: mse17-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2017, anytime track, {kind}, {time} s
  base: *site
  path: 2017/results/incomplete/{kind}-{time}s/table-extended-incomplete-{kind}-{time}s.html
  anytime: true
  each: &kinds-and-times
    - {kind: unweighted, kinds: [plain, partial], time: 60}
    - {kind: unweighted, kinds: [plain, partial], time: 300}
    - {kind: weighted, kinds: [weighted], time: 60}
    - {kind: weighted, kinds: [weighted], time: 300}

- name: mse18-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2018, anytime track, {kind}, {time} s
  base: *site
  path: 2018/results/incomplete/{kind}-{time}s/table-all.html
  anytime: true
  each: *kinds-and-times

- name: mse19-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2019, anytime track, {kind}, {time} s
  base: *site
  path: 2019/results/incomplete/{kind}-{time}s/table-all.html
  anytime: true
  each: *kinds-and-times

- name: mse20-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2020, anytime track, {kind}, {time} s
  base: *site
  path: 2020/results/incomplete/{kind}-{time}s/table-all.html
  anytime: true
  each: *kinds-and-times

- name: mse21-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2021, anytime track, {kind}, {time} s
  base: *site
  path: 2021/results/incomplete/{kind}-{time}s/table-all.html
  anytime: true
  each: *kinds-and-times

- name: mse22-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2022, anytime track, {kind}, {time} s
  base: *site
  path: 2022/results/incomplete/{kind}-{time}s/table-all.html
  anytime: true
  each: *kinds-and-times

# 2023 is left out: at this commit, its four anytime pages are copies of those of 2024.
- name: mse24-anytime-{kind}-{time}s
  title: MaxSAT Evaluation 2024, anytime track, {kind}, {time} s
  base: *site
  path: 2024/results/anytime/{kind}-{time}s-table-all.html
  anytime: true
  each: *kinds-and-times

- name: aslib-{short}
  title: ASlib scenario {scenario}
  base: https://raw.githubusercontent.com/coseal/aslib_data/551b22beef8df17de59286b4822ef720e0aa4d6f/
  path: "{scenario}/algorithm_runs.arff"
  each:
    - {short: maxsat12-pms, scenario: MAXSAT12-PMS, kinds: [partial], time: 2100}
    - {short: maxsat15-pms-indu, scenario: MAXSAT15-PMS-INDU, kinds: [partial], time: 1800}
    - {short: maxsat-pms-2016, scenario: MAXSAT-PMS-2016, kinds: [partial], time: 1800}
    - {short: maxsat-wpms-2016, scenario: MAXSAT-WPMS-2016, kinds: [weighted], time: 1800}
