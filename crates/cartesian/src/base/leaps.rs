//! One extra link a node, with which any ancestor is O(log n) steps away.

/// A node *leaps* to its parent, or past the parent's next two leaps if those are equally long.
/// Lengths are then 1, 3, 7, and so on. To reach an ancestor, take the leap unless it goes too far,
/// and otherwise the parent link. Node 0 is above every root.
pub(crate) struct Leaps {
    landings: Vec<u32>,
    lengths: Vec<u32>,
}

impl Leaps {
    pub fn new(slots: usize) -> Self {
        Self { landings: vec![0; slots], lengths: vec![0; slots] }
    }

    /// Adds a node whose parent has been added, and returns where it leaps to.
    #[inline]
    pub fn add(&mut self, node: usize, parent: usize) -> usize {
        let between = self.landings[parent] as usize;
        let (landing, length) = if self.lengths[parent] == self.lengths[between] {
            (self.landings[between], 2 * self.lengths[parent] + 1)
        } else {
            (parent as u32, 1)
        };
        self.landings[node] = landing;
        self.lengths[node] = length;
        landing as usize
    }
}
