//! What the fuzzer in `fuzz/` does, on a few thousand seeded inputs.

use crate::harness::arbitrary::exercise;
use crate::harness::judge::small_residual;
use crate::harness::{CASES, Inputs, isolated_each};

#[test]
fn seeded_calls_keep_the_promises() {
    let count: u32 = std::env::var("EISPACK_TEST_SEEDS").map_or(60, |count| count.parse().unwrap());
    // The first byte chooses the case, and the others are drawn once the given ones run out.
    let cases = CASES.iter().zip(0_u8..).map(|(case, byte)| (case.label.to_owned(), byte));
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

/// A pivot of B is tiny beside the rest of its row, which blurs the double shifts.
#[test]
fn qz_converges_on_a_nearly_singular_pencil() {
    let (u, o, t) = (f64::EPSILON, 1.0 - f64::EPSILON, 1e-8);
    let a = [[-o, 0.0, 1.0, -u], [-1.0, -t, -1.0, -u], [0.0, 0.0, t, -t], [0.0, 0.0, t, -t]];
    let b = [[u, 0.0, -t, 0.0], [-o, -u, 0.0, 0.0], [0.0, -t, -1.0, -u], [-o, o, -o, -o]];
    let mut before = Inputs::seeded(4, 1.0).before("rgg").clone();
    (before["a"].values, before["b"].values) = (a.concat(), b.concat());
    let after = before.run();
    assert_eq!(after.status, 0);
    assert_eq!(small_residual(&before, &after), Ok(()));
}
