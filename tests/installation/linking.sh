#!/bin/sh
# Links the installed libraries beside others that have the same names, in the ways that
# docs/installing.md describes. run.sh starts it in a directory of its own.
set -eu

here=$(dirname "$0")
mkdir linking && cd linking
libs=$(pkg-config --libs eispack) libdir=$(pkg-config --variable=libdir eispack)
local="-L. -Wl,-rpath,$PWD"

fail() {
    echo "linking: $*" >&2
    exit 1
}

# Usage: provider PROGRAM. The libraries to which the loader binds its rs_.
provider() {
    LD_DEBUG=bindings "$1" 2>&1 | sed -n "s|.* to .*/\(lib[a-z0-9]*\)\.so.*symbol .rs_'.*|\1|p"
}

# A plug-in for each flavour, all in one process.
for name in eispack seispack eispack64; do
    $CC -shared -fPIC -DPLUGIN="with_$name" "$here/plugin.c" $(pkg-config --cflags --libs "$name") \
        -o "libwith_$name.so"
done
$CC "$here/plugins.c" $local -lwith_eispack -lwith_seispack -lwith_eispack64 -o plugins
./plugins || fail "a plug-in got another flavour's routine"

# The first release had no symbol versions. A program that was linked against it loads this library.
mkdir first
soname=$(readlink "$libdir/libeispack.so")
echo 'void rs_(void) {} void epslon_(void) {}' |
    $CC -shared -fPIC -x c - -Wl,-soname,"$soname" -o first/libeispack.so
$FC "$here/old.f" -Lfirst -leispack -o unversioned
LD_LIBRARY_PATH=$libdir ./unversioned || fail "a program without symbol versions fails"

# Another library has an rs_ of its own, which it calls itself, and which the program never names.
echo 'void rs_(); int solve(void) {
    int n = 1, zero = 0, ierr = -1; double a = 1, w, scratch[2];
    rs_(&n, &n, &a, &w, &zero, &a, scratch, scratch + 1, &ierr); return ierr; }' > solve.c
echo 'void rs_(void) {}' > rs.c
echo 'int solve(void); int main(void) { return solve() != 0; }' > main.c
$CC -shared -fPIC solve.c rs.c -o libother.so
$CC main.c $local -Wl,--as-needed $libs -lother -o dropped
[ "$(provider ./dropped)" = libother ] || fail "--as-needed kept a library that nothing names"
$CC main.c $local -Wl,--as-needed -Wl,--no-as-needed $libs -lother -o kept
[ "$(provider ./kept)" = libeispack ] && ./kept || fail "--no-as-needed did not put the library first"

$CC -shared -fPIC -Wl,-Bsymbolic solve.c rs.c -o libother.so
! ./kept || fail "a library that was linked with -Bsymbolic called this one"

# Old objects on the link line win, and nm shows it.
$CC -c rs.c
$FC "$here/old.f" rs.o $libs -Wl,-y,rs_ -o stale 2>&1 | grep -q 'rs.o: definition of rs_' ||
    fail "the linker does not trace rs_"
nm stale | grep -q ' T rs_$' || fail "nm does not show the program's own rs_"
$FC "$here/old.f" $libs -o relinked
nm relinked | grep -q ' U rs_@*EISPACK_' || fail "nm does not show the library's rs_"

# Names without the underscore become aliases of the static library's.
$FC -fno-underscoring "$here/old.f" -Wl,--defsym=rs=rs_,--defsym=epslon=epslon_ \
    "$libdir/libeispack.a" -lpthread -ldl -o bare
./bare || fail "a program built with -fno-underscoring fails"
echo "The libraries link beside others of the same names"
