# The check for data races, which takes too long for `make test`.

.PHONY: test-sanitizers

test-sanitizers:
	tests/races.sh
