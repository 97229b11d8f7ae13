//! Descents that leave a treap's shape as it is.

use super::algebra::{Monoid, Update};
use super::arena::{Arena, Part, LEFT, RIGHT};

/// Where a sorted part stops satisfying a predicate.
pub(super) struct Boundary {
    /// How many values satisfy it.
    pub count: u32,
    /// The last node that does and the first that does not, or 0.
    pub neighbours: [u32; 2],
}

/// The state of an in-order traversal.
pub(super) struct Cursor {
    /// Nodes whose left subtree is under way, each with its right subtree.
    waiting: Vec<(u32, Part)>,
    next: Part,
}

impl Cursor {
    pub fn new(part: Part) -> Self {
        Self { waiting: Vec::new(), next: part }
    }
}

impl<T: Clone, M: Monoid<T>, U: Update<T, M>> Arena<T, M, U> {
    /// The next node in order.
    pub fn step(&mut self, cursor: &mut Cursor) -> Option<u32> {
        while cursor.next.len != 0 {
            let [left, right] = self.open(cursor.next);
            cursor.waiting.push((cursor.next.root, right));
            cursor.next = left;
        }
        let (node, right) = cursor.waiting.pop()?;
        cursor.next = right;
        Some(node)
    }

    /// The node at `position`.
    pub fn find(&mut self, mut part: Part, mut position: u32) -> u32 {
        loop {
            let children = self.open(part);
            if position == children[LEFT].len {
                return part.root;
            }
            let goes_right = position > children[LEFT].len;
            position -= u32::from(goes_right) * (children[LEFT].len + 1);
            part = children[usize::from(goes_right)];
        }
    }

    /// Searches a part that was never reversed or updated.
    #[inline]
    pub fn boundary(&self, part: Part, is_before: impl Fn(&T) -> bool) -> Boundary {
        let (mut at, mut boundary) = (part.root, Boundary { count: 0, neighbours: [0; 2] });
        while at != 0 {
            let node = self.node(at);
            let goes_right = is_before(&node.value);
            boundary.count += u32::from(goes_right) * (node.left_len + 1);
            boundary.neighbours[usize::from(!goes_right)] = at;
            at = node.children[usize::from(goes_right)];
        }
        boundary
    }

    /// The summary of `start..end`, which is not empty: the highest node in it, and what the paths
    /// from there to the two ends enclose.
    pub fn fold(&mut self, mut part: Part, mut start: u32, mut end: u32) -> M {
        loop {
            let [left, right] = self.open(part);
            if end <= left.len {
                part = left;
            } else if start > left.len {
                start -= left.len + 1;
                end -= left.len + 1;
                part = right;
            } else {
                let own = M::of(&self.node(part.root).value);
                let head = self.extend::<RIGHT>(own, left, left.len - start);
                return self.extend::<LEFT>(head, right, end - left.len - 1);
            }
        }
    }

    /// Adds to `summary` the `count` values at the `NEAR` end of `part`, which borders on it.
    fn extend<const NEAR: usize>(&mut self, mut summary: M, mut part: Part, mut count: u32) -> M {
        let join = |inner: &M, outer: &M| {
            if NEAR == LEFT {
                inner.combine(outer)
            } else {
                outer.combine(inner)
            }
        };
        while count != 0 {
            let children = self.open(part);
            let near = children[NEAR];
            if count < near.len {
                part = near;
                continue;
            }
            summary = join(&summary, &self.node(near.root).summary);
            if count == near.len {
                break;
            }
            summary = join(&summary, &M::of(&self.node(part.root).value));
            count -= near.len + 1;
            part = children[1 - NEAR];
        }
        summary
    }
}
