//! Codeforces 1220 F's generator, brute force and checker.

use casegen::{shapes, Gen, Kit, Reader, Writer};
use itertools::Itertools;

const MAX_VALUES: usize = 200_000;

fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX_VALUES);
    input.line([n]);
    input.line(g.permutation(n));
}

fn rotated(values: &[u32], shift: usize) -> Vec<u32> {
    [&values[shift..], &values[..shift]].concat()
}

fn height_by_splitting(values: &[u32]) -> usize {
    values.iter().position_min().map_or(0, |root| {
        1 + height_by_splitting(&values[..root]).max(height_by_splitting(&values[root + 1..]))
    })
}

/// Builds the tree of every rotation.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let n: usize = input.read();
    let values: Vec<u32> = input.vec(n);
    let rotations = (0..n).map(|shift| [height_by_splitting(&rotated(&values, shift)), shift]);
    answer.line(rotations.min().expect("there is a value"));
}

/// Each value's number of ancestors on its left: the values less than all from there to it.
fn left_ancestors(values: &[u32]) -> Vec<usize> {
    let mut visible = Vec::new();
    let count = |&value| {
        visible.truncate(visible.partition_point(|&earlier| earlier < value));
        visible.push(value);
        visible.len() - 1
    };
    values.iter().map(count).collect()
}

/// Any shift with the least height is right.
fn check(input: &mut Reader, output: &mut Reader, answer: &mut Reader) -> Result<(), String> {
    let n: usize = input.read();
    let (least, claimed, shift): (usize, usize, usize) =
        (answer.read(), output.read(), output.read());
    if claimed != least {
        return Err(format!("the least height is {least}, not {claimed}"));
    }
    if shift >= n {
        return Err(format!("the shift {shift} is not below {n}"));
    }
    let mut values = rotated(&input.vec(n), shift);
    let on_left = left_ancestors(&values);
    values.reverse();
    let on_right = left_ancestors(&values);
    match (0..n).map(|i| 1 + on_left[i] + on_right[n - 1 - i]).fold(0, usize::max) {
        real if real == least => Ok(()),
        real => Err(format!("the shift {shift} gives the height {real}, not {least}")),
    }
}

fn main() {
    Kit::new(MAX_VALUES, generate, brute_force).shapes(shapes::PERMUTATIONS).checker(check).run();
}
