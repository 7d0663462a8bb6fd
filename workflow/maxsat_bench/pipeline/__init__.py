"""The glue between Snakemake and the rest. Each step's logic is in the package that it is about.

The rules ask `graph` for their files, and run `steps`. The Snakefile's handlers call `hooks`.
"""
