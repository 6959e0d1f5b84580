//! Draws a grid of small line charts, one for each job and all on the same axes, as SVG.

use crate::job::Job;

const COLUMNS: usize = 4;
/// The size of a panel's plot, and of the cell around it, in pixels.
const PLOT: (f64, f64) = (180.0, 130.0);
const CELL: (f64, f64) = (230.0, 200.0);
/// The top left corner of the first plot.
const ORIGIN: (f64, f64) = (48.0, 96.0);
/// Told apart with any kind of colour vision.
const COLOURS: [&str; 4] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"];
/// A longer series is a line without dots.
const MOST_DOTS: usize = 30;

pub struct Chart {
    pub title: &'static str,
    pub x: Axis,
    pub y: Axis,
    /// The area below this height is shaded.
    pub threshold: Option<f64>,
    pub legend: Vec<Series>,
    pub panels: Vec<Panel>,
}

pub struct Series {
    pub name: String,
    /// Whether its points are joined. If not, they are drawn as rings.
    pub is_line: bool,
}

pub struct Panel {
    pub job: &'static Job,
    pub series: Vec<Vec<(f64, f64)>>,
}

/// With the difference, or the ratio, from one tick to the next.
#[derive(Clone, Copy)]
pub enum Axis {
    Linear(f64),
    Logarithmic(f64),
}

impl Axis {
    /// Ticks are at the integers.
    fn position(self, value: f64) -> f64 {
        match self {
            Self::Linear(step) => value / step,
            Self::Logarithmic(ratio) => value.log(ratio),
        }
    }

    fn tick(self, position: i32) -> f64 {
        match self {
            Self::Linear(step) => step * f64::from(position),
            Self::Logarithmic(ratio) => ratio.powi(position),
        }
    }
}

/// An axis from the tick below some values to the tick above them.
struct Scale {
    axis: Axis,
    first: i32,
    last: i32,
}

impl Scale {
    fn new(axis: Axis, values: impl Iterator<Item = f64> + Clone) -> Self {
        let positions = values.map(|value| axis.position(value));
        let first = positions.clone().reduce(f64::min).unwrap_or(0.0).floor() as i32;
        let last = positions.reduce(f64::max).unwrap_or(0.0).ceil() as i32;
        Self { axis, first, last: last.max(first + 1) }
    }

    fn fraction(&self, value: f64) -> f64 {
        (self.axis.position(value) - f64::from(self.first)) / f64::from(self.last - self.first)
    }

    fn ticks(&self) -> impl Iterator<Item = f64> {
        (self.first..=self.last).map(|position| self.axis.tick(position))
    }
}

impl Chart {
    pub fn svg(&self) -> String {
        let points = self.panels.iter().flat_map(|p| &p.series).flatten();
        // Some of the shaded area always shows.
        let shaded = self.threshold.map(|height| 0.99 * height);
        let x = Scale::new(self.x, points.clone().map(|point| point.0));
        let y = Scale::new(self.y, points.map(|point| point.1).chain(shaded));
        let width = CELL.0 * COLUMNS as f64 + 20.0;
        let height = ORIGIN.1 + CELL.1 * self.panels.len().div_ceil(COLUMNS) as f64 - 36.0;

        let mut svg = format!(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' width='{width}' \
             font-family='sans-serif' font-size='11' fill='#333'>\n\
             <rect width='{width}' height='{height}' fill='white'/>\n\
             <text x='{}' y='24' font-size='16'>{}</text>\n",
            ORIGIN.0, self.title
        );
        for (k, (series, colour)) in self.legend.iter().zip(COLOURS.iter().cycle()).enumerate() {
            let left = ORIGIN.0 + 180.0 * k as f64;
            svg += &match series.is_line {
                true => format!("<path d='M{left} 42h18' stroke='{colour}' stroke-width='2'/>"),
                false => ring(left + 14.0, 42.0, colour),
            };
            svg += &format!("<text x='{}' y='46'>{}</text>\n", left + 24.0, series.name);
        }
        for (k, panel) in self.panels.iter().enumerate() {
            let left = ORIGIN.0 + CELL.0 * (k % COLUMNS) as f64;
            let top = ORIGIN.1 + CELL.1 * (k / COLUMNS) as f64;
            let contents = self.panel(panel, &x, &y);
            svg += &format!("<g transform='translate({left} {top})'>\n{contents}</g>\n");
        }
        svg + "</svg>\n"
    }

    fn panel(&self, panel: &Panel, x: &Scale, y: &Scale) -> String {
        let (width, height) = PLOT;
        let across = |value| width * x.fraction(value);
        let down = |value| height * (1.0 - y.fraction(value));
        let mut svg = format!(
            "<text y='-22' font-weight='bold' font-size='13'>{}</text><text y='-8'>{}</text>\n",
            panel.job.name, panel.job.title
        );
        if let Some(top) = self.threshold.map(down) {
            svg += &format!("<path d='M0 {top:.1}H{width}V{height}H0z' fill='#fbe3dc'/>\n");
        }
        for tick in x.ticks() {
            let (at, below) = (across(tick), height + 14.0);
            svg += &format!(
                "<path d='M{at:.1} 0V{height}' stroke='#ddd'/>\
                 <text x='{at:.1}' y='{below}' text-anchor='middle'>{tick}</text>\n"
            );
        }
        for tick in y.ticks() {
            let (at, label) = (down(tick), (tick * 100.0).round() / 100.0);
            svg += &format!(
                "<path d='M0 {at:.1}H{width}' stroke='#ddd'/>\
                 <text x='-5' y='{at:.1}' dy='4' text-anchor='end'>{label}</text>\n"
            );
        }
        let styles = self.legend.iter().zip(COLOURS.iter().cycle());
        for (series, (style, colour)) in panel.series.iter().zip(styles) {
            let points = series.iter().map(|&(x, y)| (across(x), down(y)));
            if !style.is_line {
                svg.extend(points.map(|(x, y)| ring(x, y, colour)));
                continue;
            }
            let line: String = points.clone().map(|(x, y)| format!("{x:.1},{y:.1} ")).collect();
            svg += &format!(
                "<polyline points='{line}' fill='none' stroke='{colour}' stroke-width='1.5'/>\n"
            );
            for (x, y) in points.filter(|_| series.len() <= MOST_DOTS) {
                svg += &format!("<circle cx='{x:.1}' cy='{y:.1}' r='2.5' fill='{colour}'/>\n");
            }
        }
        svg
    }
}

fn ring(x: f64, y: f64, colour: &str) -> String {
    format!("<circle cx='{x:.1}' cy='{y:.1}' r='3' fill='none' stroke='{colour}'/>\n")
}
