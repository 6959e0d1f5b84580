#!/bin/sh
# Usage: run.sh TARGET_DIRECTORY
# Builds and runs a new project outside the checkout, as `cargo new` and `cargo run` would: once on the
# last commit by its git URL, and once on the output of `cargo package`.
set -eu

cargo=${CARGO:-cargo} root=$PWD
mkdir -p "$1"
export CARGO_TARGET_DIR="$(cd "$1" && pwd)" CARGO_PROFILE_DEV_DEBUG=false
unset EISPACK_BUILD_PRECISION
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Usage: run_with NAME KEYS, where the keys are those of the dependency.
run_with() {
    echo "eispack = { $2 }"
    $cargo new --quiet --vcs none "$work/$1"
    echo "eispack = { $2 }" >> "$work/$1/Cargo.toml"
    cp "$root/tests/dependents/program.rs" "$work/$1/src/main.rs"
    (cd "$work/$1" && $cargo run --quiet)
}

run_with by-git "git = \"file://$root\", rev = \"$(git rev-parse HEAD)\", default-features = false"

$cargo package --quiet --allow-dirty --no-verify --package eispack
version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q;}' Cargo.toml)
tar -xzf "$CARGO_TARGET_DIR/package/eispack-$version.crate" -C "$work"
for unwanted in python pyproject.toml benches/rust; do
    [ ! -e "$work/eispack-$version/$unwanted" ] || { echo "The package holds $unwanted." && exit 1; }
done
run_with by-package "path = \"$work/eispack-$version\""
