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
    arcs: HashMap<(u32, u32), SequenceHandle>,
}

impl Forest {
    fn vertex(&self, v: u32) -> Result<SequenceHandle, String> {
        self.vertices.get(v as usize).copied().ok_or_else(|| format!("there is no vertex {}", v))
    }

    fn arcs(&self, u: u32, v: u32) -> Result<[SequenceHandle; 2], String> {
        let there =
            self.arcs.get(&(u, v)).ok_or_else(|| format!("there is no edge {}-{}", u, v))?;
        Ok([*there, self.arcs[&(v, u)]])
    }

    /// The tour of `v` starts at `v`, gets an arc at each end, and goes in at `u`.
    fn link(&mut self, u: u32, v: u32) -> Result<(), String> {
        let ends = [self.vertex(u)?, self.vertex(v)?];
        let [host, guest] = ends.map(|end| self.tours.sequence_of(end));
        if host == guest {
            return Err(format!("the edge {}-{} closes a cycle", u, v));
        }
        let [at, start] = ends.map(|end| self.tours.position(end));
        self.tours.rotate_left(guest, .., start);
        self.arcs.insert((u, v), self.tours.insert(guest, 0, 0));
        self.arcs.insert((v, u), self.tours.push(guest, 0));
        self.tours.paste(host, at..at, guest);
        Ok(())
    }

    fn unlink(&mut self, u: u32, v: u32) -> Result<(), String> {
        let arcs = self.arcs(u, v)?;
        let [a, b] = arcs.map(|arc| self.tours.position(arc));
        self.tours.cut(self.tours.sequence_of(arcs[0]), a.min(b) + 1..a.max(b));
        for arc in [(u, v), (v, u)] {
            self.tours.remove(self.arcs.remove(&arc).unwrap());
        }
        Ok(())
    }

    /// The weight on the side of `v`. A tour is a cycle, so that may wrap round its ends.
    fn side(&self, v: u32, parent: u32) -> Result<u64, String> {
        let arcs = self.arcs(v, parent)?;
        let [out, back] = arcs.map(|arc| self.tours.position(arc));
        let tour = self.tours.sequence_of(arcs[0]);
        let between = self.tours.fold(tour, out.min(back)..out.max(back)).0;
        Ok(if back < out { between } else { self.tours.fold(tour, ..).0 - between })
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
