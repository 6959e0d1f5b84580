# The checks of linking and threads on Linux, which are parts of `make test`.

.PHONY: test-static test-threads

test-static: library
	@$(if $(IS_MACOS),true,$(call with,$(FC)) tests/platforms/static.sh $(STAGE)/$(STATIC))

test-threads: library
	@$(if $(IS_MACOS),true,tests/platforms/threads.sh $(STAGE)/$(SHARED))
