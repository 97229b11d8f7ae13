//! Inputs to draw, and their trees straight from the definition.

use std::ops::Range;

pub struct Case {
    pub values: Vec<i64>,
    pub is_max: bool,
}

/// Single values, chains, ties, extremes, and seeded sequences of many lengths, in both orders.
pub fn cases() -> Vec<Case> {
    let mut state = 1_i64;
    let mut random = |length: usize, bound: i64| -> Vec<i64> {
        let mut next = || {
            state = state * 48271 % 0x7fff_ffff;
            state % (2 * bound) - bound
        };
        (0..length).map(|_| next()).collect()
    };
    let mut inputs = vec![
        vec![0],
        vec![-7],
        vec![4; 8],
        vec![i64::MAX, i64::MIN, 0],
        vec![i64::MAX, 1, i64::MIN, -1, i64::MAX],
        (1..=1000).collect(),
        random(200, 500),
    ];
    inputs.extend((2..26).map(|length| random(length, [3, 50, 5000][length % 3])));
    let both =
        |values: Vec<i64>| [false, true].map(|is_max| Case { values: values.clone(), is_max });
    inputs.into_iter().flat_map(both).collect()
}

impl Case {
    pub fn draw(&self, format: &str) -> String {
        let args = ["--format", format, "--max"];
        let args = if self.is_max { &args[..] } else { &args[..2] };
        crate::drawn(crate::run(args, format!("{:?}", self.values)))
    }

    /// For each position, its parent's position and its span.
    pub fn tree(&self) -> Vec<(Option<usize>, Range<usize>)> {
        let sign = if self.is_max { -1 } else { 1 };
        let mut tree = vec![(None, 0..0); self.values.len()];
        let mut pending = vec![(None, 0..self.values.len())];
        while let Some((parent, span)) = pending.pop() {
            let Some(top) = span.clone().min_by_key(|&at| sign * i128::from(self.values[at]))
            else {
                continue;
            };
            pending.extend([(Some(top), span.start..top), (Some(top), top + 1..span.end)]);
            tree[top] = (parent, span);
        }
        tree
    }

    /// `ls`, `rs` and `parent` of the nodes from 1 on.
    pub fn links(&self) -> [Vec<i64>; 3] {
        let [mut ls, mut rs, mut parents] = [(); 3].map(|()| vec![0; self.values.len()]);
        for (child, (parent, _)) in self.tree().into_iter().enumerate() {
            let Some(parent) = parent else { continue };
            parents[child] = parent as i64 + 1;
            (if child < parent { &mut ls } else { &mut rs })[parent] = child as i64 + 1;
        }
        [ls, rs, parents]
    }
}
