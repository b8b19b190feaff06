# Every target sets up what it needs in .venv. Choose the interpreter with `make PYTHON=python3.13 ...`.
PYTHON ?= python3
BIN := .venv/bin
TOOL := PYTHONPATH=.:tests $(BIN)/python
SUDO := $(shell [ "$$(id -u)" = 0 ] || echo sudo)
# Installing prepares the browser runtime, which follows what rfexposure imports.
INSTALL_INPUTS := pyproject.toml site_plugins/rfdossier/browser/python.js site_plugins/rfdossier/archives.py \
  $(shell find build_support calc -name __pycache__ -prune -o -type f -print)

export NO_MKDOCS_2_WARNING := 1

.PHONY: site serve test lint benchmark engines browser

site: .venv/installed
	$(BIN)/mkdocs build --strict

serve: .venv/installed
	$(BIN)/mkdocs serve

test: lint browser
	$(BIN)/pytest --numprocesses auto

lint: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

benchmark: browser
	for benchmark in benchmarks/*.py; do $(TOOL) $$benchmark || exit; done

# Needs Debian's firefox-esr, webkit2gtk-driver, xvfb and xauth.
engines: browser
	xvfb-run --auto-servernum $(BIN)/pytest --verbose --capture=no tests/runtime/other_engines.py

# A Chromium that is already here, else Playwright's download, else the system's package.
browser: .venv/installed-dev
	$(TOOL) -m support.browser 2>/dev/null \
	  || { $(BIN)/playwright install --only-shell chromium && $(TOOL) -m support.browser; } \
	  || { $(SUDO) apt-get update && $(SUDO) apt-get install --yes chromium && $(TOOL) -m support.browser; }

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: set PYTHON.")'
	$(PYTHON) -m venv .venv

.venv/installed: $(INSTALL_INPUTS) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: $(INSTALL_INPUTS) | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/installed
