# `make` runs the default experiments, `make test` the checks, and `make bench` the benchmarks.
# `make papers` downloads the public instances, and repeats our reference runs of the five papers.

PYTHON ?= python3
CORES ?= 16
BIN := .venv/bin
export PATH := $(CURDIR)/$(BIN):$(PATH)

.PHONY: all papers install test test-tools lint bench

all: install
	$(BIN)/snakemake --cores $(CORES)

papers: install
	$(BIN)/python scripts/cost-of-papers.py $(CORES)
	$(BIN)/snakemake --cores $(CORES) --config public=true

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --compile --constraint constraints.txt \
		--editable ".[peers,slurm,notebook,test]"
	$(BIN)/python -m compileall -q solvers workflow
	$(BIN)/maxsat --compile
	$(BIN)/python -m maxsat_bench.peers --missing
	touch $@

lint: install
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
