//! Calls every exported routine with arbitrary sizes, strides and values.
//! `tests/robustness/harness/arbitrary.rs` says how, and what is checked.
//!
//! ```sh
//! cargo +nightly fuzz run --sanitizer none abi -- -max_len=600 -timeout=60
//! ```

#![no_main]

#[path = "../../tests/common/mod.rs"]
mod common;

#[allow(dead_code)]
#[path = "../../tests/robustness/harness"]
mod harness {
    pub mod arbitrary;
    mod arguments;
    mod block;
    mod cases;
    mod judge;
    mod placement;
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| harness::arbitrary::exercise(data));
