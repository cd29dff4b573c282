# Each target sets up .venv when it needs to. PYTHON names the Python 3.11 or newer to build it with.
PYTHON ?= python3
CORPORA ?= ../shared/corpora
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --editable
export OPENBLAS_NUM_THREADS := 1

.PHONY: demo test lint bench

demo: .venv/base
	@$(BIN)/linas demo

test: .venv/dev
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/base
	$(INSTALL) ".[bench,fluent]"
	$(BIN)/python -m benchmarks.speed $(CORPORA)
	$(BIN)/python -m benchmarks.fluent $(CORPORA)

.venv/base: pyproject.toml
	$(PYTHON) -m venv .venv
	$(INSTALL) .
	@touch $@

.venv/dev: .venv/base
	$(INSTALL) ".[all,dev]"
	@touch $@
