instances: [instances]
solvers:
  - {name: right, command: [./answer.sh, "01"], statistics: {width: 'width (\d+)'}}
  - {name: wrong, command: [./answer.sh, "10"]}
limits: {time: 5s, memory: 1GB}
