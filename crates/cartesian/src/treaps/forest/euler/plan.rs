//! The first tours, as rings of *stops*: the vertices, and after them two arcs for each edge.

use std::mem::replace;

use super::error::EulerEdgeError;
use crate::algebra::{Monoid, Update};
use crate::base::DisjointSets;
use crate::treaps::forest::nodes::Nodes;
use crate::tree::slots;

pub(super) struct Plan {
    trees: DisjointSets,
    /// By stop, the next one of its tour. A vertex alone follows itself.
    next: Vec<u32>,
}

impl Plan {
    pub fn new(len: usize) -> Self {
        slots(len.saturating_mul(3));
        Self { trees: DisjointSets::new(len), next: (0..len as u32).collect() }
    }

    /// Right after `u`, its tour now goes out along the edge, round that of `v`, and back.
    #[inline]
    pub fn link(&mut self, u: usize, v: usize) -> Result<(), EulerEdgeError> {
        self.trees.join(u, v).ok_or(EulerEdgeError::ClosesCycle(u, v))?;
        let out = self.next.len() as u32;
        let (after_u, after_v) =
            (replace(&mut self.next[u], out), replace(&mut self.next[v], out + 1));
        self.next.extend([after_v, after_u]);
        Ok(())
    }

    /// Builds each tour's treap, and returns the node of each stop. Nodes are made in the order of
    /// their tour, so that neighbours share the cache.
    pub fn build<T, M: Monoid<T>, U: Update<T, M>>(
        self,
        mut values: Vec<Option<T>>,
        nodes: &mut Nodes<T, M, U>,
    ) -> Vec<u32> {
        let mut node_of = vec![0; self.next.len()];
        for first in 0..values.len() {
            let (mut stop, start) = (first, nodes.slab.len() as u32);
            while node_of[stop] == 0 {
                node_of[stop] = nodes.add(values.get_mut(stop).and_then(Option::take)).slot;
                stop = self.next[stop] as usize;
            }
            nodes.build(start..nodes.slab.len() as u32);
        }
        node_of
    }
}
