//! The nodes whose parents have been given out, as a binary heap.

use crate::base::Order;
use crate::tree::BinaryTree;

pub(super) struct Frontier<'a, T, O> {
    values: &'a [T],
    order: O,
    heap: Vec<u32>,
}

impl<'a, T, O: Order<T>> Frontier<'a, T, O> {
    pub fn new(values: &'a [T], order: O) -> Self {
        Self { values, order, heap: Vec::new() }
    }

    /// The node to give out next, or 0.
    #[inline]
    pub fn least(&self) -> usize {
        self.heap.first().map_or(0, |&node| node as usize)
    }

    /// Adds `node`, unless that is the sentinel.
    #[inline(always)]
    pub fn add(&mut self, node: usize) {
        if node == 0 {
            return;
        }
        let (node, mut hole) = (node as u32, self.heap.len());
        self.heap.push(node);
        while hole > 0 && self.goes_before(node, self.heap[(hole - 1) / 2]) {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = node;
    }

    /// Gives out the least node, and adds its children.
    #[inline(always)]
    pub fn take(&mut self, tree: &BinaryTree) -> Option<usize> {
        let least = *self.heap.first()? as usize;
        let (left, right) = (tree.ls(least), tree.rs(least));
        // Overwriting the top costs one sift, where a pop and a push cost two.
        let next = if left | right == 0 { self.heap.pop()? } else { left.max(right) as u32 };
        #[cfg(target_arch = "x86_64")]
        self.prefetch_after(next as usize, tree);
        self.replace_top(next);
        self.add(left.min(right));
        Some(least)
    }

    /// While `node` waits in the heap, its right child can be on its way.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch_after(&self, node: usize, tree: &BinaryTree) {
        use crate::base::prefetch;
        let child = tree.rs(node);
        prefetch(self.values.as_ptr().wrapping_add(child).wrapping_sub(1), 1);
        prefetch(&tree.ls[child], 1);
        prefetch(&tree.rs[child], 1);
    }

    #[inline(always)]
    fn replace_top(&mut self, node: u32) {
        let (mut hole, mut child) = (0, 1);
        while child < self.heap.len() {
            if let Some(&sibling) = self.heap.get(child + 1) {
                child += usize::from(self.goes_before(sibling, self.heap[child]));
            }
            if !self.goes_before(self.heap[child], node) {
                break;
            }
            self.heap[hole] = self.heap[child];
            hole = child;
            child = 2 * hole + 1;
        }
        if let Some(slot) = self.heap.get_mut(hole) {
            *slot = node;
        }
    }

    /// Ties go by position, without a branch: half of these answers cannot be guessed.
    #[inline(always)]
    fn goes_before(&self, a: u32, b: u32) -> bool {
        let value = |node: u32| &self.values[node as usize - 1];
        (self.order.compare(value(a), value(b)) as i8) < i8::from((a < b) != O::RIGHTMOST)
    }
}
