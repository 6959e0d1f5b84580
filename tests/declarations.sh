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

# Appends its input to the file, and checks the copy.
expect_errors() {
    cat "$file" - > "$copy/$file"
    (cd "$copy" && CARGO_TARGET_DIR=.. EISPACK_BUILD_PRECISION=double "${CARGO:-cargo}" check --quiet \
        --message-format short) > "$copy/errors" 2>&1 || true
    for line in $(grep -n '// planted' "$copy/$file" | cut -d: -f1); do
        grep -q "^$file:$line:.*error" "$copy/errors" && continue
        cat "$copy/errors"
        echo "declarations: no error points at $(sed -n "${line}p" "$copy/$file")" >&2
        return 1
    done
}

# The compiler stops after mistakes of form, so those of meaning need a run of their own.
{
    plant three_extents '/// D.\na: In<[[[Float; n]; n]; n]>'
    plant unknown_entry '/// D.\na: In<[u8; n]>'
    plant no_comment 'a: In<[Float; n]>'
} | expect_errors
{
    plant unknown_extent '/// D.\na: In<[[Float; nm]; n]>'
    plant real_extent '/// D.\na: In<[Float; x]>'
    plant unknown_intent '/// D.\na: Input<[Float; n]>'
} | expect_errors
