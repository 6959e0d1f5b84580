//! This library beside its peers, each at its fastest routine for the job.

use std::iter::once;
use std::ops::RangeInclusive;

use crate::chart::{Axis, Chart, Panel};
use crate::job::{Case, DRIVERS, JOBS, Job};
use crate::library::{Library, OUR_LAPACK, OURS};
use crate::options::Options;
use crate::report::{Report, table_head, table_row, three_digits};
use crate::trial::{Effort, Measurement, measure};
use crate::{Result, machine, modes};

/// Further thread counts are tried from this order.
const LARGE: usize = 500;
/// A range of orders that is summed up.
type Class = (&'static str, RangeInclusive<usize>);
const DRIVER_CLASSES: [Class; 2] = [("up to 32", 1..=32), ("above 32", 33..=usize::MAX)];
const CLASSES: [Class; 3] =
    [("up to 32", 1..=32), ("33 to 499", 33..=LARGE - 1), ("from 500", LARGE..=usize::MAX)];
/// A routine that takes this much longer than another of its library is not measured again.
const OUTCLASSED: f64 = 1.3;
/// Less memory than this says more about a library's start-up than about the call.
const LEAST_MEGABYTES: f64 = 5.0;

struct Row {
    case: Case,
    threads: usize,
    /// Each library's fastest routine, this library's first.
    best: Vec<(&'static str, Measurement)>,
}

pub fn run(options: &Options) -> Result<Report> {
    let (mut report, libraries) = (Report::new("comparison"), libraries(OURS, options)?);
    let rows = tabulate(&mut report, &libraries, JOBS, options)?;
    if libraries.len() > 1 {
        report.say(&summary(&rows, &CLASSES, &options.threads));
        report.chart = Some(chart(&rows, &options.threads));
    }
    if options.jobs.is_empty() {
        modes::add_table(&mut report, &libraries[0], options)?;
    }
    Ok(report)
}

pub fn run_drivers(options: &Options) -> Result<Report> {
    let (mut report, libraries) = (Report::new("lapack"), libraries(OUR_LAPACK, options)?);
    let rows = tabulate(&mut report, &libraries, DRIVERS, options)?;
    if libraries.len() > 1 {
        report.say(&summary(&rows, &DRIVER_CLASSES, &options.threads));
    }
    Ok(report)
}

fn libraries(ours: &str, options: &Options) -> Result<Vec<Library>> {
    let peers = options.peers.as_deref().map(Library::peers);
    Ok(once(Library::open(ours, &options.library)?).chain(peers.unwrap_or_default()).collect())
}

/// Measures the jobs that were asked for, by default `all`.
fn tabulate(
    report: &mut Report,
    libraries: &[Library],
    all: &'static [Job],
    options: &Options,
) -> Result<Vec<Row>> {
    let descriptions: Result<Vec<_>> = libraries.iter().map(Library::description).collect();
    report.say(&format!("{}. {}.\n", machine::description(), descriptions?.join("; ")));
    report.say(&head(libraries));

    let mut rows = Vec::new();
    for case in cases(all, options) {
        let counts = if case.n < LARGE { &options.threads[..1] } else { &options.threads };
        for &threads in counts {
            let best = contest(libraries, case, threads, options.rounds)?;
            let row = Row { case, threads, best };
            report.say(&row.text());
            rows.push(row);
        }
    }
    Ok(rows)
}

fn cases(all: &'static [Job], options: &Options) -> Vec<Case> {
    let all: Vec<_> = all.iter().map(|job| (job, Vec::new())).collect();
    let jobs = if options.jobs.is_empty() { &all } else { &options.jobs };
    let mut cases = Vec::new();
    for (job, orders) in jobs {
        let orders = if orders.is_empty() { job.orders } else { orders };
        cases.extend(orders.iter().map(|&n| Case { job, n, nm: n }));
    }
    cases.retain(|case| options.up_to.is_none_or(|most| case.n <= most));
    cases
}

/// The libraries take turns, so that a change in the machine's speed affects all.
fn contest(
    libraries: &[Library],
    case: Case,
    threads: usize,
    rounds: usize,
) -> Result<Vec<(&'static str, Measurement)>> {
    let rivals = case.job.rivals.iter().filter(|(_, most)| case.n <= *most);
    let contender = |library| Contender {
        library,
        routines: rivals.clone().map(|&(name, _)| name).collect(),
        results: Vec::new(),
    };
    let mut contenders: Vec<_> = libraries.iter().map(contender).collect();
    contenders[0].routines = vec![case.job.name];
    for _ in 0..rounds {
        for contender in &mut contenders {
            contender.take_turn(case, threads)?;
        }
    }
    Ok(contenders.iter().map(|c| c.results[0]).collect())
}

struct Contender<'a> {
    library: &'a Library,
    /// Those that may yet be its fastest.
    routines: Vec<&'static str>,
    /// The fastest first.
    results: Vec<(&'static str, Measurement)>,
}

impl Contender<'_> {
    /// Fails only if none of its routines works.
    fn take_turn(&mut self, case: Case, threads: usize) -> Result<()> {
        for &routine in &self.routines {
            match measure(self.library, routine, case, threads, Effort::Full) {
                Ok(measurement) => self.results.push((routine, measurement)),
                Err(error) if self.routines.len() == 1 => return Err(error),
                Err(error) => eprintln!("{error}, and is left out"),
            }
        }
        let results = &mut self.results;
        results.sort_by(|a, b| a.1.seconds.total_cmp(&b.1.seconds));
        let limit = OUTCLASSED * results.first().ok_or("no routine worked")?.1.seconds;
        let is_close = |name: &&str| results.iter().any(|r| r.0 == *name && r.1.seconds <= limit);
        self.routines.retain(is_close);
        Ok(())
    }
}

fn head(libraries: &[Library]) -> String {
    let names = libraries.iter().map(|library| library.name.as_str());
    let columns = (["Job", "n", "Threads"].into_iter().chain(names)).chain([
        "Speed-up",
        "Error / ε",
        "Peak MB",
    ]);
    table_head(columns)
}

impl Row {
    /// Over the faster peer.
    fn speed_up(&self) -> Option<f64> {
        let peers = self.best[1..].iter().map(|(_, peer)| peer.seconds);
        Some(peers.reduce(f64::min)? / self.best[0].1.seconds)
    }

    fn text(&self) -> String {
        let of_each = |figure: fn(&Measurement) -> String| {
            let figures: Vec<_> = self.best.iter().map(|(_, m)| figure(m)).collect();
            figures.join(" / ")
        };
        let mut cells = vec![
            format!("`{}`", self.case.job.name),
            self.case.n.to_string(),
            self.threads.to_string(),
            duration(self.best[0].1.seconds),
        ];
        let peers = self.best[1..].iter();
        cells.extend(peers.map(|(name, m)| format!("{} `{name}`", duration(m.seconds))));
        cells.push(self.speed_up().map_or("–".to_owned(), ratio));
        cells.push(of_each(|m| format!("{:.1}", m.error)));
        cells.push(match self.best.iter().any(|(_, m)| m.bytes >= 1e6 * LEAST_MEGABYTES) {
            true => of_each(|m| format!("{:.1}", m.bytes / 1e6)),
            false if self.best[0].1.bytes.is_nan() => "–".to_owned(),
            false => format!("< {LEAST_MEGABYTES}"),
        });
        table_row(cells)
    }
}

fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = (units.into_iter().find(|unit| seconds >= unit.0)).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", three_digits(seconds / size))
}

/// A loss is in bold.
fn ratio(speed_up: f64) -> String {
    let emphasis = if speed_up < 1.0 { "**" } else { "" };
    format!("{emphasis}{speed_up:.2}{emphasis}")
}

fn summary(rows: &[Row], classes: &[Class], thread_counts: &[usize]) -> String {
    let columns = ["Orders", "Threads", "Rows", "Geometric mean", "Lowest"];
    let mut lines = vec![String::new(), table_head(columns)];
    for &(name, ref orders) in classes {
        for &threads in thread_counts {
            let is_counted = |row: &&Row| {
                orders.contains(&row.case.n) && row.threads == threads && !row.case.job.is_batch()
            };
            let ratios: Vec<f64> = rows.iter().filter(is_counted).flat_map(Row::speed_up).collect();
            if let Some(lowest) = ratios.iter().copied().reduce(f64::min) {
                let mean = (ratios.iter().map(|x| x.ln()).sum::<f64>() / ratios.len() as f64).exp();
                let (threads, count) = (threads.to_string(), ratios.len().to_string());
                lines.push(table_row([
                    name.to_owned(),
                    threads,
                    count,
                    ratio(mean),
                    ratio(lowest),
                ]));
            }
        }
    }
    lines.join("\n")
}

fn chart(rows: &[Row], thread_counts: &[usize]) -> Chart {
    let panel = |rows: &[Row]| {
        let points = |&threads: &usize| {
            let rows = rows.iter().filter(|row| row.threads == threads);
            rows.flat_map(|row| Some((row.case.n as f64, row.speed_up()?))).collect()
        };
        Panel { job: rows[0].case.job, series: thread_counts.iter().map(points).collect() }
    };
    let label = |&count: &usize| format!("{count} thread{}", if count == 1 { "" } else { "s" });
    Chart {
        title: "Speed-up over the faster peer, against the order",
        x: Axis::Logarithmic(10.0),
        y: Axis::Logarithmic(2.0),
        threshold: Some(1.0),
        legend: thread_counts.iter().map(label).collect(),
        panels: (rows.chunk_by(|a, b| a.case.job.name == b.case.job.name)).map(panel).collect(),
    }
}
