#!/bin/sh
# Builds for Linux on AArch64. Runs the C and Fortran programs, and the Rust tests of the lanes and of
# the recorded calls, under QEMU.
set -eu
. tests/platforms/common.sh

target=aarch64-unknown-linux-gnu
need_packages gcc-aarch64-linux-gnu gfortran-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user

# Without SVE and pointer authentication, which the library does not use, QEMU is much faster.
qemu='qemu-aarch64 -cpu neoverse-n1 -L /usr/aarch64-linux-gnu'
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="$qemu"

run() { $qemu "$1"; }

# Usage: rust_tests ARGUMENT... A filter that selects no test is a failure.
rust_tests() {
    $cargo test --release --quiet --target $target --target-dir "$builds" "$@" > "$built/output" ||
        { cat "$built/output" && exit 1; }
    grep 'test result: ok. [1-9]' "$built/output" || fail "no test matches $*"
}

build_library $target
# QEMU can neither limit a program's address space nor let it start another.
run_programs aarch64-linux-gnu 'RLIMIT_AS|execl\(' -L"$built" -Wl,-rpath,"$built" -leispack -lm

suite=$(basename "$(dirname tests/*/replay.rs)")
for kernels in neon portable; do
    echo "The recorded calls, with the $kernels kernels"
    (export EISPACK_KERNELS=$kernels && rust_tests --test "$suite" replay::)
done
echo "The unit tests, which go through both sets of kernels"
rust_tests --lib
