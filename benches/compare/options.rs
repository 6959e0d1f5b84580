//! The command line.

use std::env::{self, consts};
use std::path::PathBuf;

use crate::Result;
use crate::job::{DRIVERS, JOBS, Job};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Comparison,
    Drivers,
    Sweep,
    Limits,
    Help,
}

pub struct Options {
    pub mode: Mode,
    /// Each with its orders, or with none for its default ones.
    pub jobs: Vec<(&'static Job, Vec<usize>)>,
    pub up_to: Option<usize>,
    pub threads: Vec<usize>,
    pub rounds: usize,
    pub library: PathBuf,
    pub peers: Option<PathBuf>,
    pub output: PathBuf,
    pub publish: bool,
}

pub fn usage() -> String {
    let list = |jobs: &[Job]| -> String {
        jobs.iter().map(|j| format!("\n  {:12}{}", j.name, j.title)).collect()
    };
    "Usage: make bench BENCH='[OPTION...] [JOB[:ORDER,...]...]'

Compares the jobs, by default all, with the fastest routine of MKL and of OpenBLAS.

  --lapack FILE    instead, give this libeispack_lapack and the peers the same calls, as
                   `make bench-lapack` does
  --sweep          instead, time this library at every order up to 300
  --limits         instead, measure the machine's multiply-add rate and memory bandwidth
  --up-to N        leave out larger orders; with --sweep, go that far
  --threads N,...  thread counts (1); those after the first are for orders from 500
  --rounds N       how often to measure, keeping the best time (2)
  --library FILE   another build of this library
  --peers DIR      a Python environment with the packages mkl and scipy-openblas32; what is not
                   there is sought on the loader's path. `--peers none` runs this library alone
  --output DIR     where the table and the chart go (target/bench)
  --publish        also put them in docs/performance.md, or with --lapack in docs/lapack.md

Jobs:"
        .to_owned()
        + &list(JOBS)
        + "\n\nJobs with --lapack:"
        + &list(DRIVERS)
}

impl Options {
    pub fn parse(words: &[String]) -> Result<Self> {
        // Cargo puts the library beside the benchmark.
        let library = format!("{}eispack{}", consts::DLL_PREFIX, consts::DLL_SUFFIX);
        let mut options = Self {
            mode: Mode::Comparison,
            jobs: Vec::new(),
            up_to: None,
            threads: vec![1],
            rounds: 2,
            library: env::current_exe()?.with_file_name(library),
            peers: Some("target/peers".into()),
            output: "target/bench".into(),
            publish: false,
        };
        let mut words = words.iter();
        while let Some(word) = words.next() {
            let mut value = || words.next().ok_or(format!("{word} needs a value"));
            match word.as_str() {
                "--help" => options.mode = Mode::Help,
                "--lapack" => {
                    (options.mode, options.library) =
                        (Mode::Drivers, std::path::absolute(value()?)?)
                }
                "--sweep" => options.mode = Mode::Sweep,
                "--limits" => options.mode = Mode::Limits,
                "--up-to" => options.up_to = Some(count(value()?)?),
                "--threads" => options.threads = counts(value()?)?,
                "--rounds" => options.rounds = count(value()?)?,
                "--library" => options.library = std::path::absolute(value()?)?,
                "--peers" => {
                    options.peers = Some(value()?).filter(|&d| d != "none").map(Into::into)
                }
                "--output" => options.output = value()?.into(),
                "--publish" => options.publish = true,
                _ => options.jobs.push(match word.split_once(':') {
                    Some((name, orders)) => (Job::named(name)?, counts(orders)?),
                    None => (Job::named(word)?, Vec::new()),
                }),
            }
        }
        Ok(options)
    }
}

fn count(text: &str) -> Result<usize> {
    let count = text.parse().ok().filter(|&count| count > 0);
    Ok(count.ok_or(format!("`{text}` is not a positive integer"))?)
}

fn counts(text: &str) -> Result<Vec<usize>> {
    text.split(',').map(count).collect()
}
