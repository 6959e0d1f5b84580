#!/bin/sh
# Usage: static_library.sh CARGOS_ARCHIVE OUTPUT
# Cargo's archive has Rust's own sqrt, cbrt, fmod, complex division and more. The linker would give
# them to the whole program in place of the system's, so they are renamed. The standard library's
# bitcode and debugging information, which are most of the archive, are dropped.
set -eu

names=$(mktemp)
trap 'rm -f "$names"' EXIT
readelf --syms --wide "$1" | awk '
    $4 == "FUNC" && $5 != "LOCAL" && $6 == "HIDDEN" && $7 != "UND" && $8 !~ /^(_R|_ZN)/ {
        print $8, "eispack_private_" $8
    }' | sort -u > "$names"
objcopy --redefine-syms="$names" --strip-debug -R .llvmbc -R .llvmcmd "$1" "$2"
