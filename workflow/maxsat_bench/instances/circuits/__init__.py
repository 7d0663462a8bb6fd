"""Design-debugging instances from gate-level netlists. They are not the instances of any paper."""

from maxsat_bench.instances.circuits.bench import is_netlist_name
from maxsat_bench.instances.circuits.sizes import USUAL_TRACES
from maxsat_bench.instances.circuits.writing import debugging_family, instances_of

__all__ = ["USUAL_TRACES", "debugging_family", "instances_of", "is_netlist_name"]
