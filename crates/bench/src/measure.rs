//! Interleaved timing, the spread of what it finds, and tables.

use std::array::from_fn;
use std::fmt;
use std::hint::black_box;
use std::ops::Div;
use std::time::Instant;

/// The shapes whose slowest stands for a judge's slowest case.
pub const SHAPES: [&str; 6] =
    ["random", "sorted", "reversed", "nearly-sorted", "few-distinct", "zigzag"];

/// A time whose spread is greater is measured again.
const STEADY: f64 = 0.05;
/// How often the rounds are run at most, since a machine may never settle.
const ATTEMPTS: usize = 3;

/// The milliseconds that `work` takes, without dropping its result.
pub fn time<R>(work: impl FnOnce() -> R) -> f64 {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed().as_secs_f64() * 1e3
}

/// A time or a ratio of times. It displays with its spread.
#[derive(Clone, Copy)]
pub struct Figure {
    /// From all the rounds.
    pub value: f64,
    /// From the first, the second and the last third of the rounds alone.
    thirds: [f64; 3],
}

impl Figure {
    /// The least of `times`: other work on the machine only ever adds time.
    fn least(times: &[f64]) -> Self {
        let least = |times: &[f64]| times.iter().copied().fold(f64::INFINITY, f64::min);
        let third = |i: usize| &times[i * times.len() / 3..(i + 1) * times.len() / 3];
        Self { value: least(times), thirds: from_fn(|i| least(third(i))) }
    }

    /// Half the distance between the extreme thirds, as a share of the value.
    fn spread(self) -> f64 {
        let [a, b, c] = self.thirds;
        (a.max(b).max(c) - a.min(b).min(c)) / 2.0 / self.value
    }

    fn combine(self, other: Self, operation: fn(f64, f64) -> f64) -> Self {
        Self {
            value: operation(self.value, other.value),
            thirds: from_fn(|i| operation(self.thirds[i], other.thirds[i])),
        }
    }
}

impl Div for Figure {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.combine(other, f64::div)
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = match self.value {
            ..0.1 => 3,
            0.1..10.0 => 2,
            _ => 1,
        };
        write!(f, "{:.digits$} ±{:.0}%", self.value, 100.0 * self.spread())
    }
}

/// The times of `N` rivals on each case, where `run(case, rival)` gives one time.
///
/// Each round goes through all the cases, so a busy spell that lasts for seconds cannot pose as a
/// slow case. Those whose times are unsteady get more rounds.
pub fn race<T, const N: usize>(
    rounds: usize,
    cases: &[T],
    mut run: impl FnMut(&T, usize) -> f64,
) -> Vec<[Figure; N]> {
    assert!(rounds >= 3, "a spread needs three rounds");
    let figures = |times: &[Vec<f64>; N]| times.each_ref().map(|times| Figure::least(times));
    let mut times: Vec<[Vec<f64>; N]> = vec![from_fn(|_| Vec::new()); cases.len()];
    let mut unsteady: Vec<usize> = (0..cases.len()).collect();
    for _ in 0..ATTEMPTS {
        for round in 0..rounds {
            for &case in &unsteady {
                // Whoever goes first finds the caches in another state.
                for rival in (0..N).map(|turn| (turn + round) % N) {
                    times[case][rival].push(run(&cases[case], rival));
                }
            }
        }
        unsteady.retain(|&case| figures(&times[case]).iter().any(|time| time.spread() > STEADY));
    }
    times.iter().map(figures).collect()
}

/// [`race`] on a single case.
pub fn duel<const N: usize>(rounds: usize, rivals: [&mut dyn FnMut() -> f64; N]) -> [Figure; N] {
    race(rounds, &[()], |(), rival| rivals[rival]())[0]
}

/// Each rival's greatest time.
pub fn slowest<const N: usize>(races: &[[Figure; N]]) -> [Figure; N] {
    let slower = |a: [Figure; N], b: [Figure; N]| from_fn(|i| a[i].combine(b[i], f64::max));
    races.iter().copied().reduce(slower).expect("there is a race")
}

/// Starts a table whose `columns` are separated by ` | `.
pub fn table(title: &str, columns: &str) {
    println!("\n{title}\n\n| {columns} |\n|{}", "---|".repeat(columns.split('|').count()));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_unsteady_case_is_measured_again() {
        let mut runs = [0, 0];
        let times: Vec<[Figure; 1]> = race(3, &[0, 1], |&case, _| {
            runs[case] += 1;
            let is_disturbed = case == 1 && runs[case] == 2;
            10.0 + 20.0 * f64::from(is_disturbed)
        });
        assert_eq!(runs, [3, 6]);
        assert_eq!(times[1][0].to_string(), "10.0 ±0%");
    }

    #[test]
    fn a_ratio_shows_how_far_its_thirds_lie_apart() {
        let ratio = Figure::least(&[10.0, 14.0, 12.0]) / Figure::least(&[5.0, 5.0, 6.0]);
        assert_eq!(ratio.to_string(), "2.00 ±20%");
    }
}
