#!/bin/sh
# Usage: threads.sh SHARED_LIBRARY
# The cases of two C tests that need a build of their own.
set -eu

library=$(realpath "$1")
export LD_LIBRARY_PATH="${library%/*}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

run() {
    "${CC:-cc}" -std=c99 -pedantic -Wall -Wextra -Werror -Iinclude -o "$work/program" "$@" \
        -lpthread -ldl -lm
    "$work/program"
}

for kib in 420 500 1024 40000; do
    echo "$kib KiB of thread-local data"
    run -DKIB=$kib c_tests/robustness_thread_local.c "$library"
done

echo "Affinity, with the library loaded by dlopen"
run -fopenmp -DLIBRARY="\"$library\"" c_tests/robustness_affinity.c
