# make             build the libraries of FLAVOURS
# make example     build the library and run a C program
# make test        run every test; tests/tests.mk has the parts
# make install     install FLAVOURS below DESTDIR and PREFIX; `make uninstall` removes them
# make bench       time the library beside MKL, OpenBLAS and AOCL; BENCH=--help lists the options
# make bench-rust  time the Rust API beside C, faer and nalgebra; bench-python, the package beside NumPy
# make generated   rewrite include/ and docs/reference/ from src/ffi
# make run/FILE    build and run one C, C++ or Fortran program, such as run/c_tests/helpers.c

FLAVOURS ?= double single ilp64 $(wildcard lapack)
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include

CARGO ?= cargo
PYTHON ?= python3
MPICC ?= mpicc
ifeq ($(origin FC),default)
FC = gfortran
endif

# One run of make works on one flavour in one of Cargo's profiles, and calls itself for others.
FLAVOUR = double
PROFILE = release
SINGLE_PROFILE = $(PROFILE)
TARGET := $(or $(CARGO_TARGET_DIR),target)

# A flavour is made of one build of the Cargo package FRONT for each of FEATURES.
FRONT := eispack-front
FEATURES := $(FLAVOUR)
ifeq ($(FLAVOUR),double)
NAME := eispack
ABOUT := EISPACK in double precision, with 32-bit integers
else ifeq ($(FLAVOUR),single)
NAME := seispack
ABOUT := EISPACK in single precision, with 32-bit integers
MACRO := EISPACK_SINGLE
FORTRAN_KINDS := -freal-8-real-4
else ifeq ($(FLAVOUR),ilp64)
NAME := eispack64
ABOUT := EISPACK in double precision, with 64-bit integers
MACRO := EISPACK_ILP64
FORTRAN_KINDS := -fdefault-integer-8
else ifeq ($(FLAVOUR),lapack)
NAME := eispack_lapack
ABOUT := Eigenvalue and SVD drivers with the interface of LAPACK
FRONT := eispack-lapack
FEATURES := double single
# Without a version, its names stand in for those of any LAPACK.
SYMBOL_VERSION :=
else
$(error The flavours are double, single, ilp64 and lapack, not "$(FLAVOUR)")
endif

VERSION := $(shell sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q;}' Cargo.toml)
MAJOR := $(firstword $(subst ., ,$(VERSION)))
DEFINE := $(addprefix -D,$(MACRO))
SOURCES := Cargo.toml Cargo.lock build.rs $(wildcard build/*.rs */Cargo.toml */build.rs) \
    $(shell find src $(wildcard front/src lapack/src) -name '*.rs')

# The solvers are compiled once for each precision, in a directory that all its fronts share.
precision = $(if $(filter single,$(1)),single,double)
profile = $(if $(filter single,$(1)),$(SINGLE_PROFILE),$(PROFILE))
cargo_target = $(TARGET)/$(call precision,$(1))

# A packaged crate has no fronts, and exports each flavour by itself.
ifeq ($(wildcard front),)
FRONT := eispack
FEATURES := $(subst double,ffi,$(FEATURES))
endif

# Cargo's libraries, without their suffixes.
BUILT := $(foreach feature,$(FEATURES),\
    $(call cargo_target,$(feature))/$(call profile,$(feature))/lib$(subst -,_,$(FRONT)))

# STAGE holds the libraries under the names that they are installed with, and the programs that link
# them.
STAGE := $(TARGET)/stage/$(FLAVOUR)-$(if $(filter single lapack,$(FLAVOUR)),$(SINGLE_PROFILE),$(PROFILE))
STATIC := lib$(NAME).a
SYMBOL_VERSION ?= $(shell echo $(NAME) | tr a-z A-Z)_$(MAJOR)

IS_MACOS := $(filter Darwin,$(shell uname))
ifdef IS_MACOS
LINK_NAME := lib$(NAME).dylib
SONAME := lib$(NAME).$(MAJOR).dylib
SHARED := lib$(NAME).$(VERSION).dylib
SYSTEM_LIBS := -lm
else
LINK_NAME := lib$(NAME).so
SONAME := $(LINK_NAME).$(MAJOR)
SHARED := $(LINK_NAME).$(VERSION)
SYSTEM_LIBS := -lpthread -ldl -lm
endif

MAKEFLAGS += --no-print-directory --no-builtin-rules
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all library example generated bench install uninstall install-one uninstall-one

for_each_flavour = @for flavour in $(FLAVOURS); do $(MAKE) $(1) FLAVOUR=$$flavour || exit; done

all:
	+$(call for_each_flavour,library)

library: $(STAGE)/$(SHARED) $(STAGE)/$(STATIC)

example: run/examples/spring_chain.c

generated:
	$(CARGO) run --quiet --package eispack-generator

# --- The libraries ---

define cargo_build
EISPACK_BUILD_PRECISION=$(call precision,$(1)) $(CARGO) build --profile $(call profile,$(1)) \
    --target-dir $(call cargo_target,$(1)) --package $(FRONT) --features $(1)

endef

# Programs that are not installed may link Cargo's libraries from where `cargo build` leaves them.
LIBRARY_SUFFIXES := .a $(suffix $(LINK_NAME))
UNINSTALLED := $(TARGET)$(if $(MACRO),/$(FLAVOUR))/$(PROFILE)/libeispack
copy_uninstalled = mkdir -p $(dir $(UNINSTALLED)) && for suffix in $(LIBRARY_SUFFIXES); do \
    rm -f $(UNINSTALLED)$$suffix && cp $(BUILT)$$suffix $(UNINSTALLED)$$suffix || exit; done

# Cargo runs only if a source has changed, so `sudo make install` does not need it after `make`.
$(STAGE)/$(STATIC): $(SOURCES)
	$(foreach feature,$(FEATURES),$(call cargo_build,$(feature)))
	@mkdir -p $(@D)
	@$(if $(filter eispack-front,$(FRONT)),$(copy_uninstalled))
ifdef IS_MACOS
	@libtool -static -no_warning_for_no_symbols -o $@ $(BUILT:=.a)
	@nm -gUj $(BUILT:=.dylib) | sed -n 's/^_//p' | sort -u > $(STAGE)/exports
else
	@build/install/static_library.sh $@ $(BUILT:=.a)
	@nm -D --defined-only $(BUILT:=.so) | awk 'NF == 3 { print $$3 }' | sort -u > $(STAGE)/exports
endif

$(STAGE)/$(SHARED): $(STAGE)/$(STATIC)
	@build/install/shared_library.sh $(STAGE)/exports $(SONAME) "$(SYMBOL_VERSION)" \
	    $(CC) $(LDFLAGS) -o $@ $< $(SYSTEM_LIBS)
	@$(call link_names,$(@D))

link_names = ln -sf $(SHARED) "$(1)/$(SONAME)" && ln -sf $(SONAME) "$(1)/$(LINK_NAME)"

# --- Programs ---

HEADERS := eispack.h eispack_f2c.h eispack.F90
NEEDED := $(STAGE)/$(SHARED) $(wildcard include/* c_tests/*.h)
CHECKED := -Wall -Wextra -Werror -O1 -g $(DEFINE)
C_FLAGS := -std=c99 -pedantic $(CHECKED) -Iinclude
FORTRAN_FLAGS := $(CHECKED) $(FORTRAN_KINDS) -fcheck=bounds -J$(STAGE)
LINK := -L$(STAGE) -Wl,-rpath,$(abspath $(STAGE)) -l$(NAME) -lm -lpthread

# A program asks for more compiler flags with a comment such as `Flags: -fopenmp`.
own_flags = $(shell sed -n 's|^[^a-zA-Z]*c\{0,1\} *Flags: \(.*\)|\1|p' $< | sed 's| *\*/||')
compile = @mkdir -p $(@D) && $(1) $< -o $@ $(2) $(own_flags)

$(STAGE)/%.c.shared: %.c $(NEEDED)
	$(call compile,$(CC) $(C_FLAGS),$(LINK))

$(STAGE)/%.c.static: %.c $(NEEDED)
	$(call compile,$(CC) $(C_FLAGS),$(STAGE)/$(STATIC) $(SYSTEM_LIBS))

$(STAGE)/%.c.mpi: %.c $(NEEDED)
	$(call compile,$(MPICC) $(C_FLAGS),$(LINK))

$(STAGE)/%.cpp.shared: %.cpp $(NEEDED)
	$(call compile,$(CXX) -std=c++11 -pedantic $(CHECKED) -Iinclude,$(LINK))

$(STAGE)/%.f.shared: %.f $(NEEDED)
	$(call compile,$(FC) $(FORTRAN_FLAGS),$(LINK))

$(STAGE)/%.f90.shared: %.f90 $(STAGE)/eispack.o $(NEEDED)
	$(call compile,$(FC) $(FORTRAN_FLAGS),$(STAGE)/eispack.o $(LINK))

$(STAGE)/eispack.o: include/eispack.F90
	$(call compile,$(FC) -std=f2018 $(FORTRAN_FLAGS) -c)

run/%: $(STAGE)/%.shared
	$<

# --- Installation ---

LIB_TO := $(DESTDIR)$(LIBDIR)
INCLUDE_TO := $(DESTDIR)$(INCLUDEDIR)
PKG_CONFIG_TO := $(LIB_TO)/pkgconfig
CMAKE_TO := $(LIB_TO)/cmake/$(NAME)

# Outside the loader's own directories, programs are told where the library is. RPATH= prevents that.
IS_SYSTEM := $(filter /usr /usr/local,$(PREFIX))
RPATH_FLAG := -Wl,-rpath,"$${libdir}"
RPATH ?= $(if $(IS_SYSTEM),,$(RPATH_FLAG))

# pkg-config finds the directories from that of its file, so that the installation can be moved. It
# leaves the compiler's own directories out of the flags only if they are spelt in full.
relative = $(shell build/install/relative_path.sh "$(1)" "$(2)")
PC_PREFIX = $(if $(filter /usr,$(PREFIX)),/usr,$${pcfiledir}/$(call relative,$(LIBDIR)/pkgconfig,$(PREFIX)))
PC_LIBDIR = $${prefix}/$(call relative,$(PREFIX),$(LIBDIR))
PC_INCLUDEDIR = $${prefix}/$(call relative,$(PREFIX),$(INCLUDEDIR))
LIB_TO_INCLUDE = $(call relative,$(LIBDIR),$(INCLUDEDIR))
POINTER_BYTES = $(strip $(shell echo __SIZEOF_POINTER__ | $(CC) -E -P -))

FIELDS := NAME ABOUT VERSION MAJOR PC_PREFIX PC_LIBDIR PC_INCLUDEDIR LIB_TO_INCLUDE MACRO DEFINE RPATH \
    SHARED SONAME STATIC SYSTEM_LIBS POINTER_BYTES
fill_in = sed $(foreach field,$(FIELDS),-e 's|@$(field)@|$(subst &,\&,$($(field)))|g') \
    build/install/$(1) > "$(2)" && chmod 644 "$(2)"
refresh_loader = $(if $(IS_SYSTEM),$(if $(DESTDIR),,@ldconfig 2> /dev/null || true))
require_absolute = @for path in "$(LIBDIR)" "$(INCLUDEDIR)"; do case $$path in /*) ;; \
    *) echo "$$path is not absolute: give PREFIX as a path that starts with /" >&2; exit 1;; esac; done

install:
	$(require_absolute)
	+$(call for_each_flavour,install-one)
	install -d "$(INCLUDE_TO)"
	install -m 644 $(addprefix include/,$(HEADERS)) "$(INCLUDE_TO)"
	$(refresh_loader)

install-one: library
	install -d "$(PKG_CONFIG_TO)" "$(CMAKE_TO)"
	install -m 755 $(STAGE)/$(SHARED) "$(LIB_TO)"
	install -m 644 $(STAGE)/$(STATIC) "$(LIB_TO)"
	@$(call link_names,$(LIB_TO))
	@$(call fill_in,package.pc,$(PKG_CONFIG_TO)/$(NAME).pc)
	@$(call fill_in,config.cmake,$(CMAKE_TO)/$(NAME)-config.cmake)
	@$(call fill_in,config-version.cmake,$(CMAKE_TO)/$(NAME)-config-version.cmake)

# The flavours share the headers, which go with the last of them.
uninstall:
	$(require_absolute)
	+$(call for_each_flavour,uninstall-one)
	@for name in eispack seispack eispack64 eispack_lapack; do [ ! -e "$(PKG_CONFIG_TO)/$$name.pc" ] || exit 0; done; \
	    rm -f $(foreach header,$(HEADERS),"$(INCLUDE_TO)/$(header)")
	$(refresh_loader)

uninstall-one:
	rm -f $(foreach file,$(SHARED) $(SONAME) $(LINK_NAME) $(STATIC),"$(LIB_TO)/$(file)")
	rm -f "$(PKG_CONFIG_TO)/$(NAME).pc" "$(CMAKE_TO)/$(NAME)"-config*.cmake
	@[ ! -d "$(CMAKE_TO)" ] || rmdir "$(CMAKE_TO)"

# --- The benchmark ---

# A Python environment that holds the peers. One that cannot be installed is left out.
PEERS ?= $(TARGET)/peers
install_peer = $(PYTHON) -m venv $(@D) && $(@D)/bin/pip install --quiet

$(TARGET)/peers/complete:
	-$(install_peer) scipy-openblas32 && $(install_peer) mkl && touch $@

# Only the libraries that this package bundles are wanted.
$(TARGET)/peers/aocl: | $(TARGET)/peers/complete
	-$(install_peer) --no-deps aoclda && touch $@

bench: $(filter $(TARGET)/peers/%,$(PEERS)/complete $(PEERS)/aocl)
	$(CARGO) bench --quiet --bench compare -- --peers "$(PEERS)" $(BENCH)

include tests/tests.mk tests/platforms.mk tests/sanitizers.mk $(wildcard lapack/tests.mk python/tests.mk)
