# Snakemake applies this profile by itself, and `maxsat-bench run` has the same effect.

# The workflow holds a lock that dies with its process, so a crash never needs --unlock.
nolock: true
rerun-incomplete: true
# Without `input`: shards are named after the runs that were missing, which says nothing of results.
rerun-triggers: [mtime, params, code, software-env]
scheduler: greedy
# Without source-cache, which would need a writable home folder before the Snakefile is read.
shared-fs-usage:
  - persistence
  - input-output
  - software-deployment
  - sources
  - storage-local-copies
