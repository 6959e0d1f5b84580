#!/bin/sh
# Usage: shared_library.sh EXPORTS SONAME SYMBOL_VERSION LINK_COMMAND...
# Cargo's shared library has no soname, so that it can be used where it lies. This links the same
# objects again, with a soname and the names that the file EXPORTS lists.
set -eu

exports=$(cat "$1") soname=$2 version=$3
shift 3

script=$(mktemp)
trap 'rm -f "$script"' EXIT
if [ "$(uname)" = Darwin ]; then
    printf '_%s\n' $exports > "$script"
    "$@" -dynamiclib $(printf -- '-Wl,-u,_%s ' $exports) -install_name "@rpath/$soname" \
        -Wl,-exported_symbols_list,"$script",-dead_strip
else
    # The flavours have the same names. The version keeps them apart where one process has two, and
    # a program that asks for no version gets this one.
    echo "$version { global: $(printf '%s; ' $exports) local: *; };" > "$script"
    "$@" -shared $(printf -- '-Wl,-u,%s ' $exports) -Wl,-soname,"$soname",--version-script="$script" \
        -Wl,--no-undefined,--gc-sections,-z,relro,-z,now
fi
