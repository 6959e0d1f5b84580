#!/bin/sh
# Usage: installed.sh MAKE [VARIABLE=VALUE...]
# Installs the library below a temporary prefix, and links a program through pkg-config and CMake.
set -eu
. lapack/tests/common.sh

make=$1 prefix=$work/prefix name=eispack_lapack
shift
$make --silent install FLAVOURS=lapack PREFIX="$prefix" "$@"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
unset LD_LIBRARY_PATH

${CC:-cc} "$here/user.c" $(pkg-config --cflags --libs $name) -o "$work/shared"
${CC:-cc} "$here/user.c" $(pkg-config --static --libs $name | sed "s|-l$name|$prefix/lib/lib$name.a|") -o "$work/static"

cat > "$work/CMakeLists.txt" << END
cmake_minimum_required(VERSION 3.13)
project(user C)
find_package($name 0.1 REQUIRED)
add_executable(shared "$here/user.c")
add_executable(static "$here/user.c")
target_link_libraries(shared $name::$name)
target_link_libraries(static $name::${name}_static)
END
cmake -S "$work" -B "$work/build" -DCMAKE_PREFIX_PATH="$prefix" > /dev/null
MAKEFLAGS='' cmake --build "$work/build" > /dev/null

for program in shared static build/shared build/static; do
    EISPACK_VERBOSE=1 "$work/$program" 2> "$work/log" || fail "$program gave a wrong answer"
    require_served "$work/log" dsyev
    if readelf -d "$work/$program" | grep -q "\[lib$name\.so\.[0-9]*\]"; then form=shared; else form=static; fi
    [ $form = "${program#build/}" ] || fail "$program has the $form library"
done

$make --silent uninstall FLAVOURS=lapack PREFIX="$prefix" "$@"
[ -z "$(find "$prefix" ! -type d)" ] || fail "uninstall left files behind"
echo "lib$name works through pkg-config and CMake"
