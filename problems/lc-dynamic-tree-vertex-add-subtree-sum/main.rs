//! Library Checker, Dynamic Tree Vertex Add Subtree Sum. In an Euler tour, one side of an edge lies
//! between the edge's two arcs. So moving edges is cutting and pasting ranges.

use std::collections::HashMap;

use cartesian::{SequenceForest, SequenceHandle, Sum};
use judge_io::{Count, Io};
use proconio::input;

/// Each tree's tour has every vertex once, with its weight, and every edge twice, with none.
#[derive(Default)]
struct Forest {
    tours: SequenceForest<u64, Sum<u64>>,
    vertices: Vec<SequenceHandle>,
    /// By an edge's ends in rising order: the arc from the lesser end, and the arc back.
    edges: HashMap<(u32, u32), [SequenceHandle; 2]>,
}

fn no_edge(u: u32, v: u32) -> String {
    format!("there is no edge {}-{}", u, v)
}

impl Forest {
    fn vertex(&self, v: u32) -> Result<SequenceHandle, String> {
        self.vertices.get(v as usize).copied().ok_or_else(|| format!("there is no vertex {}", v))
    }

    /// One end's tour is turned to start there, gets an arc at each end, and goes in at the other.
    fn link(&mut self, u: u32, v: u32) -> Result<(), String> {
        let ends = [self.vertex(u.min(v))?, self.vertex(u.max(v))?];
        let [(host, at), (guest, start)] = ends.map(|end| self.tours.locate(end));
        if host == guest {
            return Err(format!("the edge {}-{} closes a cycle", u, v));
        }
        self.tours.rotate_left(guest, .., start);
        let arcs = [self.tours.insert(guest, 0, 0), self.tours.push(guest, 0)];
        self.tours.paste(host, at..at, guest);
        self.edges.insert((u.min(v), u.max(v)), arcs);
        Ok(())
    }

    fn unlink(&mut self, u: u32, v: u32) -> Result<(), String> {
        let arcs = self.edges.remove(&(u.min(v), u.max(v))).ok_or_else(|| no_edge(u, v))?;
        let [(tour, a), (_, b)] = arcs.map(|arc| self.tours.locate(arc));
        self.tours.cut(tour, a.min(b) + 1..a.max(b));
        arcs.iter().for_each(|&arc| _ = self.tours.remove(arc));
        Ok(())
    }

    /// The weight on the side of `v`. A tour is a cycle, so that side may wrap round its ends.
    fn side(&self, v: u32, p: u32) -> Result<u64, String> {
        let arcs = self.edges.get(&(v.min(p), v.max(p))).ok_or_else(|| no_edge(v, p))?;
        let [(tour, a), (_, b)] = arcs.map(|arc| self.tours.locate(arc));
        let between = self.tours.fold(tour, a.min(b)..a.max(b)).0;
        Ok(if (a < b) == (p < v) { between } else { self.tours.fold(tour, ..).0 - between })
    }

    fn query(&mut self, io: &mut Io) -> Result<(), String> {
        input! { from &mut *io, kind: u8, u: u32, v: u32 }
        match kind {
            0 => {
                self.unlink(u, v)?;
                input! { from &mut *io, w: u32, x: u32 }
                self.link(w, x)?;
            }
            1 => {
                let vertex = self.vertex(u)?;
                self.tours.set(vertex, self.tours.get(vertex) + u64::from(v));
            }
            2 => io.line(self.side(u, v)?),
            _ => return Err(format!("there is no query of kind {}", kind)),
        }
        Ok(())
    }
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut forest = Forest::default();
    for weight in io.ints::<u32>(n) {
        let tour = forest.tours.new_sequence();
        forest.vertices.push(forest.tours.push(tour, weight.into()));
    }
    for _ in 1..n {
        input! { from &mut io, u: u32, v: u32 }
        io.or_fail(forest.link(u, v));
    }
    for _ in 0..queries {
        let outcome = forest.query(&mut io);
        io.or_fail(outcome);
    }
}
