//! This library beside its peers, each at its fastest routine for the job.

use std::iter::once;
use std::time::Instant;

use crate::chart::{Axis, Chart, Panel, Series};
use crate::contest::{Contest, Entry};
use crate::job::{Case, DRIVERS, JOBS, Job, LARGE};
use crate::library::{Library, OUR_LAPACK, OURS};
use crate::options::Options;
use crate::peers::Contender;
use crate::report::{Report, ratio, table_head, table_row, three_digits};
use crate::summary::{self, CLASSES, Class, DRIVER_CLASSES};
use crate::trial::Measurement;
use crate::{Result, machine, modes};

/// Less memory than this says more about a library's start-up than about the call.
const LEAST_MEGABYTES: f64 = 5.0;

pub fn run(options: &Options) -> Result<Report> {
    let (start, library) = (Instant::now(), Library::open(OURS, &options.library)?);
    let mut report = Report::new("comparison", Some(library.kernels()?), options)?;
    let modes = options.jobs.is_empty().then(|| modes::table(&library, options)).transpose()?;
    let contenders = contenders(OURS, options)?;
    let contests = play(&contenders, JOBS, options, start)?;
    tabulate(&mut report, &contenders, &contests, &CLASSES, options);
    if contests.iter().any(|contest| contest.speed_up().is_some()) {
        report.chart = Some(chart(&contests, &options.threads));
    }
    modes.inspect(|table| report.say(table));
    Ok(report)
}

pub fn run_drivers(options: &Options) -> Result<Report> {
    let (start, mut report) = (Instant::now(), Report::new("lapack", None, options)?);
    let contenders = contenders(OUR_LAPACK, options)?;
    let contests = play(&contenders, DRIVERS, options, start)?;
    tabulate(&mut report, &contenders, &contests, &DRIVER_CLASSES, options);
    Ok(report)
}

fn contenders(ours: &'static str, options: &Options) -> Result<Vec<Contender>> {
    let peers = options.peers.as_deref().map(Contender::peers).unwrap_or_default();
    Ok(once(Contender::new(ours, &options.library)?).chain(peers).collect())
}

/// Measures the jobs that were asked for, by default `all`.
fn play(
    contenders: &[Contender],
    all: &'static [Job],
    options: &Options,
    start: Instant,
) -> Result<Vec<Contest>> {
    let mut contests = Vec::new();
    for case in options.cases(all) {
        let is_threaded = case.n >= LARGE && (case.is_random() || !options.jobs.is_empty());
        let counts = if is_threaded { &options.threads } else { &options.threads[..1] };
        contests.extend(counts.iter().map(|&threads| Contest::new(case, threads)));
    }
    // A slow spell of the machine can last minutes, so each round goes through all the rows.
    for round in 1..=options.rounds {
        for contest in &mut contests {
            let spent = start.elapsed().as_secs() as usize;
            if round > 1 && options.seconds.is_some_and(|most| spent >= most) {
                return Ok(contests);
            }
            contest.play_round(contenders)?;
            let (case, threads) = (contest.case, threads_label(contest.threads));
            let so_far = contest.speed_up().map_or(String::new(), |x| format!(": {x:.2}"));
            eprintln!("{spent:4} s, round {round}, {case} on {threads}{so_far}");
        }
    }
    Ok(contests)
}

fn tabulate(
    report: &mut Report,
    contenders: &[Contender],
    contests: &[Contest],
    classes: &[Class],
    options: &Options,
) {
    report.say(&caption(contenders, options));
    if contenders.len() > 1 {
        report.say(&format!("\n{}", summary::table(contests, classes, &options.threads)));
    }
    let descriptions: Vec<_> = contenders.iter().map(|c| c.description.as_str()).collect();
    let mut rounds: Vec<_> = contests.iter().map(|contest| contest.rounds.to_string()).collect();
    rounds.dedup();
    report.say(&format!("\n{}. Rounds: {}.", descriptions.join("; "), rounds.join(", then ")));

    for table in contests.chunk_by(|a, b| a.case.is_random() == b.case.is_random()) {
        let matrix = (!table[0].case.is_random()).then_some("Matrix");
        let columns = (once("Job").chain(matrix).chain(["n", "Threads"]))
            .chain(contenders.iter().map(|contender| contender.name))
            .chain(["Speed-up", "Error / ε", "Peak MB"]);
        report.say(&format!("\n{}", table_head(columns)));
        table.iter().for_each(|contest| report.say(&row(contest, contenders.len())));
    }
}

/// One line that says what was compared. The headline repeats it.
fn caption(contenders: &[Contender], options: &Options) -> String {
    let peers: Vec<_> = contenders[1..].iter().map(|peer| peer.name).collect();
    let beside = match peers.split_last() {
        None => "without a peer".to_owned(),
        Some((only, [])) => format!("beside {only}"),
        Some((last, others)) => format!("beside {} and {last}", others.join(", ")),
    };
    let part = if options.jobs.is_empty() { "" } else { ", for some jobs only" };
    format!("{}, {beside}{part}.", machine::description())
}

fn row(contest: &Contest, contenders: usize) -> String {
    let fastest: Vec<Option<Entry>> = (0..contenders).map(|k| contest.fastest_of(k)).collect();
    let of_each = |figure: fn(Measurement) -> f64| {
        let text = |entry: Entry| format!("{:.1}", figure(entry.best));
        let figures: Vec<_> = fastest.iter().map(|e| e.map_or("–".to_owned(), text)).collect();
        figures.join(" / ")
    };
    let Case { job, application, n, .. } = contest.case;
    let mut cells = vec![format!("`{}`", job.name)];
    cells.extend(application.map(|application| application.name.to_owned()));
    cells.extend([n, contest.threads].map(|count| count.to_string()));
    cells.extend(fastest.iter().enumerate().map(|(k, entry)| match entry {
        None => "failed".to_owned(),
        Some(ours) if k == 0 => duration(ours.best.seconds),
        Some(peer) => format!("{} `{}`", duration(peer.best.seconds), peer.routine),
    }));
    cells.push(contest.speed_up().map_or("–".to_owned(), ratio));
    cells.push(of_each(|m| m.error));
    cells.push(match fastest.iter().flatten().map(|e| e.best.bytes / 1e6).reduce(f64::max) {
        Some(LEAST_MEGABYTES..) => of_each(|m| m.bytes / 1e6),
        Some(..LEAST_MEGABYTES) => format!("< {LEAST_MEGABYTES}"),
        _ => "–".to_owned(),
    });
    table_row(cells)
}

fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = (units.into_iter().find(|unit| seconds >= unit.0)).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", three_digits(seconds / size))
}

fn threads_label(count: usize) -> String {
    format!("{count} thread{}", if count == 1 { "" } else { "s" })
}

/// Random matrices make lines, and those from applications dots.
fn chart(contests: &[Contest], thread_counts: &[usize]) -> Chart {
    let with_threads = |is_random| thread_counts.iter().map(move |&threads| (is_random, threads));
    let is_measured = |key: &_| contests.iter().any(|c| (c.case.is_random(), c.threads) == *key);
    let series = [true, false].into_iter().flat_map(with_threads).filter(is_measured);
    let panel = |job: &'static Job| {
        let own = contests.iter().filter(|contest| contest.case.job.name == job.name);
        let points = |key| {
            let chosen = own.clone().filter(|c| (c.case.is_random(), c.threads) == key);
            chosen.filter_map(|c| Some((c.case.n as f64, c.speed_up()?))).collect()
        };
        own.clone().next().map(|_| Panel { job, series: series.clone().map(points).collect() })
    };
    let legend = |(is_random, threads)| {
        let matrices = if is_random { "random" } else { "applications" };
        Series { name: format!("{matrices}, {}", threads_label(threads)), is_line: is_random }
    };
    Chart {
        title: "Speed-up over the fastest peer, against the order",
        x: Axis::Logarithmic(10.0),
        y: Axis::Logarithmic(2.0),
        threshold: Some(1.0),
        legend: series.clone().map(legend).collect(),
        panels: JOBS.iter().filter_map(panel).collect(),
    }
}
