import sys

from maxsat_bench.cli import main

sys.exit(main())
