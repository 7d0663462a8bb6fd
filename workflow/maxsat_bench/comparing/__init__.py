"""Two results folders side by side: did a change make a solver wrong, or slower?"""

from maxsat_bench.comparing.lining_up import NEW, line_up_folders
from maxsat_bench.comparing.printing import describe_change, describe_wrong
from maxsat_bench.comparing.testing import judge_change

__all__ = ["NEW", "describe_change", "describe_wrong", "judge_change", "line_up_folders"]
