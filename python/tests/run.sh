#!/bin/sh
# Usage: run.sh DIRECTORY
# Tests the package that is on PYTHONPATH. If $PYTHON lacks the tools, they are installed in DIRECTORY.
set -eu

python=$PYTHON cache=$1/mypy

has_tools() {
    "$python" -c 'import distributed, mypy, pytest, scipy' 2> /dev/null
}

has_tools || python=$1/bin/python
if ! has_tools && ! { "$PYTHON" -m venv "$1" &&
    "$python" -m pip install --quiet --no-compile -r python/tests/requirements.txt; }; then
    echo "test-python: skipped what needs python/tests/requirements.txt" | tee -a "$SKIPPED"
    exit 0
fi

"$python" -m pytest --quiet -p no:cacheprovider
MYPY_CACHE_DIR=$cache "$python" -m mypy.stubtest eispack
"$python" examples/stress_with_dask.py
"$python" benches/stacks.py --count 100 --rounds 1 --up-to 12 > /dev/null
