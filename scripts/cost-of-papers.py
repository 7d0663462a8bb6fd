"""Says what `make papers` will cost, from the reference runs that it repeats.

python scripts/cost-of-papers.py CORES
"""

import sys

from maxsat_bench import load
from maxsat_bench.experiment.limits import format_duration, format_size
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.instances.suites import list_suites
from maxsat_bench.run.machine import usable_cores

papers = load_experiments(read_settings({"public": True}))
rows = {row for paper in papers for at in paper.sources for row in list_suites()[at.text].rows}
download = sum(pin.bytes for pin in {row.pin for row in rows})
references = [load(CONFIG_DIR.parent / "results" / "reference" / paper.name) for paper in papers]
runs = sum(map(len, references))
took = sum(table["cpu_time"].sum() for table in references)
worst = sum(table["time_limit"].sum() for table in references)
cores = min(int(sys.argv[1]), usable_cores())
print(
    f"The {len(papers)} papers download {format_size(download)} for {len(rows)} instances.\n"
    f"Their {runs:,} runs took us {format_duration(took)} of CPU time, and may take "
    f"{format_duration(worst)}: on {cores} cores, {format_duration(took / cores)} to "
    f"{format_duration(worst / cores)}.\n"
    "What is stored already is reused. Ctrl-C stops it, and `make papers` carries on."
)
