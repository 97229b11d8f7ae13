//! From parents or edges to a rooted tree, or to the reason why they are none.

use std::fmt;

use crate::base::DisjointSets;
use crate::tree::slots;

/// Why the parents or edges given to [`Lca`](crate::Lca) are not a rooted tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotATree {
    /// The parent of this vertex is not a vertex.
    NoSuchParent(usize),
    /// This vertex has no parent, and neither has an earlier one.
    SecondRoot(usize),
    /// This vertex is its own ancestor.
    Cycle(usize),
    /// This root, or end of an edge, is not a vertex.
    NoSuchVertex(usize),
    /// The edge at this position is a loop, or joins vertices that earlier edges connect.
    ExtraEdge(usize),
    /// No path leads from this vertex to the root.
    Disconnected(usize),
}

impl fmt::Display for NotATree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchParent(vertex) => {
                write!(f, "the parent of vertex {} does not exist", vertex)
            }
            Self::SecondRoot(vertex) => write!(f, "vertex {} is a second root", vertex),
            Self::Cycle(vertex) => write!(f, "vertex {} is its own ancestor", vertex),
            Self::NoSuchVertex(vertex) => {
                write!(f, "there is no vertex {} (vertices count from 0)", vertex)
            }
            Self::ExtraEdge(edge) => write!(f, "edge {} (counted from 0) closes a cycle", edge),
            Self::Disconnected(vertex) => {
                write!(f, "vertex {} is not connected to the root", vertex)
            }
        }
    }
}

impl std::error::Error for NotATree {}

/// The root's entry among the parents.
pub(super) const NO_PARENT: u32 = u32::MAX;

/// Each vertex's parent, and an order in which to visit the vertices.
pub(super) struct Rooted {
    pub parents: Vec<u32>,
    /// All vertices but the root, each before its parent. `None` if falling numbers are that order.
    pub upwards: Option<Vec<u32>>,
}

impl Rooted {
    pub fn from_parents(parents: impl Iterator<Item = Option<usize>>) -> Result<Self, NotATree> {
        let narrow = |parent: usize| parent.min(NO_PARENT as usize - 1) as u32;
        let parents: Vec<u32> = parents.map(|parent| parent.map_or(NO_PARENT, narrow)).collect();
        let len = slots(parents.len()) - 1;
        let is_top_down = parents.iter().enumerate().all(|(vertex, &parent)| match vertex {
            0 => parent == NO_PARENT,
            _ => (parent as usize) < vertex,
        });
        if is_top_down {
            return Ok(Self { parents, upwards: None });
        }

        let mut plucker = Plucker::new(len);
        let mut root = None;
        for (vertex, parent) in parents.into_iter().enumerate() {
            match parent {
                NO_PARENT if root.is_some() => return Err(NotATree::SecondRoot(vertex)),
                NO_PARENT => root = Some(vertex),
                _ if parent as usize >= len => return Err(NotATree::NoSuchParent(vertex)),
                _ => plucker.add_edge(vertex, parent as usize),
            }
        }
        plucker.pluck(root).ok_or_else(|| {
            let on_cycle = plucker.0.iter().position(|neighbours| neighbours.count != 0);
            NotATree::Cycle(on_cycle.expect("parents that miss the root lead round a cycle"))
        })
    }

    pub fn from_edges(
        len: usize,
        edges: impl Iterator<Item = (usize, usize)>,
        root: usize,
    ) -> Result<Self, NotATree> {
        let checked = |vertex: usize| match vertex < len {
            true => Ok(vertex as u32),
            false => Err(NotATree::NoSuchVertex(vertex)),
        };
        checked(root)?;
        let mut plucker = Plucker::new(len);
        // The edges are kept only to tell what is wrong with them.
        let mut kept = Vec::with_capacity(len);
        for (u, v) in edges {
            kept.push([checked(u)?, checked(v)?]);
            plucker.add_edge(u, v);
        }
        plucker.pluck(Some(root)).ok_or_else(|| fault(len, &kept, root))
    }
}

/// Why `edges` are no tree.
#[cold]
fn fault(len: usize, edges: &[[u32; 2]], root: usize) -> NotATree {
    let mut sets = DisjointSets::new(len);
    match edges.iter().position(|&[u, v]| sets.join(u as usize, v as usize).is_none()) {
        Some(edge) => NotATree::ExtraEdge(edge),
        None => {
            let apart = (0..len).find(|&vertex| sets.leader(vertex) != sets.leader(root));
            NotATree::Disconnected(apart.expect("a connected graph without cycles is a tree"))
        }
    }
}

/// What is left of a vertex's edges.
#[derive(Clone, Default)]
struct Neighbours {
    count: u32,
    /// Once one neighbour is left, this is it. So there are no adjacency lists.
    xor: u32,
}

/// Roots a tree by plucking its leaves: the last neighbour of each is its parent.
struct Plucker(Vec<Neighbours>);

impl Plucker {
    fn new(len: usize) -> Self {
        Self(vec![Neighbours::default(); slots(len) - 1])
    }

    #[inline]
    fn add_edge(&mut self, u: usize, v: usize) {
        for &(from, to) in &[(u, v), (v, u)] {
            self.0[from].count += 1;
            self.0[from].xor ^= to as u32;
        }
    }

    /// Plucks every leaf but `root`, again and again. `None` unless that leaves only a bare root.
    fn pluck(&mut self, root: Option<usize>) -> Option<Rooted> {
        let vertices = &mut self.0;
        let is_leaf = |vertex: usize, count: u32| (count == 1) & (Some(vertex) != root);
        // Every candidate is written to the queue, but only a leaf moves its end. That spares a branch.
        let mut queue = vec![0; vertices.len() + 1];
        let mut end = 0;
        for (vertex, neighbours) in vertices.iter().enumerate() {
            queue[end] = vertex as u32;
            end += usize::from(is_leaf(vertex, neighbours.count));
        }
        let mut plucked = 0;
        while plucked < end {
            let leaf = queue[plucked];
            if std::mem::take(&mut vertices[leaf as usize].count) == 0 {
                // It was the last of a tree without the root.
                return None;
            }
            let parent = vertices[leaf as usize].xor;
            let neighbours = &mut vertices[parent as usize];
            neighbours.count -= 1;
            neighbours.xor ^= leaf;
            queue[end] = parent;
            end += usize::from(is_leaf(parent as usize, neighbours.count));
            plucked += 1;
        }
        let root =
            root.filter(|&root| vertices[root].count == 0 && plucked + 1 == vertices.len())?;
        vertices[root].xor = NO_PARENT;
        queue.truncate(plucked);
        let parents = vertices.iter().map(|neighbours| neighbours.xor).collect();
        Some(Rooted { parents, upwards: Some(queue) })
    }
}
