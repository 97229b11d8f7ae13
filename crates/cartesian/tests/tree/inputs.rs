//! Inputs, and an oracle that shares no code with the library.

use std::ops::Range;

use fastrand::Rng;

/// Every array of up to `longest` values below `limit`.
pub fn all_arrays(longest: u32, limit: usize) -> impl Iterator<Item = Vec<u8>> {
    (0..=longest).flat_map(move |len| {
        (0..limit.pow(len))
            .map(move |code| (0..len).map(|i| (code / limit.pow(i) % limit) as u8).collect())
    })
}

/// Runs of many kinds and lengths, so that the vector build enters and leaves each of its modes.
pub fn patchwork(rng: &mut Rng, len: usize) -> Vec<u64> {
    const EXTREMES: [u64; 6] = [0, 1, u64::MAX, u64::MAX - 1, 1 << 63, (1 << 63) - 1];
    let mut values = Vec::new();
    while values.len() < len {
        let (kind, run, start) = (rng.u8(..7), rng.u64(1..120), rng.u64(..));
        let step = 1 << [0, 32, 48, 56][rng.usize(..4)];
        values.extend((0..run).map(|i| match kind {
            0 => start.wrapping_add(i * step),
            1 => start.wrapping_sub(i * step),
            2 => start,
            3 => start.wrapping_add(rng.u64(..3) * step),
            4 => EXTREMES[rng.usize(..6)],
            _ => rng.u64(..),
        }));
    }
    values.truncate(len);
    values
}

/// Small arrays with every pattern of ties, and longer seeded ones.
pub fn samples() -> impl Iterator<Item = Vec<u8>> {
    let longer = (0..150).map(|len| patchwork(&mut Rng::with_seed(len as u64), len));
    all_arrays(5, 4)
        .chain(longer.map(|values| values.iter().map(|value| (value >> 58) as u8).collect()))
}

/// What the definition says, by recursion.
#[derive(Default)]
pub struct Oracle {
    pub ls: Vec<u32>,
    pub rs: Vec<u32>,
    pub parent: Vec<u32>,
    pub root: usize,
    pub spans: Vec<Range<usize>>,
    pub depths: Vec<usize>,
    pub preorder: Vec<usize>,
    pub postorder: Vec<usize>,
}

impl Oracle {
    /// The root of each range is its position with the least `rank`.
    pub fn new<K: Ord>(len: usize, rank: impl Fn(usize) -> K) -> Self {
        let links = || vec![0; len + 1];
        let (spans, depths) = (vec![0..0; len], vec![0; len]);
        let mut oracle =
            Self { ls: links(), rs: links(), parent: links(), spans, depths, ..Self::default() };
        oracle.root = oracle.split(0..len, 0, 0, &rank) as usize;
        oracle
    }

    pub fn min<T: Ord>(values: &[T]) -> Self {
        Self::new(values.len(), |i| (&values[i], i))
    }

    fn split<K: Ord>(
        &mut self,
        span: Range<usize>,
        parent: u32,
        depth: usize,
        rank: &impl Fn(usize) -> K,
    ) -> u32 {
        let Some(at) = span.clone().min_by_key(|&i| rank(i)) else { return 0 };
        let node = at as u32 + 1;
        self.preorder.push(at + 1);
        self.ls[at + 1] = self.split(span.start..at, node, depth + 1, rank);
        self.rs[at + 1] = self.split(at + 1..span.end, node, depth + 1, rank);
        self.postorder.push(at + 1);
        (self.parent[at + 1], self.spans[at], self.depths[at]) = (parent, span, depth);
        node
    }

    pub fn matches(&self, tree: &cartesian::BinaryTree) -> bool {
        (tree.ls_slice(), tree.rs_slice(), tree.parent_slice(), tree.root())
            == (&self.ls, &self.rs, &self.parent, self.root)
    }
}
