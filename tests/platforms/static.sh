#!/bin/sh
# Usage: static.sh ARCHIVE
# Links programs with -static, as the manual does. libgfortran then calls pthreads through weak
# references, which are null unless the library has made the linker include those functions.
set -eu

archive=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Usage: link COMMAND... The linker warns about functions of Rust's that are never called.
link() {
    "$@" -static -Wall -Wextra -Werror -o "$work/program" "$archive" -lpthread -ldl -lm \
        2> "$work/log" || { cat "$work/log" && exit 1; }
}

# A program that calls one routine takes only a part of the archive. Output to a file is buffered
# until the program ends.
for routine in rs tql1 pythag epslon cdiv csroot; do
    echo "Fortran, with $routine alone"
    link "${FC:-gfortran}" -Wl,-u,${routine}_ tests/platforms/output.f90
    (cd "$work" && ./program > output && grep -q finished output)
done

echo "Fortran, with threads"
link "${FC:-gfortran}" -fopenmp fortran_examples/robustness_threadprivate.f
EISPACK_NUM_THREADS=3 "$work/program" > "$work/output"
grep -q largest "$work/output"

for test in thread_local affinity; do
    echo "c_tests/robustness_$test.c"
    link "${CC:-cc}" -Iinclude -fopenmp c_tests/robustness_$test.c
    "$work/program"
done
