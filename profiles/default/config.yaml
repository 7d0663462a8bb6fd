# Snakemake applies this profile by itself, and `maxsat-bench run` passes the same flags.

# The workflow holds a lock that dies with its process, so a crash never needs --unlock.
nolock: true
rerun-incomplete: true
# The run store knows what is finished. Snakemake need only compare times.
drop-metadata: true
rerun-triggers: mtime
scheduler: greedy
