"""The glue between Snakemake and the rest. Each step's logic is in the package that it is about.

The rules run `steps`, and the Snakefile calls `hooks`. They talk through `work_folder`.
"""
