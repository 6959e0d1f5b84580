# What the checks of other platforms share. They run from the top of the repository, on x86-64 Linux.

# Toolchains that outlast `cargo clean`, and the builds.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/eispack
builds=$(realpath -m "${CARGO_TARGET_DIR:-target}/platforms")
cargo=${CARGO:-cargo}

fail() {
    echo "$0: $*" >&2
    exit 1
}

# Usage: need_packages PACKAGE... Installs those of Debian's packages that are missing.
need_packages() {
    if ! command -v dpkg-query > /dev/null; then
        echo "Assuming that this system has its counterparts of: $*"
        return
    fi
    missing=$(for package in "$@"; do
        dpkg-query -Wf '${Status}' "$package" 2> /dev/null | grep -q 'ok installed' || echo "$package"
    done)
    [ -n "$missing" ] || return 0
    [ "$(id -u)" = 0 ] || fail "as root, run: apt-get install" $missing
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing > /dev/null
}

# Usage: need_rust_target TARGET. Afterwards $cargo can build for it.
need_rust_target() {
    if [ -z "${RUST_FROM_CONDA:-}" ]; then
        if [ -d "$(rustc --print target-libdir --target "$1")" ] || rustup target add "$1"; then
            return
        fi
    fi
    case $1 in
    *-windows-gnu) need_conda_rust rust-src && build_standard_library "$1" ;;
    *) need_conda_rust "rust-std-$1" ;;
    esac
}

# Usage: need_conda_rust PACKAGE. conda-forge's standard libraries fit only its own compiler, which
# $cargo then runs.
need_conda_rust() {
    command -v micromamba > /dev/null || fail "neither rustup nor micromamba can add $1"
    RUST_FROM_CONDA=1 version=1.94.0 conda_rust=$cache/rust
    if [ -d "$conda_rust/conda-meta" ]; then verb=install; else verb=create; fi
    micromamba $verb --quiet --yes --prefix "$conda_rust" --override-channels --channel conda-forge \
        rust=$version "$1=$version" || fail "micromamba cannot add $1"
    cargo=$conda_rust/bin/cargo
    export RUSTC="$conda_rust/bin/rustc"
}

# Cargo can build a standard library from its source, except for MinGW's two startup files.
build_standard_library() {
    export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind
    mkdir -p "$conda_rust/lib/rustlib/$1/lib"
    for name in rsbegin rsend; do
        "$RUSTC" --target "$1" --cap-lints allow --emit obj -o "$conda_rust/lib/rustlib/$1/lib/$name.o" \
            "$conda_rust/lib/rustlib/src/rust/library/rtstartup/$name.rs"
    done
}

# Usage: build_library TARGET. Leaves it in $built.
build_library() {
    need_rust_target "$1"
    $cargo build --release --target "$1" --target-dir "$builds"
    built=$builds/$1/release
}

# Usage: run_programs COMPILER_PREFIX UNFIT LINK_FLAGS...
# Builds each C and Fortran program that does not match the pattern UNFIT, and gives it to the
# platform's function `run`, with the best kernels and then with the portable ones.
run_programs() {
    prefix=$1 unfit=$2 passed=0 failed=''
    shift 2
    checked='-Wall -Wextra -Werror -O1'
    fortran="$prefix-gfortran $checked -fcheck=bounds -J$built"
    $fortran -std=f2018 -c include/eispack.F90 -o "$built/module.o"

    for source in c_tests/*.c fortran_examples/*.f fortran_examples/*.f90; do
        if grep -qE "$unfit" "$source"; then
            echo "$source: cannot run here"
            continue
        fi
        case $source in
        *.c) compile="$prefix-gcc $checked -std=c99 -pedantic -Iinclude" ;;
        *.f) compile=$fortran ;;
        *.f90) compile="$fortran $built/module.o" ;;
        esac
        flags=$(sed -n 's|^[^a-zA-Z]*c\{0,1\} *Flags: \(.*\)|\1|p' "$source" | sed 's| *\*/||')
        program=$built/program.exe
        if { $compile $flags "$source" -o "$program" "$@" && run "$program" &&
            (export EISPACK_KERNELS=portable && run "$program"); } > "$built/output" 2>&1; then
            echo "$source: passed"
            passed=$((passed + 1))
        else
            echo "$source: FAILED" && cat "$built/output"
            failed="$failed $source"
        fi
    done
    [ -z "$failed" ] && [ $passed -gt 0 ] || fail "failed:$failed"
    echo "$passed programs passed."
}
