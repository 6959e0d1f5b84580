#!/bin/sh
# Usage: declarations.sh DIRECTORY
# Plants mistakes in a copy of the declarations, and expects the compiler to point at each.
set -eu

copy=$1/crate
rm -rf "$copy" && mkdir -p "$copy"
cp -R Cargo.toml Cargo.lock build.rs src benches "$copy"
for member in build */Cargo.toml; do
    [ "${member%/*}" = fuzz ] || cp -R "${member%/*}" "$copy"
done
file=src/ffi/methods/general.rs

# Usage: plant NAME PARAMETER.
plant() {
    printf 'function!(\n/// A.\npub fn %s(ws: &Workspace,\n/// B.\nn: usize,\n/// C.\nx: Float,\n' "$1"
    printf '%b, // planted\n) -> Outcome {\nOk(())\n});\n' "$2"
}

{
    plant unknown_extent '/// D.\na: In<[[Float; nm]; n]>'
    plant real_extent '/// D.\na: In<[Float; x]>'
    plant unknown_intent '/// D.\na: Input<[Float; n]>'
    plant unknown_entry '/// D.\na: In<[u8; n]>'
    plant three_extents '/// D.\na: In<[[[Float; n]; n]; n]>'
    plant no_comment 'a: In<[Float; n]>'
} >> "$copy/$file"

cd "$copy"
CARGO_TARGET_DIR=.. EISPACK_BUILD_PRECISION=double "${CARGO:-cargo}" check --quiet \
    --message-format short > ../errors 2>&1 || true
for line in $(grep -n '// planted' "$file" | cut -d: -f1); do
    grep -q "^$file:$line:.*error" ../errors || {
        cat ../errors
        echo "declarations: no error points at: $(sed -n "${line}p" "$file")" >&2
        exit 1
    }
done
