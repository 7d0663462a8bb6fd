# What the bare command runs. Override any key with `snakemake --config KEY=VALUE`;
# docs/reference.md lists the other keys, which are the flags of `maxsat-bench run`.

# With no experiment named, these run offline on generated instances.
default_experiments:
  - msu-2007
  - msu4-2008
  - partition-2013
  - mscg-2015
  - primal-dual-2015
  - encodings
  - encodings-pb

# With public=true and no experiment named, these run.
public_experiments: [msu-2007, msu4-2008, partition-2013, mscg-2015, primal-dual-2015]

# The time limit on generated instances.
generated_time: 2s

# On a cluster, runs are batched into jobs of about this much CPU time at worst.
# Unset, it is an hour, or as much as keeps the jobs to a thousand.
cluster_job_time:
