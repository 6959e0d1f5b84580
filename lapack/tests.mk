# The tests of libeispack_lapack, which are for Linux, and its benchmark. `make test` has the first
# test; the other two install packages.

.PHONY: lapack-library test-lapack check-lapack test-lapack-suite test-lapack-preload bench-lapack

LAPACK_LIBRARY := $(TARGET)/stage/lapack-$(SINGLE_PROFILE)/libeispack_lapack

lapack-library:
	$(MAKE) library FLAVOUR=lapack

test-lapack:
	$(if $(IS_MACOS),,$(MAKE) check-lapack SINGLE_PROFILE=$(FLAVOUR_PROFILE))

check-lapack: library lapack-library
	lapack/tests/programs.sh $(LAPACK_LIBRARY).so $(LAPACK_LIBRARY).a $(STAGE)/$(SHARED) $(STAGE)/$(STATIC)
	@+$(call with,pkg-config cmake) lapack/tests/installed.sh "$(MAKE)" PROFILE=$(PROFILE)

test-lapack-suite: lapack-library
	lapack/tests/suite.sh $(LAPACK_LIBRARY).so

test-lapack-preload: lapack-library
	lapack/tests/preload.sh $(LAPACK_LIBRARY).so

# A benchmark of everything has the drivers too.
bench: $(if $(filter-out --publish,$(BENCH)),,bench-lapack)

bench-lapack: lapack-library
	$(MAKE) bench BENCH='--lapack $(LAPACK_LIBRARY)$(suffix $(LINK_NAME)) $(BENCH)'
