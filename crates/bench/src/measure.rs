//! Interleaved timing, and tables.

use std::hint::black_box;
use std::time::Instant;

/// The shapes whose slowest stands for a judge's slowest case.
pub const SHAPES: [&str; 6] =
    ["random", "sorted", "reversed", "nearly-sorted", "few-distinct", "zigzag"];

/// The milliseconds that `work` takes, without dropping its result.
pub fn time<R>(work: impl FnOnce() -> R) -> f64 {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed().as_secs_f64() * 1e3
}

/// The least that each rival reports, over `rounds` in which they take turns. Other work on the
/// machine only ever adds time.
pub fn race<const N: usize>(rounds: usize, rivals: [&mut dyn FnMut() -> f64; N]) -> [f64; N] {
    let mut times = [f64::INFINITY; N];
    for round in 0..rounds {
        // Whoever goes first finds the caches in another state.
        for turn in (0..N).map(|turn| (turn + round) % N) {
            times[turn] = times[turn].min(rivals[turn]());
        }
    }
    times
}

/// The least times over several passes through `races`. A busy spell that lasts for seconds then
/// spoils no one race, and so cannot pose as a slow shape.
pub fn passes<const N: usize>(
    count: usize,
    mut races: impl FnMut() -> Vec<[f64; N]>,
) -> Vec<[f64; N]> {
    let mut best = races();
    for _ in 1..count {
        for (best, times) in best.iter_mut().zip(races()) {
            *best = std::array::from_fn(|i| best[i].min(times[i]));
        }
    }
    best
}

/// Each rival's greatest time.
pub fn slowest<const N: usize>(races: impl IntoIterator<Item = [f64; N]>) -> [f64; N] {
    races.into_iter().fold([0.0; N], |worst, times| std::array::from_fn(|i| worst[i].max(times[i])))
}

/// Starts a table whose `columns` are separated by ` | `.
pub fn table(title: &str, columns: &str) {
    println!("\n{title}\n\n| {columns} |\n|{}", "---|".repeat(columns.split('|').count()));
}
