# `make` runs the default experiments, `make test` the checks, and `make bench` the benchmarks.
# `make papers` downloads the public instances, and repeats our reference runs of the five papers.

PYTHON ?= python3
CORES ?= 16
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: all papers install kernels packages test test-tools lint bench

all: install
	$(BIN)/snakemake --cores $(CORES)

papers: install
	$(BIN)/python scripts/cost-of-papers.py $(CORES)
	$(BIN)/snakemake --cores $(CORES) --config public=true

install: .venv/installed

# The pinned pip resolves faster than Python's own. What compiling the kernels imports comes first,
# so that they compile while the rest installs.
.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) pip
	$(INSTALL) --no-compile numba python-sat scipy
	$(MAKE) --no-print-directory --jobs 2 kernels packages
	$(BIN)/python -m maxsat_bench.peers --missing
	touch $@

# No measured run should pay for compiling kernels or bytecode.
kernels:
	PYTHONPATH=solvers $(BIN)/python -m maxsat --compile

# Some libraries ship files that are not meant to compile, and their tests are never imported.
packages:
	$(INSTALL) --no-compile --editable ".[peers,slurm,notebook]"
	$(BIN)/python -m compileall -qq -x '/tests/' solvers workflow .venv/lib || true

.venv/test-installed: .venv/installed
	$(INSTALL) --editable ".[test]"
	touch $@

lint: .venv/test-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

test-tools:
	scripts/install-test-tools.sh

test:
	$(MAKE) --no-print-directory --jobs 2 lint test-tools
	$(BIN)/maxsat --compile
	$(BIN)/pytest --numprocesses 2 --dist worksteal -ra

# A missed target fails the rule, but only after every benchmark has run.
bench: install
	missed=0; for name in reading start_up growth encoding_speed deep_circuits claim_tests; do \
		$(BIN)/python benchmarks/$$name.py || missed=1; \
	done; exit $$missed
