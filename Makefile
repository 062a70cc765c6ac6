# Every target sets up .venv by itself. Choose the interpreter with `make test PYTHON=python3.13`.
PYTHON ?= $(shell for python in python3 python3.13 python3.12 python3.11 python; do \
	$$python -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$python && break; done)
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL = $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test sweep gallery bench site test-site

run: $(VENV)/.run
	$(BIN)/poncelet draw figures/handbook-active.toml -o wall.svg

test: $(VENV)/.dev
	$(BIN)/python tests/support/browser.py
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pytest -n auto

sweep: $(VENV)/.dev
	$(BIN)/pytest -n auto -m 'sweep and not site'

gallery: $(VENV)/.dev
	$(BIN)/python figures/redraw.py
	$(BIN)/python docs/tables.py

# The first build compiles for some minutes, into the user's cache. See docs/page.md.
site: $(VENV)/.dev
	$(BIN)/python site-build/build.py site

test-site: site
	$(BIN)/python tests/support/browser.py
	$(BIN)/pytest -m 'site and not sweep'

# `make bench ONLY=warm_draw` picks benchmarks by name.
bench: $(VENV)/.dev
	$(BIN)/python tests/benchmarks/run.py $(ONLY)

$(VENV)/.created:
	$(or $(PYTHON),$(error Poncelet needs Python 3.11 or newer)) -m venv $(VENV)
	touch $@

$(VENV)/.run: pyproject.toml constraints.txt | $(VENV)/.created
	$(INSTALL) --editable .
	touch $@

$(VENV)/.dev: pyproject.toml constraints.txt | $(VENV)/.created
	$(INSTALL) --editable '.[all,dev]'
	touch $@ $(VENV)/.run
