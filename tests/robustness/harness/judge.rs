//! Tells whether the results of a call are right.

use super::arguments::{Arguments, Array, is_unset};
use crate::common::{Complex, Dense};

/// The first result whose bits differ between two calls.
pub fn first_difference(one: &Arguments, other: &Arguments) -> Option<&'static str> {
    let differs = one.results().find(|(argument, array)| !array.has_bits_of(&other[argument.name]));
    differs
        .map(|(argument, _)| argument.name)
        .or((one.status != other.status).then_some("the status"))
}

/// The first result that holds a NaN or an infinity.
pub fn first_not_finite(after: &Arguments) -> Option<&'static str> {
    let found = after.results().find(|(_, array)| !array.known().all(f64::is_finite));
    found.map(|(argument, _)| argument.name)
}

/// Checks a call that may have used another method than `reference`, and so may differ in rounding,
/// in signs, and in the order of eigenvalues that are not sorted.
pub fn equivalent(
    before: &Arguments,
    after: &Arguments,
    reference: &Arguments,
) -> Result<(), String> {
    /// The results of the seeded cases have condition numbers far below its ratio to ε.
    const TOLERANCE: f64 = 1e-7;
    if after.status != 0 {
        return Err(format!("the status is {}", after.status));
    }
    if first_difference(after, reference).is_none() {
        return Ok(());
    }
    if let Some(name) = first_not_finite(after) {
        return Err(format!("{name} is not finite"));
    }
    small_residual(before, after)?;
    let [ours, theirs] = [after, reference].map(|call| unsorted_values(&finished(call)));
    let distances = match (ours, theirs) {
        (Some(ours), Some(theirs)) => {
            vec![("the spectrum", spread(&ours, &theirs).max(spread(&theirs, &ours)))]
        }
        _ => (after
            .results()
            .filter(|(argument, _)| !["iterations", "residual"].contains(&argument.name)))
        .map(|(argument, array)| {
            (argument.name, distance_of_sizes(array, &reference[argument.name]))
        })
        .collect(),
    };
    match distances.iter().find(|(_, distance)| distance.is_nan() || *distance > TOLERANCE) {
        Some((name, distance)) => Err(format!("{name} is off by {distance:e}")),
        None => Ok(()),
    }
}

/// Checks the equation that a successful call has solved, if it returned vectors.
pub fn small_residual(before: &Arguments, after: &Arguments) -> Result<(), String> {
    let units = relative_residual(before, &finished(after)).unwrap_or(0.0)
        / (before.rows().max(10) as f64 * f64::EPSILON);
    if units <= 100.0 { Ok(()) } else { Err(format!("the residual is {units:e} times n·ε")) }
}

/// Takes a step of the QZ algorithm on to its end.
fn finished(call: &Arguments) -> Arguments {
    match call.routine.name {
        "qzhes" => finished(&call.then("qzit")),
        "qzit" => finished(&call.then("qzval")),
        "qzval" if call.int("matz") != 0 => call.then("qzvec"),
        _ => call.clone(),
    }
}

fn distance_of_sizes(ours: &Array, theirs: &Array) -> f64 {
    let largest = theirs.known().fold(f64::MIN_POSITIVE, |largest, x| x.abs().max(largest));
    let pairs = ours.values.iter().zip(&theirs.values).filter(|(_, y)| !is_unset(**y));
    let distances = pairs.map(|(x, y)| (x.abs() - y.abs()).abs() / largest);
    distances.max_by(|x, y| x.abs().total_cmp(&y.abs())).unwrap_or(0.0)
}

/// The largest relative distance from one of `these` to the nearest of `those`.
fn spread(these: &[Complex], those: &[Complex]) -> f64 {
    let distance = |x: &Complex, y: &Complex| (x - y).l1_norm() / (1.0 + x.l1_norm());
    let nearest = |x| those.iter().map(|y| distance(x, y)).fold(f64::INFINITY, f64::min);
    these.iter().map(nearest).fold(0.0, f64::max)
}

/// The eigenvalues or singular values, if any order of them is right.
fn unsorted_values(after: &Arguments) -> Option<Vec<Complex>> {
    let values = match after.routine.name {
        "svd" | "minfit" => dense(after, "w"),
        "rg" | "cg" | "hqr" | "hqr2" | "comqr" | "comqr2" | "comlr2" | "schur" | "left_vectors"
        | "schur_complex" | "general_complex" => complex(after, "w"),
        _ if after.has("beta") => {
            let alpha = complex(after, if after.has("alpha") { "alpha" } else { "alf" });
            alpha.map(|i, _, alpha| alpha / after["beta"].get(i, 0))
        }
        _ if after.has("alpha") => {
            complex(after, "alpha").map(|i, _, alpha| alpha / after["beta"].get(i, 0))
        }
        _ => return None,
    };
    Some(values.cells)
}

/// With zero for the entries that have no value.
fn dense(call: &Arguments, name: &str) -> Dense {
    let array = &call[name];
    Dense::real(array.rows, array.cols, |i, j| {
        Some(array.get(i, j)).filter(|&x| !is_unset(x)).unwrap_or(0.0)
    })
}

/// The real or interleaved argument of this name, or the two that are its planes.
fn complex(call: &Arguments, name: &str) -> Dense {
    if let Some(position) = call.position(name) {
        let numbers = dense(call, name);
        let pair = |i, j| numbers[(2 * i, j)] + Complex::I * numbers[(2 * i + 1, j)];
        return match call.routine.arguments[position].is_complex {
            true => Dense::new(numbers.rows / 2, numbers.cols, pair),
            false => numbers,
        };
    }
    let (re, im) = (dense(call, &format!("{name}r")), dense(call, &format!("{name}i")));
    if im.cells.is_empty() { re } else { re.map(|i, j, re| re + Complex::I * im[(i, j)]) }
}

/// The Hermitian matrix of which one triangle is given.
fn mirrored(half: &Dense) -> Dense {
    half.map(|i, j, x| if i == j { x.re.into() } else { x + half[(j, i)].conj() })
}

/// A and B of the problem A·x = λ·B·x.
fn pencil(call: &Arguments) -> Option<(Dense, Dense)> {
    let n = call.size("n");
    let at = |name, i, j| call[name].get(i, j);
    let band = |name| {
        Dense::real(n, n, |i, j| match call.size("mb").checked_sub(i.abs_diff(j) + 1) {
            Some(column) => at(name, i.max(j), column),
            None => 0.0,
        })
    };
    let a = match call.routine.name {
        "rst" => Dense::tridiagonal(&call["w"].values, &call["e"].values),
        "tql2" | "imtql2" | "tinvit" | "tsturm" | "select_tridiagonal" => {
            Dense::tridiagonal(&call["d"].values, &call["e"].values)
        }
        "rs" | "rsm" | "jacobi" | "ch" | "jacobi_method" | "select_symmetric"
        | "hermitian_complex" => mirrored(&complex(call, "a")),
        "rsp" => Dense::real(n, n, |i, j| at("a", i.max(j) * (i.max(j) + 1) / 2 + i.min(j), 0)),
        "rsb" | "select_band" => band("a"),
        "select_band_pencil" => return Some((band("a"), band("b"))),
        "rt" => {
            Dense::real(n, n, |i, j| if i.abs_diff(j) <= 1 { at("a", i, j + 1 - i) } else { 0.0 })
        }
        "rg" | "cg" | "invit" | "cinvit" | "select_general" => complex(call, "a"),
        "hqr2" => dense(call, "h"),
        "comqr2" => unreduced(call),
        "rsg" => return Some((mirrored(&dense(call, "a")), mirrored(&dense(call, "b")))),
        "rsgab" => &mirrored(&dense(call, "a")) * &mirrored(&dense(call, "b")),
        "rsgba" => &mirrored(&dense(call, "b")) * &mirrored(&dense(call, "a")),
        "rgg" | "qzhes" | "qzit" => return Some((dense(call, "a"), dense(call, "b"))),
        _ => return None,
    };
    Some((a, Dense::identity(n)))
}

/// The matrix that `corth` turned into the input of `comqr2`.
fn unreduced(call: &Arguments) -> Dense {
    let (stored, heads) = (complex(call, "h"), complex(call, "ort"));
    let hessenberg = stored.map(|i, j, x| if i <= j + 1 { x } else { Complex::ZERO });
    (call.size("low")..call.size("igh") - 1).rev().fold(hessenberg, |a, k| {
        let u = Dense::new(a.rows, 1, |i, _| match i.cmp(&k) {
            std::cmp::Ordering::Less => Complex::ZERO,
            std::cmp::Ordering::Equal => heads[(k, 0)],
            std::cmp::Ordering::Greater => stored[(i, k - 1)],
        });
        let square = (&u.adjoint() * &u)[(0, 0)].re;
        let v = u.adjoint().scaled(if square > 0.0 { 2.0 / square } else { 0.0 });
        let a = &a - &(&u * &(&v * &a));
        &a - &(&(&a * &u) * &v)
    })
}

/// The matrix divided by its norm, and that norm.
fn normalised(a: &Dense) -> (Dense, f64) {
    let norm = a.norm().max(f64::MIN_POSITIVE);
    (a.map(|_, _, x| x / norm), norm)
}

fn relative_residual(before: &Arguments, after: &Arguments) -> Option<f64> {
    if before.routine.name == "svd" {
        after.first_of(&["v"]).filter(|_| after.int("matu") != 0)?;
        let ((a, norm), v) = (normalised(&dense(before, "a")), dense(after, "v"));
        let stretched = dense(after, "u").map(|_, j, x| x * (after["w"].get(j, 0) / norm));
        return Some((&(&a * &v) - &stretched).norm() + v.departure_from_orthonormal());
    }
    if before.routine.name.starts_with("schur") {
        let ((a, norm), q) = (normalised(&complex(before, "a")), complex(after, "q"));
        let error = &(&a * &q) - &(&q * &complex(after, "t").map(|_, _, x| x / norm));
        return Some(error.norm() + q.departure_from_orthonormal());
    }
    if before.routine.name.starts_with("generalized_schur") {
        let (q, z) = (complex(after, "q"), complex(after, "z"));
        let errors = [("a", "s"), ("b", "t")].map(|(given, form)| {
            let (given, norm) = normalised(&complex(before, given));
            (&(&given * &z) - &(&q * &complex(after, form).map(|_, _, x| x / norm))).norm()
        });
        return Some(errors[0] + errors[1] + q.departure_from_orthonormal());
    }
    if before.routine.name == "left_vectors" {
        let (a, w) = (complex(before, "a"), complex(after, "w"));
        let left = a.adjoint().residual(&w.adjoint().cells, &complex(after, "y").adjoint());
        // Y is the inverse of X, and so is only as accurate as X is well conditioned.
        let condition = after["condition"].known().fold(1.0, f64::max);
        return Some(left / condition + a.residual(&w.cells, &complex(after, "x")));
    }
    if before.routine.name == "minfit" {
        return Some(normal_equations(before, after));
    }
    after.first_of(&["z", "zr"]).filter(|_| before.has("n"))?;
    let (a, b) = pencil(before)?;
    let ((a, a_norm), (b, b_norm)) = (normalised(&a), normalised(&b));
    let alpha = complex(
        after,
        if after.has("beta") { "alf" } else { after.first_of(&["w", "wr"]).map_or("d", |_| "w") },
    );
    let mut z = complex(after, "z");
    if after.has("z") {
        z = z.map(|i, j, x| match alpha[(j, 0)].im {
            im if im > 0.0 => x + Complex::I * z[(i, j + 1)],
            im if im < 0.0 => z[(i, j - 1)] - Complex::I * x,
            _ => x,
        });
    }
    let sizes: Vec<f64> = (0..z.cols).map(|j| z.block(0..z.rows, j..j + 1).norm()).collect();
    let z = z.map(|_, j, x| x / sizes[j]);
    let (az, bz) = (&a * &z, &b * &z);
    let errors = az.map(|i, j, x| {
        let (alpha, beta) = match after.first_of(&["beta"]) {
            Some(beta) => (alpha[(j, 0)] / a_norm, after[beta].get(j, 0) / b_norm),
            None => (alpha[(j, 0)] / a_norm * b_norm, 1.0),
        };
        (x * beta - bz[(i, j)] * alpha) / (beta + alpha.l1_norm()).max(f64::EPSILON)
    });
    Some(errors.norm())
}

/// AᵀA·V = V·W² and AᵀB = V·W·(UᵀB), which hold without U.
fn normal_equations(before: &Arguments, after: &Arguments) -> f64 {
    let ((a, a_norm), (b, b_norm)) =
        (normalised(&dense(before, "a")), normalised(&dense(before, "b")));
    let (n, w) = (a.cols, |j| after["w"].get(j, 0) / a_norm);
    let v = dense(after, "a").block(0..n, 0..n);
    let projected = dense(after, "b").block(0..n, 0..b.cols).map(|i, _, x| x / b_norm * w(i));
    let squares = &(&a.adjoint() * &(&a * &v)) - &v.map(|_, j, x| x * w(j) * w(j));
    let sides = &(&a.adjoint() * &b) - &(&v * &projected);
    (squares.norm() + sides.norm()) / n as f64 + v.departure_from_orthonormal()
}
