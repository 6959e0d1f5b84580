#!/bin/sh
# Usage: preload.sh SHARED_LIBRARY
# Runs Debian's NumPy, SciPy, R and Octave under LD_PRELOAD. Each script checks its own results.
set -eu
. lapack/tests/common.sh

library=$(realpath "$1")
nice sh -euc '. tests/platforms/common.sh; need_packages python3-numpy python3-scipy r-base-core octave' "$0"

# Usage: expect DRIVERS COMMAND...
expect() {
    drivers=$1
    shift
    EISPACK_VERBOSE=1 LD_PRELOAD=$library "$@" 2> "$work/log" || { cat "$work/log" && fail "failed: $*"; }
    require_served "$work/log" $drivers
    echo "$1 is right, and called" $(sed -n 's/^eispack_lapack: serving //p' "$work/log" | sort)
}

from_python=$(for type in $types; do
    drivers_of $type | grep -E '(sy|he)(ev|gv)|ge(ev|es|svd|sdd)$|gge[vs]$|stev$|sbev[dx]$'
done)
# Another Python's wheels would carry their own LAPACK.
expect "$from_python" /usr/bin/python3 -I "$here/preload.py"
expect 'dsyevr zheev dgeev zgeev dgesdd zgesdd' Rscript --vanilla "$here/preload.R"
expect 'dsyev zheev dsygv zhegv dggev zggev dgesvd zgesvd dgesdd zgesdd' \
    octave-cli --norc --no-history --quiet "$here/preload.m"
