# The checks of linking and threads on Linux, which are parts of `make test`.

.PHONY: test-static test-threads

test-static: library
	@$(if $(IS_MACOS),true,$(call with,$(FC)) tests/platforms/static.sh $(STAGE)/$(STATIC))

test-threads: library
	@$(if $(IS_MACOS),true,tests/platforms/threads.sh $(STAGE)/$(SHARED))

# The checks on other platforms, which take too long for `make test`. docs/platforms.md has more.

.PHONY: test-aarch64 test-windows check-platforms

test-aarch64:
	tests/platforms/aarch64.sh

test-windows:
	tests/platforms/windows.sh

check-platforms:
	tests/platforms/check.sh
