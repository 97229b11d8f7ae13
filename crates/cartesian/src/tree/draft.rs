//! A tree in the making, and the scalar way to add a node.

use crate::base::{displaces, Order};

/// A tree of the nodes before `next`. If `ls` and `rs` are empty, only parents are wanted.
///
/// To spare branches, the sentinel's links take writes like any other: its right child is the root.
pub(crate) struct Draft<'a, T, O> {
    pub values: &'a [T],
    pub order: O,
    pub ls: &'a mut [u32],
    pub rs: &'a mut [u32],
    pub parent: &'a mut [u32],
    pub next: usize,
}

impl<T, O: Order<T>> Draft<'_, T, O> {
    /// Whether `node` goes above `earlier`. Nothing goes above the sentinel.
    #[inline(always)]
    fn displaces(&self, node: usize, earlier: usize) -> bool {
        earlier != 0 && displaces(&self.order, &self.values[node - 1], &self.values[earlier - 1])
    }

    /// Adds the next node by climbing the right spine.
    #[inline(always)]
    pub fn climb(&mut self) {
        let node = self.next;
        let (mut above, mut below) = (node - 1, 0);
        while self.displaces(node, above) {
            below = above;
            above = self.parent[above] as usize;
        }
        self.parent[node] = above as u32;
        self.parent[below] = node as u32;
        if !self.ls.is_empty() {
            self.ls[node] = below as u32;
            self.rs[node] = 0;
            self.rs[above] = node as u32;
        }
        self.next += 1;
    }
}
