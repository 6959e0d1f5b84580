//! The benchmark behind `make bench`: time, accuracy and memory beside MKL, OpenBLAS and AOCL.
//!
//! Every library is loaded at run time and called through its Fortran symbols, and each measurement
//! has a process of its own, so that no library's threads or buffers disturb another's.

mod accuracy;
mod applications;
mod batch_calls;
mod chart;
mod comparison;
mod contest;
mod eispack_calls;
mod job;
mod lapack_calls;
mod library;
mod limits;
mod machine;
mod modes;
mod options;
mod page;
mod peers;
mod problem;
mod random;
mod report;
mod solver;
mod summary;
mod sweep;
mod trial;

use std::env;
use std::process::ExitCode;

use options::{Mode, Options};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    // Cargo adds --bench.
    let words: Vec<String> = env::args().skip(1).filter(|w| w != "--bench").collect();
    match run(&words) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("bench: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(words: &[String]) -> Result<()> {
    match words {
        [flag, request @ ..] if flag == trial::FLAG => return trial::serve(request),
        [flag, request @ ..] if flag == peers::FLAG => return peers::describe(request),
        _ => {}
    }
    let options = Options::parse(words)?;
    let report = match options.mode {
        Mode::Help => {
            println!("{}", options::usage());
            return Ok(());
        }
        Mode::Comparison => comparison::run(&options)?,
        Mode::Drivers => comparison::run_drivers(&options)?,
        Mode::Sweep => sweep::run(&options)?,
        Mode::Limits => limits::run(&options)?,
    };
    report.save(&options)
}
