//! The fold from one arc of a tour round to another, by climbing from both.

use crate::algebra::{Monoid, Update};
use crate::treaps::forest::nodes::Nodes;
use crate::treaps::summaries::{LEFT, RIGHT};

/// Some values of a subtree, as they are stored at its top.
struct Part<M> {
    fold: M,
    len: usize,
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Nodes<T, M, U> {
    /// The fold of what lies after the arc `from` and before the arc `to`. If that comes earlier in
    /// the treap, the way leads over its end and on from its start.
    pub fn fold_round(&self, from: u32, to: u32) -> M {
        let top = self.common_ancestor(from, to);
        let mut part = Part { fold: M::identity(), len: 0 };
        let mut wraps = false;
        for (arc, side) in [(from, RIGHT), (to, LEFT)] {
            if arc != top {
                let (flank, child) = self.flank(arc, side, top);
                wraps = self.side_of(child, top) == side;
                part = Part { fold: part.fold.combine(&flank.fold), len: part.len + flank.len };
            }
        }
        match (wraps, top == from, top == to) {
            (false, ..) => self.gather(&mut part, top, 0),
            (true, true, _) => self.gather(&mut part, top, self.slab[top].children[RIGHT]),
            (true, _, true) => self.gather(&mut part, top, self.slab[top].children[LEFT]),
            _ => {}
        }
        for node in self.path(top) {
            self.pay(&mut part, node);
            let parent = self.parent(node);
            if wraps && parent != 0 {
                self.gather(
                    &mut part,
                    parent,
                    self.slab[parent].children[1 - self.side_of(node, parent)],
                );
            }
        }
        part.fold
    }

    /// What lies on one side of `node` within the child of `top` that holds it, and that child.
    fn flank(&self, mut node: u32, side: usize, top: u32) -> (Part<M>, u32) {
        let mut part = Part { fold: M::identity(), len: 0 };
        self.gather(&mut part, node, self.slab[node].children[side]);
        loop {
            self.pay(&mut part, node);
            let parent = self.parent(node);
            if parent == top {
                return (part, node);
            }
            if self.side_of(node, parent) != side {
                self.gather(&mut part, parent, self.slab[parent].children[side]);
            }
            node = parent;
        }
    }

    /// Adds the value of `node`, if it has one, and all of its `child`.
    #[inline]
    fn gather(&self, part: &mut Part<M>, node: u32, child: u32) {
        let value = self.slab[node].value.as_ref();
        let own = value.map_or_else(M::identity, M::of);
        part.fold = part.fold.combine(&own).combine(self.summary(child, false));
        part.len += usize::from(value.is_some()) + self.len(child);
    }

    #[inline]
    fn pay(&self, part: &mut Part<M>, node: u32) {
        self.slab[node].debt.apply_to_summary(&mut part.fold, &(0..part.len), false);
    }
}
