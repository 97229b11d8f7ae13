//! The peer for sequences: the textbook treap with boxed nodes, all by split and merge.

type Tree = Option<Box<Node>>;

struct Node {
    left: Tree,
    right: Tree,
    priority: u32,
    len: u32,
    value: u64,
    sum: u64,
    is_reversed: bool,
}

fn len(tree: &Tree) -> u32 {
    tree.as_ref().map_or(0, |node| node.len)
}

fn sum(tree: &Tree) -> u64 {
    tree.as_ref().map_or(0, |node| node.sum)
}

impl Node {
    fn push(&mut self) {
        if std::mem::take(&mut self.is_reversed) {
            std::mem::swap(&mut self.left, &mut self.right);
            self.left.iter_mut().chain(&mut self.right).for_each(|child| child.is_reversed ^= true);
        }
    }

    fn pulled(mut self: Box<Self>) -> Tree {
        self.len = len(&self.left) + 1 + len(&self.right);
        self.sum = sum(&self.left) + self.value + sum(&self.right);
        Some(self)
    }
}

fn split(tree: Tree, count: u32) -> (Tree, Tree) {
    let Some(mut node) = tree else { return (None, None) };
    node.push();
    if count <= len(&node.left) {
        let low;
        (low, node.left) = split(node.left.take(), count);
        (low, node.pulled())
    } else {
        let high;
        (node.right, high) = split(node.right.take(), count - len(&node.left) - 1);
        (node.pulled(), high)
    }
}

fn merge(low: Tree, high: Tree) -> Tree {
    match (low, high) {
        (None, tree) | (tree, None) => tree,
        (Some(mut low), Some(high)) if low.priority > high.priority => {
            low.push();
            low.right = merge(low.right.take(), Some(high));
            low.pulled()
        }
        (low, Some(mut high)) => {
            high.push();
            high.left = merge(low, high.left.take());
            high.pulled()
        }
    }
}

pub struct BoxedTreap(Tree);

impl BoxedTreap {
    pub fn new(values: &[u64]) -> Self {
        let mut rng = fastrand::Rng::with_seed(1);
        let leaf = |&value| Node {
            left: None,
            right: None,
            priority: rng.u32(..),
            len: 1,
            value,
            sum: value,
            is_reversed: false,
        };
        Self(values.iter().map(leaf).fold(None, |tree, node| merge(tree, Some(Box::new(node)))))
    }

    /// The sum of `range`, which it reverses on request.
    pub fn visit(&mut self, range: std::ops::Range<usize>, reverse: bool) -> u64 {
        let (rest, tail) = split(self.0.take(), range.end as u32);
        let (head, mut middle) = split(rest, range.start as u32);
        middle.iter_mut().for_each(|node| node.is_reversed ^= reverse);
        let total = sum(&middle);
        self.0 = merge(merge(head, middle), tail);
        total
    }
}
