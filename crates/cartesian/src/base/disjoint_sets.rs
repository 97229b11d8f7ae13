//! Union-find.

/// A partition of `0..len`. A call takes amortised O(α(n)).
pub(crate) struct DisjointSets {
    /// A member nearer to the leader, or the leader itself.
    links: Vec<u32>,
    /// For each leader, a bound on the length of the chains that lead to it.
    ranks: Vec<u8>,
}

impl DisjointSets {
    pub fn new(len: usize) -> Self {
        Self { links: (0..len as u32).collect(), ranks: vec![0; len] }
    }

    /// The member that stands for the set of `member`.
    #[inline]
    pub fn leader(&mut self, mut member: usize) -> usize {
        while self.links[member] as usize != member {
            self.links[member] = self.links[self.links[member] as usize];
            member = self.links[member] as usize;
        }
        member
    }

    /// Makes one set of those of `a` and `b`, and returns its leader. `None` if they were one.
    #[inline]
    pub fn join(&mut self, a: usize, b: usize) -> Option<usize> {
        let (a, b) = (self.leader(a), self.leader(b));
        if a == b {
            return None;
        }
        let (follower, leader) = if self.ranks[a] < self.ranks[b] { (a, b) } else { (b, a) };
        self.links[follower] = leader as u32;
        self.ranks[leader] += u8::from(self.ranks[a] == self.ranks[b]);
        Some(leader)
    }
}
