#!/bin/sh
# Usage: run.sh MAKE FLAVOUR_PROFILE
# Installs the three flavours below a temporary prefix, builds and runs a user's programs against
# each through pkg-config and CMake, shared and static, and uninstalls. On Linux, `linking.sh` then
# links them beside other libraries.
set -eu

make=$1 profile=$2 root=$PWD
here=$root/tests/installation
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix=$work/prefix
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
unset LD_LIBRARY_PATH
cd "$work"

fail() {
    echo "installation: $*" >&2
    exit 1
}

in_checkout() {
    $make --silent -C "$root" PREFIX="$prefix" "$@"
}

# Usage: expect PROGRAM shared|static. The program must pass, and be linked that way.
expect() {
    "$1" || fail "$1 gave a wrong answer with the $2 lib$name"
    if LC_ALL=C grep -qE "lib$name\.(so\.[0-9]|[0-9]+\.dylib)" "$1"; then
        [ "$2" = shared ] || fail "$1 loads the shared lib$name"
    else
        [ "$2" = static ] || fail "$1 does not load lib$name by its soname"
    fi
}

# Usage: through_pkg_config shared|static LINK_FLAGS
through_pkg_config() {
    flags=$(pkg-config --cflags "$name")
    $CC $flags "$here/user.c" $2 -o from_c
    $FC $kinds "$here/old.f" $2 -o from_f77
    $FC $flags "$(pkg-config --variable=fortran_module "$name")" "$here/user.f90" $2 -o from_module
    for program in from_c from_f77 from_module; do expect "./$program" "$1"; done
}

through_cmake() {
    cmake -S "$here" -B "$name" -DPACKAGE="$name" -DCMAKE_PREFIX_PATH="$prefix" > /dev/null
    MAKEFLAGS='' cmake --build "$name" > /dev/null
    for program in c module; do
        expect "$name/${program}_$name" shared
        expect "$name/${program}_${name}_static" static
    done
}

# Usage: cmake_finds VERSION_OR_RANGE OPTION...
cmake_finds() {
    rm -rf finding && mkdir finding
    echo "cmake_minimum_required(VERSION 3.19)
        project(finding NONE)
        find_package(eispack $1 REQUIRED)" > finding/CMakeLists.txt
    shift
    cmake -S finding -B finding/build -DCMAKE_PREFIX_PATH="$prefix" "$@" > /dev/null 2>&1
}

# Usage: use NAME FORTRAN_FLAGS
use() {
    name=$1 kinds=$2
    through_pkg_config shared "$(pkg-config --libs "$name")"
    archive=$(pkg-config --variable=libdir "$name")/lib$name.a
    through_pkg_config static "$(pkg-config --static --libs "$name" | sed "s|-l$name|$archive|")"
    through_cmake
    echo "lib$name works through pkg-config and CMake"
}

# A packager's installation stays below DESTDIR, and does not mention it.
in_checkout install FLAVOURS=double DESTDIR="$work/staging"
[ ! -e "$prefix" ] || fail "DESTDIR was ignored"
! grep -rIq "$work/staging" staging || fail "an installed file mentions DESTDIR"

# It works where it lies, which is not where it was meant to go.
(
    prefix=$work/staging$prefix
    PKG_CONFIG_PATH=$prefix/lib/pkgconfig
    mkdir moved && cd moved
    use eispack ''
)
mv "staging$prefix" "$prefix"

version=$(pkg-config --modversion eispack)
for request in 0.0.1 0.0...9 "0.0...$version" "$version...<9"; do
    cmake_finds "$request" || fail "CMake refuses version $request"
done
for request in 0.9999 9 0.9999...9 "0.0...<$version"; do
    ! cmake_finds "$request" || fail "CMake accepts version $request"
done
bytes=$(($(getconf LONG_BIT) / 8))
cmake_finds '' -DCMAKE_SIZEOF_VOID_P=$bytes || fail "CMake refuses this machine's pointers"
! cmake_finds '' -DCMAKE_SIZEOF_VOID_P=$((12 - bytes)) || fail "CMake accepts other pointers"

in_checkout install FLAVOURS=single PROFILE="$profile"
in_checkout install FLAVOURS=ilp64
use seispack -freal-8-real-4
use eispack64 -fdefault-integer-8
[ "$(uname)" != Linux ] || "$here/linking.sh"

in_checkout uninstall FLAVOURS=single
[ -e "$prefix/include/eispack.h" ] || fail "the header went while two flavours still need it"
in_checkout uninstall
left=$(find "$prefix" ! -type d)
[ -z "$left" ] || fail "uninstall left $left"
