#!/bin/sh
# Usage: programs.sh SHARED_LIBRARY STATIC_LIBRARY SHARED_LIBEISPACK [STATIC_LIBEISPACK]
# Checks what the library exports and needs, and runs the C tests against both of its forms.
set -eu
. lapack/tests/common.sh

shared=$(realpath "$1") static=$(realpath "$2") eispack=$(realpath "$3")
system='-lpthread -ldl -lm'

for type in $types; do drivers_of $type; done | sed 's/$/_/' | sort > "$work/drivers"
nm -D --defined-only "$shared" | awk '{ print $3 }' | sort | diff "$work/drivers" - ||
    fail "the exports are not the drivers"
! readelf -d "$shared" | grep NEEDED | grep -vE '\[(lib(c|m|dl|pthread|gcc_s)\.so|ld-)' ||
    fail "it needs more than the C runtime"
! nm -D --undefined-only "$shared" | grep -E ' U [a-z0-9]+_$' || fail "it needs a Fortran routine"

# Usage: run TEST LIBRARY...
run() {
    object=$work/$1.o
    [ -e "$object" ] ||
        ${CC:-cc} -std=c99 -pedantic -Wall -Wextra -Werror -O1 -g -Iinclude -Ic_tests -c "$here/$1.c" -o "$object"
    shift
    ${CC:-cc} "$object" "$@" $system -Wl,-rpath,"${shared%/*}:${eispack%/*}" -o "$work/program"
    "$work/program" || fail "${object##*/} failed with $*"
}

# The tests of the numbers would compute the same again with the static library.
for test in hermitian band general svd intervals arguments; do
    echo "lapack/tests/$test.c"
    run $test "$shared"
done
run intervals "$static"
run arguments "$static"

echo lapack/tests/host.c
run host "$shared" "$eispack"
run host "$static" "$eispack"
[ $# -lt 4 ] || { run host "$static" "$4" && run host "$4" "$static"; }
