# Each target does its own set-up, in .venv.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

# Homebrew's libraries are not on macOS's default search path.
BREW_LIB := $(shell command -v brew >/dev/null 2>&1 && echo "$$(brew --prefix)/lib")
RUN := $(if $(BREW_LIB),DYLD_FALLBACK_LIBRARY_PATH=$(BREW_LIB) )$(BIN)/python

# Between them these use every dependency. `make lowest LOWEST_TESTS="-n auto"` runs the whole suite.
LOWEST_TESTS ?= tests/cli tests/web/test_serving.py tests/test_api.py tests/test_calculation.py tests/job/test_dxf.py \
	tests/note/test_word.py tests/note/test_proof.py tests/forces/test_commands.py tests/forces/test_other_sheets.py \
	tests/review/test_formats.py tests/fem/test_plate.py

.DELETE_ON_ERROR:
.PHONY: demo test lint docs benchmark run-benchmarks lowest run-lowest pango

demo: $(VENV)/.installed pango
	$(RUN) -m codecheck report samples/floor-slab.yaml

test: $(VENV)/.installed-dev pango
	$(RUN) -m pytest -q -n auto

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(VENV)/.installed-dev
	$(RUN) -m tools.write_docs

# The peers pin an older Rich than import-linter takes, so they get an environment of their own.
benchmark:
	$(MAKE) VENV=.venv-benchmark run-benchmarks

run-benchmarks: $(VENV)/.installed-benchmark pango
	$(RUN) benchmarks/commands.py
	$(RUN) benchmarks/released.py
	$(RUN) benchmarks/section.py
	$(RUN) benchmarks/prestress.py
	$(RUN) benchmarks/plate.py
	$(RUN) benchmarks/forces.py
	$(RUN) benchmarks/page.py
	$(RUN) benchmarks/note.py

# Every dependency at the lowest version that pyproject.toml allows. Those have wheels for the lowest Python: use 3.11.
lowest: .venv-lowest/pins.txt
	$(MAKE) VENV=.venv-lowest PINS="-c $<" run-lowest

.venv-lowest/pins.txt: pyproject.toml
	mkdir -p $(@D)
	$(PYTHON) tools/lowest.py >$@

run-lowest: demo $(VENV)/.installed-dev
	$(RUN) -m codecheck report samples/drawn-floor.yaml -o $(VENV)/floor.pdf --detail brief
	$(RUN) -m pytest -q $(LOWEST_TESTS)

pango: $(VENV)/.installed
	@$(RUN) -c "import weasyprint" >/dev/null 2>&1 || sh tools/install-pango.sh

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'codecheck needs Python 3.11 or later: make PYTHON=python3.11')"
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install -q $(PINS) -e .
	touch $@

$(VENV)/.installed-%: $(VENV)/.installed
	$(BIN)/python -m pip install -q $(PINS) -e ".[$*]"
	touch $@
