//! Times the Rust API beside the C functions, faer and nalgebra, and prints a Markdown table.
//!
//! Each finds all values and vectors in `f64` on one thread, from input that it must leave intact.
//! The argument is the number of rounds, of which each contender's best counts.

mod c;
mod ours;

use peers::contender::{Contender, Inputs, Problem, race};

fn main() {
    let rounds =
        std::env::args().nth(1).map_or(15, |text| text.parse().expect("a number of rounds"));
    eispack::threads::set_limit(1);
    println!("| Problem | Order | C | `Workspace` | `array` | `borrowed` | faer | nalgebra |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for problem in [Problem::Symmetric, Problem::Hermitian, Problem::General, Problem::Svd] {
        for n in [3, 20, 500] {
            let inputs = &Inputs::new(problem, n);
            let contenders = [
                Some(c::single(inputs)),
                Some(ours::workspace(inputs)),
                ours::array(inputs),
                Some(ours::returning(inputs)),
                Some(peers::faer(inputs)),
                peers::nalgebra(inputs),
            ];
            print_row(problem.name(), inputs, contenders, rounds);
        }
    }
    let inputs = &Inputs::new(Problem::Symmetric, 3);
    let contenders = [Some(c::batch(inputs)), Some(ours::batch(inputs)), None, None, None, None];
    print_row("Symmetric, `batch`", inputs, contenders, rounds);
    println!("\nThe time for one matrix in C, and the others' times as multiples of it.");
}

fn print_row(name: &str, inputs: &Inputs, contenders: [Option<Contender>; 6], rounds: usize) {
    let [Some(c), others @ ..] = race(inputs, contenders, rounds) else {
        unreachable!("C solves every problem");
    };
    let (scale, unit) = match c {
        ..1e-6 => (1e9, "ns"),
        ..1e-3 => (1e6, "µs"),
        _ => (1e3, "ms"),
    };
    let ratios = others.map(|time| time.map_or("–".into(), |time| format!("{:.2}", time / c)));
    println!("| {name} | {} | {:.1} {unit} | {} |", inputs.n, c * scale, ratios.join(" | "));
}
