//! SPOJ PERIODNI's generator and brute force.

use ac_library::ModInt1000000007 as Mint;
use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_COLUMNS: usize = 500;
const MAX_TOKENS: usize = 500;

/// `low` columns let the brute force try every placing on a wider table.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_COLUMNS);
    // In a small input there may be more tokens than columns.
    let k = g.len_up_to(1..=MAX_TOKENS) + usize::from(g.int(0..=7) == 7);
    input.line([n, k.min(MAX_TOKENS)]);
    let highest = if g.is("low") { 3 } else { 1_000_000 };
    input.line(g.array(n, 1..=highest));
}

/// Gives each column no token or one in any row. `blocked` has the rows in which a token can be
/// seen from the column before.
fn count_by_placing(heights: &[usize], tokens: usize, blocked: &[usize]) -> usize {
    heights.split_first().map_or(usize::from(tokens == 0), |(&height, rest)| {
        let blocked: Vec<usize> = blocked.iter().copied().filter(|&row| row < height).collect();
        let open = (0..height).filter(|row| tokens > 0 && !blocked.contains(row));
        let place = |row| count_by_placing(rest, tokens - 1, &[&blocked[..], &[row]].concat());
        open.map(place).sum::<usize>() + count_by_placing(rest, tokens, &blocked)
    })
}

/// For each number of tokens, the ways to place them above `floor`. The rows that cross all columns
/// are filled last: choose some, and for each of them in turn a free column.
fn count_by_splitting(heights: &[usize], floor: usize) -> Vec<Mint> {
    let n = heights.len();
    (0..n).min_by_key(|&i| heights[i]).map_or(vec![Mint::new(1)], |lowest| {
        let sides = [&heights[..lowest], &heights[lowest + 1..]];
        let [left, right] = sides.map(|side| count_by_splitting(side, heights[lowest]));
        let rows = heights[lowest] - floor;
        let mut row_choices = vec![Mint::new(1)];
        (0..n.min(rows)).for_each(|t| row_choices.push(row_choices[t] * (rows - t) / (t + 1)));
        let mut ways = vec![Mint::new(0); n + 1];
        for (i, j) in itertools::iproduct!(0..left.len(), 0..right.len()) {
            let mut placings = left[i] * right[j];
            for (used, choices) in (i + j..=n).zip(&row_choices) {
                ways[used] += placings * choices;
                placings *= n - used;
            }
        }
        ways
    })
}

/// Tries every placing where there are few enough.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, k): (usize, usize) = (input.read(), input.read());
    let heights: Vec<usize> = input.vec(n);
    if heights.iter().map(|height| height + 1).fold(1, usize::saturating_mul) <= 100_000 {
        answer.line([count_by_placing(&heights, k, &[])]);
    } else {
        answer.line([count_by_splitting(&heights, 0).get(k).map_or(0, |count| count.val())]);
    }
}

fn main() {
    Kit::new(MAX_COLUMNS, generate, brute_force).shapes(&["low"]).shapes(shapes::ARRAYS).run();
}
