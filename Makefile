PYTHON ?= python3
BIN := .venv/bin
BUILT := .venv/.built

.PHONY: build demo bench test soak lint wheel clean

build: $(BUILT)

$(BUILT): pyproject.toml hatch_build.py hatch_native.py jvm/pom.xml $(wildcard jvm/src/main/java/guideforce/*.java) $(shell find examples/server securibench -name "*.java")
	@command -v javac >/dev/null || { echo "GuideForce needs a JDK: install JDK 17 or later and put javac on PATH." >&2; exit 2; }
	@command -v mvn >/dev/null || { echo "GuideForce needs Maven to build: install it and put mvn on PATH." >&2; exit 2; }
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || { echo "GuideForce needs Python 3.11 or later: run make PYTHON=python3.11." >&2; exit 2; }
	@echo "Building into .venv. The first time, pip and Maven download for a few minutes."
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	$(BIN)/python -m compileall -q guideforce
	@touch $@

demo: build
	$(BIN)/guideforce demo

bench: build
	$(BIN)/python -m benchmarks.bench $(BENCH_FLAGS)

test: build
	$(BIN)/pytest $(PYTEST_FLAGS)

soak: build
	$(BIN)/python -m tests.soak $(SOAK_FLAGS)

lint: build
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	javac -Xlint:all,-path,-classfile -Werror -cp 'guideforce/frontend/jars/*' -d build/lint jvm/src/main/java/guideforce/*.java

wheel: build
	$(BIN)/pip wheel --quiet --no-deps --wheel-dir dist .

clean:
	rm -rf .venv build dist jvm/target guideforce/frontend/jars guideforce/data
