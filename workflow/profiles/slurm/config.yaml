# maxsat-bench run NAME -- --profile slurm
#
# Only solver runs are submitted. The workflow derives each job's time and memory from the limits.
# docs/clusters.md says how to name a partition and an account.
executor: slurm
jobs: 100
# A file written on a node can take this many seconds to show on the submitting host.
latency-wait: 60
# A job that was pre-empted or lost its node carries on from the runs that it had stored.
retries: 2
keep-going: true
# squeue needs no accounting database. The plugin turns to sacct if Slurm forgets jobs too soon.
slurm-status-command: squeue
