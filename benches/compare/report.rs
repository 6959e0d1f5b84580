//! A mode's Markdown and chart, and where they go.

use std::borrow::Borrow;
use std::fs;
use std::path::Path;

use crate::Result;
use crate::chart::Chart;
use crate::options::Options;
use crate::page::{Page, kernels_title};
use crate::summary::headline;

const PAGE: &str = "docs/performance.md";
const DRIVERS_PAGE: &str = "docs/lapack.md";
const README: &str = "README.md";

pub struct Report {
    name: &'static str,
    /// On the performance page, each set of kernels has a section of its own.
    kernels: Option<String>,
    text: String,
    pub chart: Option<Chart>,
}

impl Report {
    /// Fails now, and not after the measurements, if it has no place to be published in.
    pub fn new(name: &'static str, kernels: Option<String>, options: &Options) -> Result<Self> {
        let report = Self { name, kernels, text: String::new(), chart: None };
        if options.publish {
            report.pages()?;
        }
        Ok(report)
    }

    /// Adds lines, and prints them at once.
    pub fn say(&mut self, lines: &str) {
        println!("{lines}");
        self.text += &format!("{lines}\n");
    }

    pub fn save(self, options: &Options) -> Result<()> {
        fs::create_dir_all(&options.output)?;
        self.write_chart(&options.output, self.name)?;
        let file = options.output.join(format!("{}.md", self.name));
        fs::write(&file, self.markdown(self.name))?;
        println!("\nWritten to {}", file.display());
        if options.publish {
            self.pages()?.iter().try_for_each(Page::write)?;
            self.write_chart(Path::new("docs"), &self.section())?;
        }
        Ok(())
    }

    fn section(&self) -> String {
        self.kernels.as_ref().map_or(self.name.to_owned(), |set| format!("{}-{set}", self.name))
    }

    fn write_chart(&self, folder: &Path, stem: &str) -> Result<()> {
        let file = folder.join(format!("{stem}.svg"));
        Ok(self.chart.iter().try_for_each(|chart| fs::write(&file, chart.svg()))?)
    }

    /// With the chart after the first table.
    fn markdown(&self, chart_stem: &str) -> String {
        let Some(chart) = &self.chart else { return self.text.clone() };
        let first_table = self.text.find("\n|").unwrap_or(0);
        let end = self.text[first_table..].find("\n\n").map(|len| first_table + len + 1);
        let (before, after) = self.text.split_at(end.unwrap_or(self.text.len()));
        format!("{before}\n![{}]({chart_stem}.svg)\n{after}", chart.title)
    }

    /// The pages as they are with this report in them.
    fn pages(&self) -> Result<Vec<Page>> {
        let section = self.section();
        let (path, heading) = match &self.kernels {
            Some(kernels) => (PAGE, format!("### {} kernels\n\n", kernels_title(kernels))),
            None => (DRIVERS_PAGE, String::new()),
        };
        let mut page = Page::read(path)?;
        page.set(&section, &(heading + &self.markdown(&section)))?;
        if self.name != "comparison" {
            return Ok(vec![page]);
        }
        let mut readme = Page::read(README)?;
        readme.set("headline", &headline(&page, 1))?;
        page.set("summary", &headline(&page, usize::MAX))?;
        Ok(vec![page, readme])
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

/// A loss is in bold.
pub fn ratio(speed_up: f64) -> String {
    let emphasis = if speed_up < 1.0 { "**" } else { "" };
    format!("{emphasis}{speed_up:.2}{emphasis}")
}

/// For a number from 1.
pub fn three_digits(x: f64) -> String {
    let decimals = usize::from(x < 99.95) + usize::from(x < 9.995);
    format!("{x:.decimals$}")
}
