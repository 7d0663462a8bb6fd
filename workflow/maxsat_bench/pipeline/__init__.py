"""The steps of the Snakemake workflow: fetch, plan, run, examine, judge and draw."""
