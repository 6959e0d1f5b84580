//! Chooses the precisions to compile, and derives the exported symbols from `src/ffi`.

#[cfg(feature = "ffi")]
#[path = "build/mod.rs"]
mod declared;

/// Set by the Makefile, whose libraries have one precision each. Without it, the Rust API has both.
const PRECISION: &str = "EISPACK_BUILD_PRECISION";

fn main() {
    println!("cargo::rerun-if-env-changed={PRECISION}");
    println!(r#"cargo::rustc-check-cfg=cfg(precision, values("double", "single"))"#);
    let precisions: &[&str] = match std::env::var(PRECISION).unwrap_or_default().as_str() {
        "" => &["double", "single"],
        "double" => &["double"],
        "single" => &["single"],
        other => panic!("{PRECISION} must be double or single, not {other}"),
    };
    for precision in precisions {
        println!(r#"cargo::rustc-cfg=precision="{precision}""#);
    }

    println!("cargo::rustc-check-cfg=cfg(unoptimized)");
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimized");
    }

    // The test that compiles the C programs has no other way to learn this.
    println!("cargo::rustc-env=TARGET={}", std::env::var("TARGET").expect("cargo sets TARGET"));

    #[cfg(feature = "ffi")]
    declared::write_sources("src/ffi");
}
