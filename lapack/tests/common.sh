# What the scripts here share. They run from the top of the repository.

. tests/platforms/common.sh

here=$PWD/lapack/tests
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The types whose drivers are expected. TYPES='d z' suits a build with the feature `double` alone.
types=${TYPES:-s d c z}

# Usage: drivers_of TYPE
drivers_of() {
    case $1 in
    s | d) own='syev syevd syevr syevx sygv sygvd sygvx stev stevd stevr stevx sbev sbevd sbevx sbgv sbgvd sbgvx' ;;
    c | z) own='heev heevd heevr heevx hegv hegvd hegvx' ;;
    esac
    printf "$1%s\n" $own geev gees ggev ggev3 gges gges3 gesvd gesdd
}

# Usage: require_served LOG DRIVER... The log is the standard error of a run with EISPACK_VERBOSE=1.
require_served() {
    log=$1
    shift
    for driver in "$@"; do
        grep -qx "eispack_lapack: serving $driver" "$log" || fail "$driver was not served by this library"
    done
}
