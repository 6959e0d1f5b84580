#!/bin/sh
# Checks that the library compiles without a warning for the platforms that cannot be run from Linux.
set -eu
. tests/platforms/common.sh

export RUSTFLAGS="${RUSTFLAGS:-} -D warnings"
for target in aarch64-apple-darwin x86_64-pc-windows-msvc; do
    need_rust_target $target
    $cargo check --target $target --target-dir "$builds/check"
done
