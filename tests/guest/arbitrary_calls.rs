//! What the fuzzer in `fuzz/` does, on a few thousand seeded inputs.

use crate::harness::arbitrary::exercise;
use crate::harness::{CASES, isolated_each};

#[test]
fn seeded_calls_keep_the_promises() {
    let count: u32 = std::env::var("EISPACK_TEST_SEEDS").map_or(60, |count| count.parse().unwrap());
    // The first byte chooses the case, and the others are drawn once the given ones run out.
    let cases = CASES
        .iter()
        .zip(0_u8..)
        .map(|(case, byte)| (case.label.to_owned(), byte));
    isolated_each(cases, |byte, report| {
        let mut random = crate::common::Random(byte.into());
        for _ in 0..count {
            let mut data = [byte; 8];
            data[1..].fill_with(|| (128.0 * (random.uniform() + 1.0)) as u8);
            report.step(format_args!("{data:?}"));
            exercise(&data);
        }
    });
}
