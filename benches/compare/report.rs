//! A mode's Markdown and chart, and where they go.

use std::borrow::Borrow;
use std::fs;
use std::path::Path;

use crate::Result;
use crate::chart::Chart;
use crate::options::{Mode, Options};

/// A page has the lines `<!-- NAME -->` and `<!-- end -->` around the place of each report.
const PAGE: &str = "docs/performance.md";
const DRIVERS_PAGE: &str = "docs/lapack.md";

pub struct Report {
    name: &'static str,
    text: String,
    pub chart: Option<Chart>,
}

impl Report {
    pub fn new(name: &'static str) -> Self {
        Self { name, text: String::new(), chart: None }
    }

    /// Adds lines, and prints them at once.
    pub fn say(&mut self, lines: &str) {
        println!("{lines}");
        self.text += &format!("{lines}\n");
    }

    pub fn save(mut self, options: &Options) -> Result<()> {
        let page = Path::new(if options.mode == Mode::Drivers { DRIVERS_PAGE } else { PAGE });
        let name = self.name;
        let picture = format!("{name}.svg");
        fs::create_dir_all(&options.output)?;
        if let Some(chart) = &self.chart {
            self.text = format!("![{}]({picture})\n\n{}", chart.title, self.text);
            let svg = chart.svg();
            fs::write(options.output.join(&picture), &svg)?;
            if options.publish {
                fs::write(page.with_file_name(&picture), &svg)?;
            }
        }
        let file = options.output.join(format!("{name}.md"));
        fs::write(&file, &self.text)?;
        println!("\nWritten to {}", file.display());

        if options.publish {
            let (old, start, end) =
                (fs::read_to_string(page)?, format!("<!-- {name} -->"), "<!-- end -->");
            let (before, after) = (old.split_once(&start))
                .and_then(|(before, rest)| Some((before, rest.split_once(end)?.1)))
                .ok_or(format!("{} has no {start} and {end}", page.display()))?;
            fs::write(page, format!("{before}{start}\n\n{}\n{end}{after}", self.text))?;
        }
        Ok(())
    }
}

pub fn table_row<S: Borrow<str>>(cells: impl IntoIterator<Item = S>) -> String {
    format!("| {} |", cells.into_iter().collect::<Vec<_>>().join(" | "))
}

/// All columns but the first hold figures.
pub fn table_head<S: Borrow<str>>(columns: impl IntoIterator<Item = S>) -> String {
    let columns: Vec<S> = columns.into_iter().collect();
    let rule = "--:|".repeat(columns.len() - 1);
    format!("{}\n|---|{rule}", table_row(columns))
}

/// For a number from 1.
pub fn three_digits(x: f64) -> String {
    let decimals = usize::from(x < 99.95) + usize::from(x < 9.995);
    format!("{x:.decimals$}")
}
