#!/bin/sh
# Builds the DLL for Windows on x86-64 with MinGW-w64, and runs the C and Fortran programs under Wine.
set -eu
. tests/platforms/common.sh

need_packages gcc-mingw-w64-x86-64-win32 gfortran-mingw-w64-x86-64-win32 wine wine64

# Wine gets a folder of its own, and is kept from fetching .NET and a browser.
export WINEPREFIX="$cache/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='

run() { wine "$1"; }

build_library x86_64-pc-windows-gnu

# One server for all the programs saves seconds on each. `wineserver -k` ends this folder's alone.
mkdir -p "$WINEPREFIX"
wineserver -p
trap 'wineserver -k' EXIT
wine wineboot > /dev/null 2>&1
[ -e "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" ] ||
    x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared tests/platforms/bcryptprimitives.c \
        -o "$built/bcryptprimitives.dll"

# MinGW has neither POSIX nor C99's math_errhandling.
unfit='define _(XOPEN|POSIX_C|GNU)_SOURCE|math_errhandling'
# The compilers' own libraries are linked statically, so that the program needs no DLL but ours.
run_programs x86_64-w64-mingw32 "$unfit" -static "$built/libeispack.dll.a"
