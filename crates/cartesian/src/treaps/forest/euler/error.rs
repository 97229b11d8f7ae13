//! Why an edge is refused.

use std::fmt;

/// Why an [`EulerTreapForest`](crate::EulerTreapForest) refuses an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EulerEdgeError {
    /// This end is not a vertex.
    NoSuchVertex(usize),
    /// These vertices are in one tree already.
    ClosesCycle(usize, usize),
    /// No edge joins these vertices.
    NoSuchEdge(usize, usize),
}

impl fmt::Display for EulerEdgeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchVertex(vertex) => write!(f, "there is no vertex {}", vertex),
            Self::ClosesCycle(u, v) => write!(f, "the edge {}-{} closes a cycle", u, v),
            Self::NoSuchEdge(u, v) => write!(f, "there is no edge {}-{}", u, v),
        }
    }
}

impl std::error::Error for EulerEdgeError {}
