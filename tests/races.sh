#!/bin/sh
# Runs the threaded paths under ThreadSanitizer, and then a race that it must report.
set -eu
. tests/platforms/common.sh

# The standard library is rebuilt too, or the sanitizer would not see its locks.
[ -d "$(rustc --print sysroot)/lib/rustlib/src" ] || rustup component add rust-src ||
    need_conda_rust rust-src
export RUSTC_BOOTSTRAP=1 RUSTFLAGS="${RUSTFLAGS:-} -Zsanitizer=thread"
export CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off
export EISPACK_BUILD_PRECISION=double EISPACK_NUM_THREADS=3 TSAN_OPTIONS=halt_on_error=1

races() {
    $cargo test -Zbuild-std --release --quiet --test races --target-dir "$builds/races" \
        --target "$(rustc -vV | sed -n 's/^host: //p')" -- --test-threads 1 "$@"
}

races
if races --ignored > "$builds/races/output" 2>&1; then
    fail "the planted race was not reported"
fi
grep 'SUMMARY: ThreadSanitizer: data race' "$builds/races/output" || fail "see $builds/races/output"
echo "No race but the planted one."
