# `make` runs the default experiments, `make test` the checks, and `make bench` the benchmarks.
# `make papers` downloads the public instances, and repeats our reference runs of the five papers.

PYTHON ?= python3
CORES ?= 16
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: all papers install kernels bytecode test test-tools lint bench

all: install
	$(BIN)/snakemake --cores $(CORES)

papers: install
	$(BIN)/python scripts/cost-of-papers.py $(CORES)
	$(BIN)/snakemake --cores $(CORES) --config public=true

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --no-compile --editable ".[peers,slurm,notebook]"
	$(MAKE) --no-print-directory --jobs 2 kernels bytecode
	$(BIN)/python -m maxsat_bench.peers --missing
	touch $@

# No measured run should pay for compiling either of these.
kernels:
	$(BIN)/maxsat --compile

# Some libraries ship files that are not meant to compile.
bytecode:
	$(BIN)/python -m compileall -qq solvers workflow .venv/lib || true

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
