//! What the machine can do at best: multiply-adds in registers, and reading from each level of memory.

use std::hint::black_box;
use std::sync::Barrier;
use std::thread;
use std::time::Instant;

use crate::machine;
use crate::options::Options;
use crate::report::{Report, table_head, table_row, three_digits};

/// Independent chains of multiply-adds: enough to hide their latency, and few enough for registers.
const CHAINS: usize = 12;
const STEPS: usize = 4_000_000;
/// The sizes of each thread's array, meant to fit the three caches and then none.
const ARRAYS: [(&str, usize); 4] =
    [("16 KiB", 16 << 10), ("256 KiB", 256 << 10), ("8 MiB", 8 << 20), ("512 MiB", 512 << 20)];
/// Each thread reads this much in one attempt.
const BYTES_READ: usize = 512 << 20;
const LINE_BYTES: usize = 64;
const ATTEMPTS: usize = 5;

/// The two loops, compiled for an instruction set that this processor has.
#[derive(Clone, Copy)]
struct Loops {
    name: &'static str,
    /// Returns its floating-point operations.
    multiply_add: unsafe fn() -> usize,
    read: unsafe fn(&[u64]),
}

#[inline(always)]
fn multiply_add<const SUMS: usize>(step: impl Fn(f64, f64, f64) -> f64) -> usize {
    let (mut sums, factor, term) = black_box(([1.0; SUMS], 0.5, 1.0));
    for _ in 0..STEPS {
        for sum in &mut sums {
            *sum = step(*sum, factor, term);
        }
    }
    black_box(sums);
    2 * SUMS * STEPS
}

#[inline(always)]
fn read(words: &[u64]) {
    black_box(words.iter().fold(0, |all, word| all ^ word));
}

/// The widest comes first.
fn available() -> Vec<Loops> {
    let mut all = Vec::new();
    #[cfg(target_arch = "x86_64")]
    {
        macro_rules! offer {
            ($name:literal, $feature:tt, $lanes:literal) => {{
                #[target_feature(enable = $feature, enable = "fma")]
                fn wide_multiply_add() -> usize {
                    multiply_add::<{ CHAINS * $lanes }>(f64::mul_add)
                }
                #[target_feature(enable = $feature)]
                fn wide_read(words: &[u64]) {
                    read(words);
                }
                if is_x86_feature_detected!($feature) && is_x86_feature_detected!("fma") {
                    all.push(Loops {
                        name: $name,
                        multiply_add: wide_multiply_add,
                        read: wide_read,
                    });
                }
            }};
        }
        offer!("AVX-512", "avx512f", 8);
        offer!("AVX2", "avx2", 4);
    }
    all.push(Loops {
        name: "portable",
        multiply_add: || multiply_add::<{ CHAINS * 2 }>(|a, b, c| a * b + c),
        read,
    });
    all
}

/// The best rate of all threads together, in 10⁹ a second. Each makes its own task, which returns
/// how much it did.
fn rate<Task: Fn() -> usize>(threads: usize, make_task: impl Fn() -> Task + Sync) -> String {
    let barrier = Barrier::new(threads);
    let worker = || {
        let task = make_task();
        let attempt = |_| {
            barrier.wait();
            let (start, amount) = (Instant::now(), task());
            barrier.wait();
            (threads * amount) as f64 / start.elapsed().as_secs_f64()
        };
        (0..ATTEMPTS).map(attempt).fold(0.0, f64::max)
    };
    let best = thread::scope(|scope| {
        (1..threads).for_each(|_| drop(scope.spawn(worker)));
        worker()
    });
    three_digits(best / 1e9)
}

pub fn run(options: &Options) -> Report {
    let mut report = Report::new("limits");
    report.say(&format!("{}.\n", machine::description()));
    let counts = options.threads.iter().map(|n| format!("Threads: {n}"));
    report.say(&table_head(["Limit".to_owned()].into_iter().chain(counts)));
    let mut row = |title: String, rate: &dyn Fn(usize) -> String| {
        let rates = options.threads.iter().map(|&threads| rate(threads));
        report.say(&table_row([title].into_iter().chain(rates)));
    };

    let all = available();
    for loops in &all {
        // SAFETY: the processor has the instructions.
        let task = || unsafe { (loops.multiply_add)() };
        let title = format!("Multiply-add, {}, Gflop/s", loops.name);
        row(title, &|threads| rate(threads, || task));
    }
    for (name, bytes) in ARRAYS {
        let make_task = || {
            let (words, read) = (vec![1_u64; (bytes + LINE_BYTES) / 8], all[0].read);
            move || {
                let aligned = &words[words.as_ptr().align_offset(LINE_BYTES)..][..bytes / 8];
                // SAFETY: the processor has the instructions.
                (0..BYTES_READ / bytes).for_each(|_| unsafe { read(black_box(aligned)) });
                BYTES_READ
            }
        };
        row(format!("Reading {name}, GB/s"), &|threads| rate(threads, make_task));
    }
    report
}
