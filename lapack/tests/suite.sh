#!/bin/sh
# Usage: suite.sh SHARED_LIBRARY
# Runs LAPACK's own tests of the drivers, with the library in front of Reference LAPACK.
set -eu
. lapack/tests/common.sh

library=$(realpath "$1") total=0
need_packages liblapack-test
suite=$(dirname "$(ls /usr/lib/*/lapack/xeigtstd | head -n 1)")
[ -x "$suite/xeigtstd" ] || fail "LAPACK's test programs are not in /usr/lib/*/lapack"

for type in $types; do
    : > "$work/log"
    for input in sep ${type}sg ${type}ed ${type}gd svd; do
        run="xeigtst$type < $input.in"
        EISPACK_VERBOSE=1 LD_LIBRARY_PATH=$suite LD_PRELOAD=$library "$suite/xeigtst$type" \
            < "$suite/$input.in" > "$work/output" 2>> "$work/log" || fail "$run ended with status $?"
        grep -q 'End of tests' "$work/output" || fail "$run ended early"
        ! grep -E 'tests failed|\*\*\*|returned INFO|[Ii]llegal' "$work/output" | grep -v passed ||
            fail "$run has failures"
        count=$(sed -nE 's/.*\( *([0-9]+) tests (run|done).*/\1/p' "$work/output" |
            awk '{ sum += $1 } END { print sum + 0 }')
        [ "$count" -gt 0 ] || fail "$run ran no test"
        echo "$run: $count passed"
        total=$((total + count))
    done
    require_served "$work/log" $(drivers_of $type)
done
echo "$total of LAPACK's tests passed."
