#!/bin/sh
# Usage: with_tools.sh TEST TOOLS COMMAND...
# Runs the command if the machine has all the tools, and otherwise notes the test in $SKIPPED.
set -eu

test=$1 tools=$2
shift 2

have() {
    case $1 in
    numpy) "$PYTHON" -c 'import numpy' 2> /dev/null ;;
    *) command -v "$1" > /dev/null ;;
    esac
}

for tool in $tools; do
    if ! have "$tool"; then
        echo "$test: skipped what needs $tool" | tee -a "$SKIPPED"
        exit 0
    fi
done
exec "$@"
