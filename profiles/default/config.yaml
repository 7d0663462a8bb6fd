# Snakemake applies this profile by itself, and `maxsat-bench run` has the same effect.

# The workflow holds a lock that dies with its process, so a crash never needs --unlock.
nolock: true
rerun-incomplete: true
# The run store knows what is finished. Snakemake need only compare times.
drop-metadata: true
rerun-triggers: mtime
scheduler: greedy
# Without source-cache, which would need a writable home folder before the Snakefile is read.
shared-fs-usage:
  - persistence
  - input-output
  - software-deployment
  - sources
  - storage-local-copies
