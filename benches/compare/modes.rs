//! The lowest modes of free membranes, whose eigenvalues are known in closed form.
//!
//! LAPACK's `sbgvx` needs n² memory for their vectors, so it is no rival. `benches/modes.py` compares
//! with ARPACK.

use std::f64::consts::PI;
use std::ffi::{c_int, c_void};
use std::mem::transmute;
use std::time::Instant;

use crate::Result;
use crate::job::LARGE;
use crate::library::Library;
use crate::options::Options;
use crate::report::{table_head, table_row};

/// Nodes across and along, and modes.
const MEMBRANES: [[usize; 3]; 4] = [[4, 5, 3], [60, 60, 12], [18, 5000, 12], [18, 1000, 200]];

const SMALLEST: c_int = 3;

type Select = unsafe extern "C" fn(
    nm: c_int,
    n: c_int,
    mb: c_int,
    a: *const f64,
    b: *const f64,
    which: c_int,
    first: c_int,
    k: c_int,
    lower: f64,
    upper: f64,
    mm: c_int,
    m: *mut c_int,
    w: *mut f64,
    z: *mut f64,
) -> c_int;

pub fn table(library: &Library, options: &Options) -> Result<String> {
    let title =
        "The lowest modes of a membrane with their vectors, by `eispack_select_band_pencil`";
    let head = table_head(["Membrane", "Order", "mb", "Modes", "Threads", "ms", "Error"]);
    let mut lines = vec![format!("\n{title}:\n"), head];
    // The first is for a run with small orders alone.
    let (small, large) = MEMBRANES.split_at(1);
    let is_small = options.up_to.is_some_and(|most| most < LARGE);
    for &[across, along, modes] in if is_small { small } else { large } {
        for &threads in &options.threads {
            let (seconds, error) =
                measure(library, [across, along, modes], threads, options.rounds)?;
            let sizes = [across * along, across + 2, modes, threads].map(|x| x.to_string());
            let figures = [format!("{:.1}", 1e3 * seconds), format!("{error:.0e}")];
            let name = format!("{across} × {along}");
            lines.push(table_row([name].into_iter().chain(sizes).chain(figures)));
        }
    }
    Ok(lines.join("\n"))
}

/// The best time, and the largest error of an eigenvalue relative to the last.
fn measure(
    library: &Library,
    [across, along, modes]: [usize; 3],
    threads: usize,
    rounds: usize,
) -> Result<(f64, f64)> {
    let (stiffness, mass) = ([2.0, -1.0], [4.0, 1.0]);
    let product = |x, y| kronecker_product(across, along, x, y);
    let terms = product(stiffness, mass).into_iter().zip(product(mass, stiffness));
    let (a, b): (Vec<f64>, _) = (terms.map(|(x, y)| x + y).collect(), product(mass, mass));
    let (mut w, mut z, mut m) = (vec![0.0; modes], vec![0.0; across * along * modes], 0);
    let [n, mb, k] = [across * along, across + 2, modes].map(|x| x as c_int);
    let (select, set_threads) =
        (library.symbol("eispack_select_band_pencil")?, library.symbol("eispack_set_threads")?);
    let mut best = f64::INFINITY;
    for _ in 0..=rounds {
        let (a, b, w, z, start) =
            (a.as_ptr(), b.as_ptr(), w.as_mut_ptr(), z.as_mut_ptr(), Instant::now());
        // SAFETY: those are the functions' types, and the arrays have the sizes that are passed.
        let status = unsafe {
            transmute::<*mut c_void, unsafe extern "C" fn(c_int)>(set_threads)(threads as c_int);
            let select = transmute::<*mut c_void, Select>(select);
            select(n, n, mb, a, b, SMALLEST, 0, k, 0.0, 0.0, k, &mut m, w, z)
        };
        best = best.min(start.elapsed().as_secs_f64());
        if status != 0 {
            return Err(format!("eispack_select_band_pencil returned {status}").into());
        }
    }
    let mut exact: Vec<f64> =
        line_values(along).flat_map(|x| line_values(across).map(move |y| x + y)).collect();
    exact.sort_by(f64::total_cmp);
    let errors = w.iter().zip(&exact).map(|(x, y)| (x - y).abs() / exact[modes - 1]);
    match errors.fold(0.0, f64::max) {
        error if error < 1e-10 => Ok((best, error)),
        error => Err(format!("a mode of the membrane is wrong by {error:e}").into()),
    }
}

/// In band storage, of two free lines' matrices with these entries on and beside the diagonal.
fn kronecker_product(across: usize, along: usize, x: [f64; 2], y: [f64; 2]) -> Vec<f64> {
    let line = |n: usize, entries: [f64; 2], i: usize, j: usize| {
        let share = if i == j && i.is_multiple_of(n - 1) { 0.5 } else { 1.0 };
        entries.get(i.abs_diff(j)).map_or(0.0, |entry| share * entry)
    };
    let entry = move |i: usize, j: usize| {
        line(along, x, i / across, j / across) * line(across, y, i % across, j % across)
    };
    let diagonal = |k| (0..across * along).map(move |i| if i < k { 0.0 } else { entry(i, i - k) });
    (0..across + 2).rev().flat_map(diagonal).collect()
}

fn line_values(nodes: usize) -> impl Iterator<Item = f64> {
    let squares = (0..nodes).map(move |k| (k as f64 * PI / (2 * nodes - 2) as f64).sin().powi(2));
    squares.map(|square| square / (1.5 - square))
}
