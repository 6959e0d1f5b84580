#!/bin/sh
# Usage: shared_library.sh CARGOS_DIRECTORY SONAME LINK_COMMAND...
# Cargo's shared library has no soname, so that it can be used where it lies. This links the same
# objects again, with a soname and the same exports.
set -eu

exports=$(nm -D --defined-only "$1/libeispack.so" | awk '{ print $3 }')
soname=$2
shift 2

script=$(mktemp)
trap 'rm -f "$script"' EXIT
echo "{ global: $(printf '%s; ' $exports) local: *; };" > "$script"
"$@" -shared $(printf -- '-Wl,-u,%s ' $exports) -Wl,-soname,"$soname",--version-script="$script" \
    -Wl,--no-undefined,--gc-sections,-z,relro,-z,now
