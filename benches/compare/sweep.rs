//! This library alone at every order, to show cliffs where a method changes or a cache overflows.

use crate::chart::{Axis, Chart, Panel, Series};
use crate::job::{Case, Job};
use crate::library::{Library, OURS};
use crate::options::Options;
use crate::peers::Contender;
use crate::report::{Report, table_head, table_row};
use crate::trial::{Effort, measure};
use crate::{Result, machine};

const JOBS: [&str; 8] = ["rs", "rs_values", "ch", "rsg", "rg", "cg", "rgg", "svd"];
const LAST_ORDER: usize = 300;
/// Below this order, fixed costs make the time per n³ too steep to judge or to draw.
const FIRST_ORDER: usize = 4;
/// Orders are compared with this many on either side, so that one noisy time is no cliff.
const NEIGHBOURS: usize = 3;

/// Orders with their nanoseconds per n³.
type Curve = Vec<(f64, f64)>;

pub fn run(options: &Options) -> Result<Report> {
    let kernels = Library::open(OURS, &options.library)?.kernels()?;
    let library = Contender::new(OURS, &options.library)?;
    let jobs: Vec<&Job> = match options.jobs.is_empty() {
        true => JOBS.into_iter().map(Job::named).collect::<Result<_>>()?,
        false => options.jobs.iter().map(|request| request.job).collect(),
    };
    let last = options.up_to.unwrap_or(LAST_ORDER);
    let mut report = Report::new("sweep", Some(kernels), options)?;
    report.say(&format!("{}. {}.\n", machine::description(), library.description));
    report.say(&table_head([
        "Job",
        "Largest rise of time/n³",
        "At order",
        "Largest cost of nm = 2ᵏ",
        "At order",
    ]));

    let blank: Curve = (FIRST_ORDER..=last).map(|n| (n as f64, f64::INFINITY)).collect();
    let mut curves = vec![[blank.clone(), blank]; jobs.len()];
    // A slow spell of the machine can last minutes, so each round goes through all the jobs.
    for round in 0..options.rounds {
        let effort = if round == 0 { Effort::Full } else { Effort::Glance };
        for (job, curves) in jobs.iter().zip(&mut curves) {
            lower(curves, &library, job, options.threads[0], effort)?;
        }
    }

    let mut panels = Vec::new();
    for (job, [tight, padded]) in jobs.into_iter().zip(curves) {
        let rises = tight.windows(2 * NEIGHBOURS).map(|orders| {
            let (before, after) = orders.split_at(NEIGHBOURS);
            (after[0].0, least(after) / least(before))
        });
        let costs = (padded.windows(NEIGHBOURS).zip(tight.windows(NEIGHBOURS)))
            .map(|(padded, tight)| (tight[NEIGHBOURS / 2].0, least(padded) / least(tight)));
        let cells = [format!("`{}`", job.name)].into_iter();
        report.say(&table_row(cells.chain(largest(rises)).chain(largest(costs))));
        panels.push(Panel { job, series: vec![tight, padded] });
    }
    report.chart = Some(Chart {
        title: "Nanoseconds per n³, against the order",
        x: Axis::Linear(100.0),
        y: Axis::Logarithmic(2.0),
        threshold: None,
        legend: ["nm = n", "nm = the next power of two"]
            .map(|name| Series { name: name.to_owned(), is_line: true })
            .into(),
        panels,
    });
    Ok(report)
}

/// Times every order once more, with a leading dimension of n and with a power of two.
fn lower(
    curves: &mut [Curve; 2],
    library: &Contender,
    job: &'static Job,
    threads: usize,
    effort: Effort,
) -> Result<()> {
    for (index, n) in (FIRST_ORDER..).take(curves[0].len()).enumerate() {
        for (curve, nm) in curves.iter_mut().zip([n, n.next_power_of_two()]) {
            let case = Case { job, application: None, n, nm };
            let time = measure(library, job.name, case, threads, effort)?;
            let (order, best) = &mut curve[index];
            *best = best.min(1e9 * time.seconds / order.powi(3));
        }
    }
    Ok(())
}

fn least(points: &[(f64, f64)]) -> f64 {
    points.iter().map(|p| p.1).fold(f64::INFINITY, f64::min)
}

/// The largest ratio as a percentage, and its order.
fn largest(ratios: impl Iterator<Item = (f64, f64)>) -> [String; 2] {
    match ratios.max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((n, ratio)) => [format!("{:+.0}%", 100.0 * (ratio - 1.0)), n.to_string()],
        None => ["–", "–"].map(str::to_owned),
    }
}
