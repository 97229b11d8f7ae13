//! The names of the shapes that [`Gen`](crate::Gen) knows, in groups for
//! [`Kit::shapes`](crate::Kit::shapes).
//!
//! Every kit has `random`, and a method of `Gen` treats a shape that is not its own as `random`.
//! A kit may list further names and ask for them with [`Gen::is`](crate::Gen::is), or join two with
//! a plus sign, as in `path+short-ranges`.

use fastrand::Rng;

/// For [`Gen::permutation`](crate::Gen::permutation) and [`Gen::distinct`](crate::Gen::distinct).
///
/// `zigzag` takes the least and the greatest remaining value in turn. `sawtooth` is rising runs of
/// about the square root of the length. `mountain` rises and then falls, `valley` the reverse.
/// `balanced-min` and `balanced-max` give the lowest min-tree and max-tree, where walking each
/// node's shorter side costs most.
pub const PERMUTATIONS: &[&str] = ARRAYS.split_at(ARRAYS.len() - 2).0;

/// For [`Gen::array`](crate::Gen::array): [`PERMUTATIONS`], `few-distinct` and `all-equal`.
pub const ARRAYS: &[&str] = &[
    "sorted",
    "reversed",
    "nearly-sorted",
    "zigzag",
    "sawtooth",
    "mountain",
    "valley",
    "balanced-min",
    "balanced-max",
    "few-distinct",
    "all-equal",
];

/// For [`Gen::word`](crate::Gen::word). `random` uses all 26 letters.
pub const WORDS: &[&str] =
    &["two-letters", "one-letter", "nearly-one-letter", "fibonacci", "periodic"];

/// For [`Gen::parents`](crate::Gen::parents).
pub const TREES: &[&str] = &["path", "near-path", "star", "binary-tree", "caterpillar"];

/// For [`Gen::range`](crate::Gen::range): nearly everything, or at most 32 positions.
pub const RANGES: &[&str] = &["long-ranges", "short-ranges"];

/// For [`Gen::cases`](crate::Gen::cases): as many cases as allowed, each of a few values.
pub const CASES: &[&str] = &["many-tiny-cases"];

/// The first part of `shape` that is in `group`, or else `random`.
pub(crate) fn part<'a>(shape: &'a str, group: &[&str]) -> &'a str {
    shape.split('+').find(|part| group.contains(part)).unwrap_or("random")
}

/// Puts `values` in the order that `shape` names.
pub(crate) fn arrange(shape: &str, mut values: Vec<i64>, rng: &mut Rng) -> Vec<i64> {
    let (shape, n) = (part(shape, PERMUTATIONS), values.len());
    if shape == "random" || n == 0 {
        rng.shuffle(&mut values);
        return values;
    }
    values.sort_unstable();
    if matches!(shape, "reversed" | "valley" | "balanced-max") {
        values.reverse();
    }
    let ranks: Vec<usize> = match shape {
        "nearly-sorted" => {
            (0..n.div_ceil(100)).for_each(|_| values.swap(rng.usize(..n), rng.usize(..n)));
            return values;
        }
        "sawtooth" => {
            rng.shuffle(&mut values);
            values.chunks_mut(n.isqrt() + 1).for_each(<[i64]>::sort_unstable);
            return values;
        }
        "zigzag" => (0..n).map(|i| if i % 2 == 0 { i / 2 } else { n - 1 - i / 2 }).collect(),
        "mountain" | "valley" => (0..n).step_by(2).chain((1..n).step_by(2).rev()).collect(),
        "balanced-min" | "balanced-max" => heap_in_order(n),
        _ => return values,
    };
    ranks.into_iter().map(|rank| values[rank]).collect()
}

/// The slots `0..n` of a binary heap, from its leftmost node to its rightmost.
fn heap_in_order(n: usize) -> Vec<usize> {
    let (mut order, mut pending, mut slot) = (Vec::with_capacity(n), Vec::new(), 0);
    loop {
        while slot < n {
            pending.push(slot);
            slot = 2 * slot + 1;
        }
        let Some(next) = pending.pop() else { return order };
        order.push(next);
        slot = 2 * next + 2;
    }
}

/// `n` letters, each a number below `alphabet` or below 2.
pub(crate) fn letters(shape: &str, n: usize, alphabet: i64, rng: &mut Rng) -> Vec<i64> {
    let mut random = |n: usize, alphabet: i64| (0..n).map(|_| rng.i64(0..alphabet)).collect();
    match part(shape, WORDS) {
        "two-letters" => random(n, 2),
        "one-letter" => vec![0; n],
        "nearly-one-letter" => {
            let mut word = vec![0; n];
            (0..n.div_ceil(100_000)).for_each(|_| word[rng.usize(..n)] = 1);
            word
        }
        "fibonacci" => {
            // Each Fibonacci word is the last one followed by the one before, which is its prefix.
            let (mut word, mut previous) = (vec![0, 1], 1);
            while word.len() < n {
                let len = word.len();
                word.extend_from_within(..previous);
                previous = len;
            }
            word.truncate(n);
            word
        }
        "periodic" => random(n.isqrt(), alphabet).into_iter().cycle().take(n).collect(),
        _ => random(n, alphabet),
    }
}

/// A parent below `child`, which is at least 1.
pub(crate) fn parent(shape: &str, child: i64, rng: &mut Rng) -> i64 {
    match part(shape, TREES) {
        "path" => child - 1,
        "near-path" => (child - rng.i64(1..=4)).max(0),
        "star" => 0,
        "binary-tree" => (child - 1) / 2,
        "caterpillar" => (child - 1) & !1,
        _ => rng.i64(0..child),
    }
}

/// The first and the last position of a range within `0..n`, where `n` is at least 1.
pub(crate) fn range_ends(shape: &str, n: i64, rng: &mut Rng) -> [i64; 2] {
    match part(shape, RANGES) {
        "long-ranges" => [rng.i64(0..=n / 10), n - 1 - rng.i64(0..=n / 10)],
        "short-ranges" => {
            let len = rng.i64(1..=(n / 4 + 1).min(32));
            let first = rng.i64(0..=n - len);
            [first, first + len - 1]
        }
        _ => [rng.i64(0..n), rng.i64(0..n)],
    }
}
