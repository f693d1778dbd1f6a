PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
LOCK := uv pip compile --quiet --universal --generate-hashes --no-header --python-version 3.11 pyproject.toml

.PHONY: site serve test quick test-engine lint wheel-check benchmark lock clean

site: .venv/.site
	$(BIN)/spektra build

serve: site
	$(BIN)/spektra serve

test: .venv/.dev
	$(BIN)/python tests/install_browser.py
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile

# For everyday work: the engine, the promises and the texts, with no site and no browser.
quick: .venv/.dev
	$(BIN)/python -m pytest --numprocesses 2 tests/engine tests/released tests/site/test_texts.py engine

# The engine's tests as the Pyodide workflow runs them: without the site or any of its dependencies.
test-engine: .venv/.dev
	$(BIN)/python -m pytest --engine-only --numprocesses 2 tests/engine

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python -m spektra_site.bundle check

wheel-check: .venv/.dev
	$(BIN)/python scripts/check_wheel.py

benchmark: .venv/.dev
	$(BIN)/python -m benchmarks

# Needs uv. Run it after changing a dependency in pyproject.toml.
lock:
	$(LOCK) --group build --output-file requirements/site.txt
	$(LOCK) --group build --group dev --constraint requirements/site.txt --output-file requirements/dev.txt

clean:
	rm -rf build dist site

.venv/.site: requirements/site.txt pyproject.toml
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed')"
	$(PYTHON) -m venv .venv
	$(PIP) --require-hashes -r requirements/site.txt
	$(PIP) --no-deps --no-build-isolation -e .
	touch $@

.venv/.dev: requirements/dev.txt .venv/.site
	$(PIP) --require-hashes -r requirements/dev.txt
	touch $@
