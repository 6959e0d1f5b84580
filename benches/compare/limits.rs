//! What the machine can do at best: multiply-adds in registers, and reading from each level of memory.
//! `benches/phases.c` then sets the steps of the drivers against that.

use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::Barrier;
use std::time::Instant;
use std::{env, fs, thread};

use crate::library::{Library, OURS};
use crate::options::Options;
use crate::page::kernels_title;
use crate::report::{Report, table_head, table_row, three_digits};
use crate::{Result, machine};

/// Independent chains of multiply-adds: enough to hide their latency, and few enough for registers.
const CHAINS: usize = 12;
const STEPS: usize = 4_000_000;
/// The sizes of each thread's array, meant to fit the three caches and then none.
const ARRAYS: [(&str, usize); 4] =
    [("16 KiB", 16 << 10), ("256 KiB", 256 << 10), ("8 MiB", 8 << 20), ("512 MiB", 512 << 20)];
/// The one that is as large as a matrix of `benches/phases.c`.
const MATRIX_SIZED: usize = 2;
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
fn rate<Task: Fn() -> usize>(threads: usize, make_task: impl Fn() -> Task + Sync) -> f64 {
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
    best / 1e9
}

fn gflops(loops: Loops, threads: usize) -> f64 {
    // SAFETY: the processor has the instructions.
    rate(threads, || || unsafe { (loops.multiply_add)() })
}

/// For each second, from an array of this many bytes.
fn gigabytes(loops: Loops, bytes: usize, threads: usize) -> f64 {
    rate(threads, || {
        let words = vec![1_u64; (bytes + LINE_BYTES) / 8];
        move || {
            let aligned = &words[words.as_ptr().align_offset(LINE_BYTES)..][..bytes / 8];
            // SAFETY: the processor has the instructions.
            (0..BYTES_READ / bytes).for_each(|_| unsafe { (loops.read)(black_box(aligned)) });
            BYTES_READ
        }
    })
}

pub fn run(options: &Options) -> Result<Report> {
    let library = Library::open(OURS, &options.library)?;
    let (kernels, all) = (library.kernels()?, available());
    let is_used = |loops: &Loops| loops.name == kernels_title(&kernels);
    let used = all.iter().position(is_used).unwrap_or(all.len() - 1);
    let mut report = Report::new("limits", Some(kernels), options)?;
    report.say(&format!("{}. {}.\n", machine::description(), library.description()?));
    let counts = options.threads.iter().map(|n| format!("Threads: {n}"));
    report.say(&table_head(["Limit".to_owned()].into_iter().chain(counts)));
    // Returns the rate of one thread, at which the steps are timed.
    let mut row = |title: String, rate: &dyn Fn(usize) -> f64| {
        let rates: Vec<_> = options.threads.iter().map(|&threads| rate(threads)).collect();
        report.say(&table_row([title].into_iter().chain(rates.iter().map(|&x| three_digits(x)))));
        options.threads.iter().position(|&n| n == 1).map_or_else(|| rate(1), |k| rates[k])
    };

    let arithmetic: Vec<f64> = (all.iter())
        .map(|&loops| row(format!("Multiply-add, {}, Gflop/s", loops.name), &|n| gflops(loops, n)))
        .collect();
    let reading = ARRAYS.map(|(name, bytes)| {
        row(format!("Reading {name}, GB/s"), &|n| gigabytes(all[used], bytes, n))
    });
    let table = phases(options, [arithmetic[used], reading[MATRIX_SIZED]])?;
    report.say(&format!("\n{}", table.trim_end()));
    Ok(report)
}

/// Compiles and runs `benches/phases.c`, with the Gflop/s and GB/s of one thread.
fn phases(options: &Options, limits: [f64; 2]) -> Result<String> {
    let (root, program) = (Path::new(env!("CARGO_MANIFEST_DIR")), options.output.join("phases"));
    fs::create_dir_all(&options.output)?;
    let compiler = env::var("CC").unwrap_or("cc".to_owned());
    let mut words = compiler.split_whitespace();
    let mut compile = Command::new(words.next().unwrap_or("cc"));
    compile.args(words).args(["-O1", "-I"]).arg(root.join("include")).arg("-o").arg(&program);
    compile.arg(root.join("benches/phases.c")).arg(&options.library).arg("-lm");
    if !compile.status().is_ok_and(|status| status.success()) {
        return Err(format!("{compiler} could not compile benches/phases.c").into());
    }
    let mut run = Command::new(program);
    // The loader would look for the library's soname, which no file has until it is installed.
    run.env(
        if cfg!(target_os = "macos") { "DYLD_INSERT_LIBRARIES" } else { "LD_PRELOAD" },
        &options.library,
    );
    let output = run.args(limits.map(|x| x.to_string())).stderr(Stdio::inherit()).output()?;
    match output.status.success() {
        true => Ok(String::from_utf8(output.stdout)?),
        false => Err(format!("benches/phases.c failed ({})", output.status).into()),
    }
}
