PYTHON ?= python3
BIN := .venv/bin
# pip does this for a wheel, but not for a checkout, and Python may be told to keep no bytecode.
COMPILE := $(BIN)/python -m compileall -q generator

.PHONY: site serve test lint bench picture

site: .venv/.site
	$(BIN)/lishu build $(YEARS)

serve: .venv/.site
	$(BIN)/lishu serve $(YEARS)

test: .venv/.dev
	$(COMPILE)
	$(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder

lint: .venv/.dev node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

bench: .venv/.dev
	$(COMPILE)
	$(BIN)/python tools/bench.py

picture: .venv/.dev
	$(BIN)/python tools/picture.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "lishu needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.site: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	$(COMPILE)
	@touch $@

.venv/.dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(COMPILE)
	@touch $@ .venv/.site

node_modules: package-lock.json
	npm ci --no-audit --no-fund
	@touch $@
