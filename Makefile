PYTHON ?= python3
BIN := .venv/bin
RUNTIME := .venv/.runtime
DEVELOP := .venv/.develop
SPECS ?= specs/*.yaml specs/*/house.yaml

# Runs a command on each $$spec, with its package's folder in $$folder. One that fails stops no other.
define for_each_spec
	@worst=0; for spec in $(SPECS); do \
		[ -f "$$spec" ] || continue; \
		folder=$$(dirname "build/$${spec#specs/}"); \
		$(1) || { status=$$?; [ $$status -le 3 ] || exit $$status; \
			[ $$status -le $$worst ] || worst=$$status; }; \
		echo; \
	done; exit $$worst
endef

.PHONY: report check diff test lint verify bench clean

# Paper is slow, so these examples get HTML alone. `make report UNPRINTED=` prints all.
UNPRINTED ?= specs/bermed.yaml specs/frame.yaml specs/walkout.yaml specs/hillside/house.yaml
paper = $$(case " $(UNPRINTED) " in *" $$spec "*) echo --html-only ;; *) echo --drawings ;; esac)

report: $(RUNTIME)
	$(call for_each_spec,$(BIN)/rcspec report "$$spec" -o "$$folder" $(paper) --snapshot --if-changed)

check: $(RUNTIME)
	$(call for_each_spec,$(BIN)/rcspec check "$$spec" --snapshot)

diff: $(RUNTIME)
	$(call for_each_spec,$(BIN)/rcspec diff "$$spec")

test: $(DEVELOP)
	$(BIN)/pytest -q -n auto --dist loadgroup

lint: $(DEVELOP)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

verify: $(DEVELOP)
	$(BIN)/python -m tools.verify

bench: $(DEVELOP)
	$(BIN)/python -m tools.bench $(ROWS)

clean:
	rm -rf build dist

$(RUNTIME): pyproject.toml
	[ -x $(BIN)/python ] || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q --disable-pip-version-check -e .
	$(BIN)/python -m compileall -q rcspec
	@sh tools/pdf-libraries.sh $(BIN)/python
	@touch $@

$(DEVELOP): $(RUNTIME)
	$(BIN)/python -m pip install -q --disable-pip-version-check -e '.[dev]'
	@touch $@
