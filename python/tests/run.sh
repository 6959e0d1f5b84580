#!/bin/sh
# Usage: run.sh DIRECTORY
# Tests the package that is on PYTHONPATH. If $PYTHON lacks the tools, they are installed in DIRECTORY.
set -eu

python=$PYTHON
export MYPY_CACHE_DIR="$1/mypy"

has_tools() {
    "$python" -c 'import distributed, mypy, pytest, scipy' 2> /dev/null
}

has_tools || python=$1/bin/python
if ! has_tools && ! { "$PYTHON" -m venv "$1" &&
    "$python" -m pip install --quiet --no-compile -r python/tests/requirements.txt; }; then
    echo "test-python: skipped what needs python/tests/requirements.txt" | tee -a "$SKIPPED"
    exit 0
fi

# These run beside the tests, on a second processor.
(
    "$python" -m mypy.stubtest eispack
    "$python" examples/stress_with_dask.py
    "$python" benches/stacks.py --count 100 --rounds 1 --up-to 12 > /dev/null
) &
status=0
"$python" -m pytest --quiet -p no:cacheprovider || status=$?
wait $!
exit $status
