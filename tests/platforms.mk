# The checks on other platforms, which take too long for `make test`.
