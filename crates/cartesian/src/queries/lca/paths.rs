//! Depths, distances and jumps along paths.

use std::ops::Deref;

use super::query::{by_slot, Lca};
use crate::base::{assert_below, Min};
use crate::queries::rmq::ValueIndex;

/// An [`Lca`], to which it dereferences, with depths, distances and jumps along paths. Lengths count
/// edges. Methods panic on a number that is no vertex, or no node.
///
/// Each vertex continues the *chain* of its parent if it has the largest subtree among the children.
/// A chain lies in one run of an array, and the way to the root meets O(log n) chains.
///
/// ```
/// use cartesian::{Lca, TreePaths};
///
/// let tree = TreePaths::new(Lca::from_edges(5, [(0, 1), (1, 2), (2, 3), (1, 4)], 0).unwrap());
/// assert_eq!((tree.lca(3, 4), tree.depth(3), tree.distance(3, 4)), (1, 3, 3));
/// assert_eq!((tree.ancestor(3, 2), tree.ancestor(3, 4)), (Some(1), None));
/// assert_eq!((tree.jump(4, 3, 2), tree.jump(4, 3, 4)), (Some(2), None));
/// ```
#[derive(Clone, Debug)]
pub struct TreePaths {
    lca: Lca,
    places: Vec<Place>,
    /// The vertices in a preorder that keeps each chain together.
    chains: Vec<u32>,
    /// The level of each of `chains`. Between two vertices, the least is that of a child of their
    /// lowest common ancestor.
    levels: Vec<u32>,
    index: ValueIndex<u32>,
}

/// Where a vertex lies.
#[derive(Clone, Copy, Debug, Default)]
struct Place {
    /// Its position in `chains`.
    position: u32,
    /// Its distance from the root, or from the sentinel if there is one.
    level: u32,
    /// Its distance from the top of its chain.
    below_top: u32,
    /// The parent of that top.
    above_top: u32,
}

/// How many queries climb in step.
const BATCH: usize = 256;

/// What is left of a query's way up.
#[derive(Clone, Copy, Default)]
struct Climb {
    query: u32,
    vertex: u32,
    steps: u32,
}

impl TreePaths {
    /// Prepares the tree of `lca`. O(n).
    pub fn new(lca: Lca) -> Self {
        let len = lca.slot_of.len();
        let mut chains = by_slot(&lca.slot_of, 0..);
        let downwards = (1..len).map(|slot| (chains[slot] as usize, lca.parent_at(slot)));

        let mut sizes = vec![1u32; len];
        // For each vertex, the size of its largest child, and that child.
        let mut heaviest = vec![(0, 0); len];
        for (vertex, parent) in downwards.clone().rev() {
            sizes[parent] += sizes[vertex];
            heaviest[parent] = heaviest[parent].max((sizes[vertex], vertex as u32));
        }

        // A subtree's run goes to its root, its largest child, and from the end to the other children.
        let mut places = vec![Place::default(); len];
        let mut ends = sizes;
        for (vertex, parent) in downwards {
            let above = places[parent];
            let level = above.level + 1;
            places[vertex] = if heaviest[parent].1 as usize == vertex {
                Place {
                    position: above.position + 1,
                    level,
                    below_top: above.below_top + 1,
                    ..above
                }
            } else {
                ends[parent] -= ends[vertex];
                Place { position: ends[parent], level, below_top: 0, above_top: parent as u32 }
            };
            ends[vertex] += places[vertex].position;
        }
        let mut levels = ends;
        for (vertex, place) in places.iter().enumerate() {
            chains[place.position as usize] = vertex as u32;
            levels[place.position as usize] = place.level;
        }
        Self { lca, places, chains, index: ValueIndex::new(&levels, &Min), levels }
    }

    /// The vertices, each right before the rest of its subtree. In reverse they come children first.
    pub fn preorder(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + '_ {
        self.chains[usize::from(self.lca.has_sentinel)..].iter().map(|&vertex| vertex as usize)
    }

    /// The number of edges from the root down to `vertex`. O(1).
    #[inline]
    #[track_caller]
    pub fn depth(&self, vertex: usize) -> usize {
        assert_below("vertex", vertex, self.places.len());
        let depth = self.places[vertex].level.checked_sub(u32::from(self.lca.has_sentinel));
        depth.expect("node 0 is the sentinel: nodes count from 1") as usize
    }

    /// The number of edges between `u` and `v`. O(1).
    ///
    /// # Panics
    /// If they are nodes of different trees.
    #[inline]
    #[track_caller]
    pub fn distance(&self, u: usize, v: usize) -> usize {
        match self.legs(u, v) {
            Some((up, down)) => up + down,
            None => panic!("no path joins the nodes {} and {}", u, v),
        }
    }

    /// The vertex `steps` above `vertex`, or `None` if that is past the root. O(log n).
    #[inline]
    #[track_caller]
    pub fn ancestor(&self, vertex: usize, steps: usize) -> Option<usize> {
        if steps > self.depth(vertex) {
            return None;
        }
        let mut place = &self.places[vertex];
        let mut steps = steps as u32;
        while steps > place.below_top {
            steps -= place.below_top + 1;
            place = &self.places[place.above_top as usize];
        }
        Some(self.chains[(place.position - steps) as usize] as usize)
    }

    /// The vertex `steps` along the path from `from` to `to`, or `None` if the path is shorter or
    /// there is none. O(log n).
    #[inline]
    #[track_caller]
    pub fn jump(&self, from: usize, to: usize, steps: usize) -> Option<usize> {
        let (start, steps) = self.climb_for(from, to, steps)?;
        self.ancestor(start, steps)
    }

    /// The [`jump`](Self::jump) of each `(from, to, steps)`. It is quicker on a large tree, since the
    /// queries climb in step and so wait for memory at the same time.
    ///
    /// ```
    /// use cartesian::{Lca, TreePaths};
    ///
    /// let tree = TreePaths::new(Lca::from_edges(4, [(0, 1), (1, 2), (1, 3)], 0).unwrap());
    /// assert_eq!(tree.jump_each(&[(2, 3, 1), (2, 3, 3)]), [Some(1), None]);
    /// ```
    #[track_caller]
    pub fn jump_each(&self, queries: &[(usize, usize, usize)]) -> Vec<Option<usize>> {
        let mut answers = vec![None; queries.len()];
        for (queries, answers) in queries.chunks(BATCH).zip(answers.chunks_mut(BATCH)) {
            let mut climbs = [Climb::default(); BATCH];
            let mut count = 0;
            #[cfg(target_arch = "x86_64")]
            for &(from, to, _) in queries {
                for vertex in [from, to] {
                    crate::base::prefetch(self.places.as_ptr().wrapping_add(vertex), 1);
                }
            }
            for (query, &(from, to, steps)) in (0..).zip(queries) {
                let climb = self.climb_for(from, to, steps);
                let (vertex, steps) = climb.unwrap_or_default();
                climbs[count] = Climb { query, vertex: vertex as u32, steps: steps as u32 };
                count += usize::from(climb.is_some());
            }
            self.climb_in_step(&mut climbs[..count], answers);
        }
        answers
    }

    /// In each round, every climb leaves one chain, and those that end there drop out. No branch
    /// depends on which do.
    fn climb_in_step(&self, mut climbs: &mut [Climb], answers: &mut [Option<usize>]) {
        while !climbs.is_empty() {
            let mut going_on = 0;
            for nth in 0..climbs.len() {
                let Climb { query, vertex, steps } = climbs[nth];
                let place = &self.places[vertex as usize];
                answers[query as usize] = Some(place.position.wrapping_sub(steps) as usize);
                let rest = steps.wrapping_sub(place.below_top + 1);
                climbs[going_on] = Climb { query, vertex: place.above_top, steps: rest };
                going_on += usize::from(steps > place.below_top);
            }
            climbs = &mut climbs[..going_on];
        }
        answers
            .iter_mut()
            .flatten()
            .for_each(|position| *position = self.chains[*position] as usize);
    }

    /// The end of the path from which a jump is an ancestor, and how far above it.
    #[inline]
    #[track_caller]
    fn climb_for(&self, from: usize, to: usize, steps: usize) -> Option<(usize, usize)> {
        let (up, down) = self.legs(from, to)?;
        let from_end = (up + down).checked_sub(steps)?;
        Some(if steps <= up { (from, steps) } else { (to, from_end) })
    }

    /// How far the path from `from` to `to` goes up, and then down. `None` if there is no path.
    #[inline]
    #[track_caller]
    fn legs(&self, from: usize, to: usize) -> Option<(usize, usize)> {
        let (start, end) = (self.depth(from), self.depth(to));
        let [a, b] = [from, to].map(|vertex| self.places[vertex].position as usize);
        if a == b {
            return Some((0, 0));
        }
        let below_turn = self.index.value(&self.levels, &Min, a.min(b) + 1..a.max(b) + 1);
        let turn = (below_turn as usize - 1).checked_sub(usize::from(self.lca.has_sentinel))?;
        Some((start - turn, end - turn))
    }
}

impl Deref for TreePaths {
    type Target = Lca;

    #[inline]
    fn deref(&self) -> &Lca {
        &self.lca
    }
}
