# The parts of `make test`. Each can be run alone, as in `make test-c`.

# The first two groups share no build, and run side by side. The last needs the builds of both.
RUST_PARTS := $(addprefix test-,rust declarations generated)
LIBRARY_PARTS := $(addprefix test-,c fortran flang flavours static threads examples $(wildcard lapack) \
    install $(wildcard python))
LAST_PARTS := test-docs test-bench
PARTS := $(RUST_PARTS) $(LIBRARY_PARTS) $(LAST_PARTS)
.PHONY: test $(PARTS)

C_TESTS := $(if $(IS_MACOS),$(shell grep -L 'Needs: Linux' c_tests/*.c),$(wildcard c_tests/*.c))
FORTRAN_TESTS := $(wildcard fortran_examples/*.f fortran_examples/*.f90)
# Without AVX-512, the AVX2 kernels are those that a test gets anyway.
LOWER_KERNELS := $(if $(shell grep -ls avx512f /proc/cpuinfo),avx2) portable

# Single precision differs from double in its types alone, so it is tested unoptimised, which
# compiles in a quarter of the time. FLAVOUR_PROFILE=release tests what is installed.
FLAVOUR_PROFILE ?= quick

# $(call with,TOOLS) starts a command that is noted as skipped if one of the tools is missing.
export SKIPPED := $(abspath $(TARGET))/skipped-tests
export CARGO CC CXX FC PYTHON
with = tests/with_tools.sh $@ '$(1)'

run_parts = (for part in $(1); do echo "== $$part"; $(MAKE) $$part || exit; done)

test:
	@mkdir -p $(TARGET) && rm -f "$(SKIPPED)"
	@if ! command -v $(FC) > /dev/null && command -v apt-get > /dev/null && [ "$$(id -u)" = 0 ]; then \
	    apt-get update -qq && apt-get install -qq -y --no-install-recommends gfortran || true; fi
	@+$(call run_parts,$(RUST_PARTS)) > $(TARGET)/rust-tests.log 2>&1 & rust=$$!; trap 'kill 0' INT; \
	    $(call run_parts,$(LIBRARY_PARTS)); library=$$?; \
	    wait $$rust; rust=$$?; cat $(TARGET)/rust-tests.log; [ $$rust$$library = 00 ] || \
	    { echo "Failed: the Rust parts with $$rust, the library's with $$library"; exit 1; }
	@+$(call run_parts,$(LAST_PARTS))
	@if [ -s "$(SKIPPED)" ]; then echo "Passed, but for these:"; cat "$(SKIPPED)"; [ -z "$$CI" ]; \
	    else echo "All tests passed."; fi

# A packaged crate has the generated files without their generator.
test-generated:
	$(if $(wildcard build/generator),$(CARGO) test --quiet --package eispack-generator)

test-declarations:
	tests/declarations.sh $(TARGET)/declarations

# These call the compiled solvers in double precision alone. The unit tests and the doctests compile
# what they need in single.
test-rust test-docs test-bench: export EISPACK_BUILD_PRECISION := double

# The unit tests go through all the kernels themselves. One test, of order 2800, is not repeated.
test-rust:
	$(CARGO) test --profile unit --no-default-features --quiet --lib
	$(CARGO) test --release --quiet --test '*'
	$(CARGO) test --release --quiet --doc
	@for kernels in $(LOWER_KERNELS); do echo "With the $$kernels kernels"; \
	    EISPACK_KERNELS=$$kernels $(CARGO) test --release --quiet --test '*' -- \
	    --skip all_vectors_come_back || exit; done

# A test that cannot run under Valgrind says `Valgrind: no` in a comment.
test-c: $(C_TESTS:%=check/%)
	@+$(call with,valgrind) $(MAKE) $(addprefix valgrind/,$(shell grep -L 'Valgrind: no' $(C_TESTS)))

check/%: $(STAGE)/%.shared $(STAGE)/%.static
	@echo "$*: shared, static, and with each of the lower kernels"
	@$(STAGE)/$*.shared && $(STAGE)/$*.static
	@for kernels in $(LOWER_KERNELS); do EISPACK_KERNELS=$$kernels $< || exit; done

# Valgrind has no AVX-512. Version 3.19 also lacks a form of vmovq that a compiler may use with AVX2;
# VALGRIND_KERNELS=portable gets round that.
VALGRIND_KERNELS ?= avx2

valgrind/%: $(STAGE)/%.shared
	EISPACK_KERNELS=$(VALGRIND_KERNELS) valgrind --quiet --error-exitcode=1 --leak-check=full $<

test-fortran:
	@+$(call with,$(FC)) $(MAKE) $(FORTRAN_TESTS:%=run/%)

# Flang takes none of gfortran's checks, and its module files are its own.
FLANG ?= $(firstword $(foreach name,flang flang-new flang-new-19,$(shell command -v $(name))) flang)

test-flang:
	@+$(call with,$(FLANG)) $(MAKE) $(FORTRAN_TESTS:%=run-flang/%)

$(STAGE)/flang/eispack.o: include/eispack.F90
	@mkdir -p $(@D) && $(FLANG) -Werror $(DEFINE) -J$(@D) -c $< -o $@

run-flang/%: % $(STAGE)/flang/eispack.o $(NEEDED)
	@$(FLANG) -J$(STAGE)/flang $< $(STAGE)/flang/eispack.o -o $(STAGE)/flang/$(*F).out $(LINK)
	$(STAGE)/flang/$(*F).out

test-flavours:
	$(MAKE) test-fortran FLAVOUR=single PROFILE=$(FLAVOUR_PROFILE)
	$(MAKE) test-fortran FLAVOUR=ilp64

# Open MPI wants leave to run as root, and to start more processes than there are cores.
MPIRUN ?= env OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 \
    OMPI_MCA_rmaps_base_oversubscribe=1 OMPI_MCA_btl=self,vader mpirun -np 2

run-mpi/%: $(STAGE)/%.mpi
	$(MPIRUN) $<

# MPI is optional even where CI is set.
test-examples: example
	@+$(call with,$(CXX)) $(MAKE) run/examples/polynomial_roots.cpp
	@+$(call with,$(FC)) $(MAKE) run/examples/sweep_openmp.f90
	@+SKIPPED=/dev/null $(call with,$(MPICC) mpirun) $(MAKE) run-mpi/examples/sweep_mpi.c
	@$(call with,numpy) $(PYTHON) examples/from_numpy.py $(STAGE)/$(SHARED)

test-install: library
	@+$(call with,$(FC) pkg-config cmake) tests/installation/run.sh "$(MAKE)" $(FLAVOUR_PROFILE)

test-docs: library
	$(CARGO) build --release --quiet
	@+$(call with,$(CXX) $(FC) pkg-config cmake numpy) \
	    tests/doc_samples.sh "$(MAKE)" $(TARGET)/release README.md $(filter-out %/python.md,$(wildcard docs/*.md))

# The benchmark checks the answers that it times. This keeps it working, and judges no time.
test-bench:
	$(MAKE) bench PEERS=none BENCH='--rounds 1 --up-to 20 --output $(TARGET)/bench-test'

include tests/rust.mk
