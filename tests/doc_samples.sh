#!/bin/sh
# Usage: doc_samples.sh MAKE CARGO_OUTPUT PAGE...
# Builds and runs every fenced sample of the pages against a temporary installation.
#
# c, cpp, fortran, python   a whole program, which must succeed
# rust                      a doctest
# cmake                     a project that builds main.c
# sh                        commands, run beside main.c, main.f90, old.f and the last program built,
#                           a.out. Lines of make are only checked for their targets; those of cargo,
#                           git and pip are not run.
# text, toml                not code
set -eu

make=$1 built=$2 root=$PWD
shift 2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
$make --silent install FLAVOURS=double PREFIX="$work/prefix"
export PKG_CONFIG_PATH="$work/prefix/lib/pkgconfig" CMAKE_PREFIX_PATH="$work/prefix"
export LD_LIBRARY_PATH="$work/prefix/lib" LIBRARY_PATH="$work/prefix/lib"
flags="-Wall -Wextra -Werror $(pkg-config --cflags eispack)"
libs="$(pkg-config --libs eispack) -lm"

mkdir "$work/samples" "$work/user"
cp tests/installation/old.f "$work/user"
cp tests/installation/user.c "$work/user/main.c"
cp tests/installation/user.f90 "$work/user/main.f90"

# Each sample goes to a file named PAGE-LINE.LANGUAGE.
awk -v to="$work/samples" '
    /^```/ && file { close(file); file = ""; next }
    /^```/ {
        page = FILENAME; sub(/.*\//, "", page); sub(/\.md$/, "", page)
        file = sprintf("%s/%s-%04d.%s", to, page, FNR, substr($0, 4)); next
    }
    file { print > file }' "$@"

has_targets() {
    for word in $(echo "$1" | sed "s/#.*//; s/[A-Z_]*='[^']*'//g; s/[A-Z_]*=[^ ]*//g"); do
        case $word in
        make | sudo | '&&') ;;
        run/* | run-mpi/*) [ -f "$root/${word#*/}" ] || return ;;
        *) $make -C "$root" -qp library | grep -q "^$word:" || return ;;
        esac
    done
}

run_commands() {
    grep -E '^(sudo )?make' "$1" | while read -r line; do has_targets "$line" || exit; done || return
    grep -vE '^(sudo |make|cargo |git |pip )' "$1" | sh -eu
}

run_fortran() {
    if grep -qE '^ {0,4}[a-bd-zA-BD-Z]' "$1"; then form=f90; else form=f; fi
    cp "$1" "sample.$form"
    $FC $flags -fopenmp "$(pkg-config --variable=fortran_module eispack)" "sample.$form" $libs && ./a.out
}

run_cmake() {
    cp "$1" CMakeLists.txt
    rm -rf build
    cmake -S . -B build && MAKEFLAGS='' cmake --build build && build/main
}

run() {
    case $1 in
    *.c) $CC -std=c99 -pedantic $flags "$1" $libs && ./a.out ;;
    *.cpp) $CXX -std=c++11 -pedantic $flags "$1" $libs && ./a.out ;;
    *.fortran) run_fortran "$1" ;;
    *.python) $PYTHON "$1" ;;
    *.cmake) run_cmake "$1" ;;
    *.sh) run_commands "$1" ;;
    *) echo "The sample's language is not known." && false ;;
    esac
}

for page in $(grep -l '^```rust' "$@"); do
    rustdoc --test --edition 2024 "$page" -L "$built/deps" --extern eispack="$built/libeispack.rlib"
done

cd "$work/user"
for sample in "$work"/samples/*; do
    case $sample in *.text | *.toml | *.rust) continue ;; esac
    echo "${sample##*/}"
    run "$sample" > "$work/output" 2>&1 || { cat "$work/output" && exit 1; }
done
