//! The means and lowest rows of a comparison, and the headline that sets those of several side by side.
//!
//! No machine can measure every set of kernels, so the headline is read back from the published page.

use std::ops::RangeInclusive;

use crate::contest::Contest;
use crate::job::LARGE;
use crate::page::{KERNELS, Page};
use crate::report::{ratio, table_head, table_row};

/// A range of orders that is summed up.
pub type Class = (&'static str, RangeInclusive<usize>);
pub const DRIVER_CLASSES: [Class; 2] = [("up to 32", 1..=32), ("above 32", 33..=usize::MAX)];
pub const CLASSES: [Class; 3] =
    [("up to 32", 1..=32), ("33 to 499", 33..=LARGE - 1), ("from 500", LARGE..=usize::MAX)];

const APPLICATIONS: &str = "Applications";
const RANDOM: &str = "Random";
const COLUMNS: [&str; 6] = ["Matrices", "Orders", "Threads", "Rows", "Geometric mean", "Lowest"];

/// Batches are left out, since their peers only loop.
pub fn table(contests: &[Contest], classes: &[Class], thread_counts: &[usize]) -> String {
    let mut lines = vec![table_head(COLUMNS)];
    for matrices in [APPLICATIONS, RANDOM] {
        for &(class, ref orders) in classes {
            for &threads in thread_counts {
                let counted = contests.iter().filter(|contest| {
                    let case = contest.case;
                    case.application.is_none() == (matrices == RANDOM)
                        && orders.contains(&case.n)
                        && contest.threads == threads
                        && !case.job.is_batch()
                });
                let key = [matrices, class, &threads.to_string()].map(str::to_owned);
                lines.extend(figures(counted).map(|figures| table_row([key, figures].concat())));
            }
        }
    }
    lines.join("\n")
}

/// How many speed-ups there are, their geometric mean, and the lowest with its name.
fn figures<'a>(contests: impl Iterator<Item = &'a Contest>) -> Option<[String; 3]> {
    let all: Vec<_> = contests.filter_map(|c| Some((c.speed_up()?, c.case))).collect();
    let (lowest, case) = all.iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let mean = (all.iter().map(|(x, _)| x.ln()).sum::<f64>() / all.len() as f64).exp();
    Some([all.len().to_string(), ratio(mean), format!("{} `{case}`", ratio(*lowest))])
}

/// What a page says of one set of kernels.
struct Published<'a> {
    kernels: &'static str,
    /// The first paragraph under its heading.
    caption: &'a str,
    /// The cells of its [`table`].
    rows: Vec<[&'a str; 6]>,
}

impl<'a> Published<'a> {
    fn read(kernels: &'static str, section: &'a str) -> Option<Self> {
        let mut paragraphs = section.trim().split("\n\n");
        let caption = paragraphs.nth(1)?;
        let table = paragraphs.find(|text| text.starts_with(&table_row(COLUMNS)))?;
        let cells = |line: &'a str| {
            let cells: Vec<_> = line.trim_matches('|').split('|').map(str::trim).collect();
            cells.try_into().ok()
        };
        Some(Self { kernels, caption, rows: table.lines().skip(2).filter_map(cells).collect() })
    }
}

/// A column of means and one of lowest rows for each set of kernels on the page, and their captions.
pub fn headline(page: &Page, most_threads: usize) -> String {
    let read = |&(key, kernels): &(&str, _)| {
        Published::read(kernels, page.section(&format!("comparison-{key}"))?)
    };
    let sets: Vec<_> = KERNELS.iter().filter_map(read).collect();
    let titles = sets.iter().flat_map(|set| [set.kernels, "Lowest row"]);
    let mut lines = vec![table_head(["Matrices", "Orders"].into_iter().chain(titles))];

    let mut thread_counts: Vec<usize> =
        sets.iter().flat_map(|set| &set.rows).flat_map(|row| row[2].parse()).collect();
    thread_counts.retain(|&threads| threads <= most_threads);
    thread_counts.sort_unstable();
    thread_counts.dedup();
    for matrices in [APPLICATIONS, RANDOM] {
        for (class, _) in CLASSES {
            for &threads in &thread_counts {
                let key = [matrices, class, &threads.to_string()];
                let rows = sets.iter().map(|set| set.rows.iter().find(|row| row[..3] == key));
                if rows.clone().all(|row| row.is_none()) {
                    continue;
                }
                let orders = match threads {
                    1 => class.to_owned(),
                    _ => format!("{class}, {threads} threads"),
                };
                let cells = rows.flat_map(|row| row.map_or(["not measured", ""], |r| [r[4], r[5]]));
                lines.push(table_row([matrices, &orders].into_iter().chain(cells)));
            }
        }
    }
    lines.push(String::new());
    lines.extend(sets.iter().map(|set| format!("- {}: {}", set.kernels, set.caption)));
    lines.join("\n") + "\n"
}
