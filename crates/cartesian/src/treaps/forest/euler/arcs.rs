//! From an edge to the nodes of its two arcs.

use std::collections::HashMap;
use std::hash::{BuildHasher, Hasher};

use crate::treaps::priority::{mix, random_seed};

/// By an edge's ends in rising order: the arc from the lesser end, and the arc back.
pub(super) struct Arcs(HashMap<u64, [u32; 2], Mixer>);

/// Hashes one `u64` from a secret seed, several times as fast as the standard hasher.
#[derive(Clone)]
struct Mixer(u64);

impl BuildHasher for Mixer {
    type Hasher = Self;

    #[inline]
    fn build_hasher(&self) -> Self {
        self.clone()
    }
}

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    #[inline]
    fn write_u64(&mut self, bits: u64) {
        self.0 = mix(mix(self.0 ^ bits));
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0.rotate_left(32)
    }
}

impl Arcs {
    pub fn with_room_for(edges: usize) -> Self {
        Self(HashMap::with_capacity_and_hasher(edges, Mixer(random_seed())))
    }

    /// Here and below, the first of two arcs is the one from `u` to `v`.
    #[inline]
    pub fn insert(&mut self, u: usize, v: usize, arcs: [u32; 2]) {
        self.0.insert(key(u, v), turned(u, v, arcs));
    }

    #[inline]
    pub fn get(&self, u: usize, v: usize) -> Option<[u32; 2]> {
        self.0.get(&key(u, v)).map(|&arcs| turned(u, v, arcs))
    }

    #[inline]
    pub fn remove(&mut self, u: usize, v: usize) -> Option<[u32; 2]> {
        self.0.remove(&key(u, v)).map(|arcs| turned(u, v, arcs))
    }

    /// All edges, sorted.
    pub fn edges(&self) -> Vec<(u32, u32)> {
        let mut edges: Vec<_> =
            self.0.keys().map(|&key| ((key >> 32) as u32, key as u32)).collect();
        edges.sort_unstable();
        edges
    }
}

#[inline]
fn key(u: usize, v: usize) -> u64 {
    (u.min(v) as u64) << 32 | u.max(v) as u64
}

#[inline]
fn turned(u: usize, v: usize, arcs: [u32; 2]) -> [u32; 2] {
    [arcs[usize::from(u > v)], arcs[usize::from(u < v)]]
}
