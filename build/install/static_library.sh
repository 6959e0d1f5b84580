#!/bin/sh
# Usage: static_library.sh OUTPUT CARGOS_ARCHIVE...
# Cargo's archive has Rust's own sqrt, cbrt, fmod, complex division and more. The linker would give
# them to the whole program in place of the system's, so they are renamed. The standard library's
# bitcode and debugging information, which are most of the archive, are dropped.
set -eu

output=$1 archive=$2
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# What several archives share, such as the standard library, has the same name in each.
if [ $# -gt 1 ]; then
    for part in "$@"; do
        part=$(realpath "$part")
        (cd "$work" && ar x "$part")
    done
    archive=$work/joined.a
    ar qcSD "$archive" "$work"/*.o
fi

readelf --syms --wide "$archive" | awk '
    $4 == "FUNC" && $5 != "LOCAL" && $6 == "HIDDEN" && $7 != "UND" && $8 !~ /^(_R|_ZN)/ {
        print $8, "eispack_private_" $8
    }' | sort -u > "$work/names"
objcopy --redefine-syms="$work/names" --strip-debug -R .llvmbc -R .llvmcmd "$archive" "$output"
ranlib "$output"
