# The checks for races and undefined behaviour, which take too long for `make test`.
