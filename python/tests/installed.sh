#!/bin/sh
# Usage: installed.sh DIRECTORY
# Installs the package in each way into a new environment, and runs it outside the checkout with NumPy
# alone. Cargo builds in DIRECTORY. The git URL gets the last commit, without any later changes.
set -eu

root=$PWD
mkdir -p "$1"
CARGO_TARGET_DIR=$(cd "$1" && pwd)
export CARGO_TARGET_DIR PIP_DISABLE_PIP_VERSION_CHECK=1
unset EISPACK_BUILD_PRECISION PYTHONPATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

check() {
    echo "pip install $1"
    rm -rf user && "$PYTHON" -m venv user
    user/bin/pip install --quiet "$1"
    user/bin/python -I "$root/python/tests/installed.py"
}

check "$root"

"$PYTHON" -m venv builder
builder/bin/pip install --quiet maturin
builder/bin/pip wheel --quiet --no-deps --wheel-dir dist "$root"
check dist/eispack-*-abi3-*.whl

check "git+file://$root"

(cd "$root" && "$work/builder/bin/maturin" sdist --out "$work/dist")
check dist/eispack-*.tar.gz
