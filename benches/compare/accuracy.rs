//! How wrong an answer is, judged from the problem alone and in O(n²) operations.

use crate::problem::{Complex, Form, Problem};

/// How many of a large problem's pairs are checked.
const SAMPLE: usize = 16;

pub type Vector = Vec<Complex>;
pub type Vectors = Box<dyn Fn(usize) -> Vector>;

pub struct Answer {
    pub values: Vector,
    /// What the values are to be divided by: 1 unless a pencil has them, and 0 for an infinite one.
    pub betas: Vector,
    /// Whether they are singular values.
    pub is_singular: bool,
    /// The right eigenvectors or singular vectors, by their index.
    pub vectors: Option<Vectors>,
    /// The left singular vectors.
    pub left: Option<Vectors>,
}

/// A relative error, in units of the machine epsilon. NaN if the answer has one.
pub fn error(problem: &Problem, answer: &Answer) -> f64 {
    let is_hermitian = problem.form.is_hermitian() && problem.form != Form::Definite;
    let count = answer.values.len();
    let error = match &answer.vectors {
        Some(vectors) if is_hermitian || answer.is_singular => {
            let sides = answer.left.iter().chain([vectors]);
            let losses = sides.map(|side| loss_of_orthogonality(side, count));
            worst(losses.chain([residual(problem, answer, vectors)]))
        }
        Some(vectors) => residual(problem, answer, vectors),
        None if answer.is_singular => error_of_norm(problem, answer),
        None if problem.form == Form::Tridiagonal => distance_from_bisection(problem, answer),
        None => error_of_traces(problem, answer),
    };
    error / f64::EPSILON
}

/// The largest, or NaN if there is one.
pub fn worst(errors: impl IntoIterator<Item = f64>) -> f64 {
    let larger = |a: f64, b: f64| if b > a || b.is_nan() { b } else { a };
    errors.into_iter().fold(0.0, larger)
}

fn sample(count: usize) -> impl Iterator<Item = usize> {
    (0..count).step_by(count.div_ceil(SAMPLE))
}

fn modulus(x: Complex) -> f64 {
    x.norm_sqr().sqrt()
}

fn norm(x: &[Complex]) -> f64 {
    x.iter().map(|&x| modulus(x)).sum()
}

/// ‖βAx − αBy‖ / ((|β|‖A‖ + |α|‖B‖)‖x‖) in 1-norms, where y is x or the left singular vector.
fn residual(problem: &Problem, answer: &Answer, vectors: &Vectors) -> f64 {
    let left = answer.left.as_ref().unwrap_or(vectors);
    let pair = |k: usize| (answer.values[k], answer.betas[k], vectors(k), left(k));
    let pairs: Vec<_> = sample(answer.values.len()).map(pair).collect();
    let mut residuals = vec![vec![Complex::ZERO; problem.n]; pairs.len()];
    let (mut norm_a, mut norm_b) = (0.0_f64, 0.0_f64);
    for j in 0..problem.n {
        let a: Vector = problem.rows(j).map(|i| problem.a(i, j)).collect();
        let b: Vector = problem.rows(j).map(|i| problem.complex_b(i, j)).collect();
        (norm_a, norm_b) = (norm_a.max(norm(&a)), norm_b.max(norm(&b)));
        for (residual, (alpha, beta, x, y)) in residuals.iter_mut().zip(&pairs) {
            let (x, y) = (beta * x[j], alpha * y[j]);
            for ((sum, a), b) in residual[problem.rows(j)].iter_mut().zip(&a).zip(&b) {
                *sum += a * x - b * y;
            }
        }
    }
    worst(residuals.iter().zip(&pairs).map(|(residual, (alpha, beta, x, _))| {
        // A zero matrix has residuals of zero, and a zero vector is no answer.
        let size = (modulus(*beta) * norm_a + modulus(*alpha) * norm_b).max(f64::MIN_POSITIVE);
        let is_determined = *alpha != Complex::ZERO || *beta != Complex::ZERO;
        if is_determined { norm(residual) / size / norm(x) } else { f64::NAN }
    }))
}

/// The largest entry in some columns of Z*Z − I.
fn loss_of_orthogonality(vectors: &Vectors, count: usize) -> f64 {
    let some: Vec<_> = sample(count).map(|k| (k, vectors(k))).collect();
    worst((0..count).map(|j| {
        let x = vectors(j);
        worst(some.iter().map(|(k, y)| {
            let products = x.iter().zip(y).map(|(x, y)| x.conj() * y);
            modulus(careful_sum(products) - f64::from(j == *k))
        }))
    }))
}

/// Compares Σλ with tr A and Σλ² with tr A², relative to the Frobenius norm and its square.
fn error_of_traces(problem: &Problem, answer: &Answer) -> f64 {
    let entries = || (0..problem.n).flat_map(|j| problem.rows(j).map(move |i| (i, j)));
    let size: f64 = entries().map(|(i, j)| problem.a(i, j).norm_sqr()).sum();
    let diagonal = (0..problem.n).map(|i| problem.a(i, i));
    let of_square = entries().map(|(i, j)| problem.a(i, j) * problem.a(j, i));
    let first = careful_sum(diagonal.chain(answer.values.iter().map(|x| -x)));
    let second = careful_sum(of_square.chain(answer.values.iter().map(|x| -x * x)));
    worst([modulus(first) / size.sqrt(), modulus(second) / size])
}

/// Compares Σσ·|σ| with the square of the Frobenius norm, relative to that.
fn error_of_norm(problem: &Problem, answer: &Answer) -> f64 {
    let entries = (0..problem.n).flat_map(|j| problem.rows(j).map(move |i| problem.a(i, j)));
    let size = careful_sum(entries.map(|a| a.norm_sqr().into()));
    let found = careful_sum(answer.values.iter().map(|&x| x * modulus(x)));
    modulus(found - size) / size.re.max(f64::MIN_POSITIVE)
}

/// With Knuth's two-sum, so that the check's own rounding does not count as an error.
fn careful_sum(terms: impl Iterator<Item = Complex>) -> Complex {
    let (mut sum, mut lost) = (Complex::ZERO, Complex::ZERO);
    for term in terms {
        let next = sum + term;
        let added = next - sum;
        lost += (sum - (next - added)) + (term - added);
        sum = next;
    }
    sum + lost
}

/// Compares the smallest eigenvalues of a tridiagonal matrix with those from Sturm counts.
fn distance_from_bisection(problem: &Problem, answer: &Answer) -> f64 {
    let coupling = |i: usize| i.checked_sub(1).map_or(0.0, |j| problem.a(i, j).re);
    let rows: Vec<_> = (0..problem.n).map(|i| (problem.a(i, i).re, coupling(i))).collect();
    let bound = worst(rows.iter().map(|(d, e)| d.abs() + 2.0 * e.abs()));
    let count_below = |x: f64| {
        let pivots = rows.iter().scan(1.0, |pivot, (d, e)| {
            *pivot = d - x - e * e / *pivot;
            Some(*pivot)
        });
        pivots.filter(|pivot| pivot.is_sign_negative()).count()
    };
    worst(sample(answer.values.len()).map(|k| {
        let (mut low, mut high) = (-2.0 * bound, 2.0 * bound);
        for _ in 0..64 {
            let middle = f64::midpoint(low, high);
            *(if count_below(middle) > k { &mut high } else { &mut low }) = middle;
        }
        modulus(answer.values[k] - low) / bound
    }))
}
