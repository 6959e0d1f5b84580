# The tests of the Python package, and its benchmark. `make test` has the first test; the other two
# targets compile the solvers with optimisation.

.PHONY: python-package test-python test-python-install bench-python

# The package is staged without maturin. It is unoptimised, as NumPy's crate changes the features of
# the solvers' dependencies, and so cannot share a build with the other fronts.
PYTHON_PROFILE ?= quick
PYTHON_STAGE := $(TARGET)/stage/python-$(PYTHON_PROFILE)
PYTHON_BUILD := $(TARGET)/python-build

python-package:
	EISPACK_BUILD_PRECISION=double $(CARGO) rustc --quiet --profile $(PYTHON_PROFILE) \
	    --target-dir $(PYTHON_BUILD) --package eispack-python \
	    $(if $(IS_MACOS),-- -C link-arg=-undefined -C link-arg=dynamic_lookup)
	@rm -rf $(PYTHON_STAGE) && mkdir -p $(PYTHON_STAGE) && cp -R python/eispack $(PYTHON_STAGE)
	@cp $(PYTHON_BUILD)/$(PYTHON_PROFILE)/libeispack_python$(suffix $(LINK_NAME)) \
	    $(PYTHON_STAGE)/eispack/_native.abi3.so

test-python test-docs: export PYTHONPATH := $(abspath $(PYTHON_STAGE))
test-python test-docs: python-package

test-python:
	python/tests/run.sh $(TARGET)/python-tests

test-python-install:
	python/tests/installed.sh $(TARGET)/python-install

bench-python:
	$(MAKE) python-package PYTHON_PROFILE=release
	PYTHONPATH=$(abspath $(TARGET))/stage/python-release $(PYTHON) benches/stacks.py $(BENCH)
