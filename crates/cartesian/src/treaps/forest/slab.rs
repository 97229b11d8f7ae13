//! Slots that are used again, under keys that are not.

use std::ops::{Index, IndexMut};
use std::sync::atomic::{AtomicU32, Ordering};

use crate::tree::slots;

/// How many slabs have been made.
static SLABS: AtomicU32 = AtomicU32::new(0);

/// A slot of one slab, and which of its occupants is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key {
    pub slot: u32,
    generation: u32,
    slab: u32,
}

pub(super) struct Slab<T> {
    /// A free slot keeps its last occupant, which no key leads to.
    occupants: Vec<T>,
    /// Each rises when its slot is freed.
    generations: Vec<u32>,
    free: Vec<u32>,
    id: u32,
}

impl<T> Slab<T> {
    pub fn new() -> Self {
        let id = SLABS.fetch_add(1, Ordering::Relaxed);
        Self { occupants: Vec::new(), generations: Vec::new(), free: Vec::new(), id }
    }

    /// The number of slots, free or not.
    pub fn len(&self) -> usize {
        self.occupants.len()
    }

    pub fn add(&mut self, occupant: T) -> Key {
        if let Some(slot) = self.free.pop() {
            self[slot] = occupant;
            return self.key_at(slot);
        }
        let slot = slots(self.occupants.len()) as u32 - 1;
        self.occupants.push(occupant);
        self.generations.push(0);
        self.key_at(slot)
    }

    pub fn remove(&mut self, slot: u32) {
        let generation = &mut self.generations[slot as usize];
        *generation += 1;
        // A slot that has run out of generations stays free.
        if *generation < u32::MAX {
            self.free.push(slot);
        }
    }

    pub fn key_at(&self, slot: u32) -> Key {
        Key { slot, generation: self.generations[slot as usize], slab: self.id }
    }

    /// Whether `key` was given out here, if only to an occupant that has left.
    pub fn gave(&self, key: Key) -> bool {
        key.slab == self.id
    }

    /// The slot of `key`, if its occupant is here.
    pub fn slot_of(&self, key: Key) -> Option<u32> {
        let is_here =
            self.gave(key) && self.generations.get(key.slot as usize) == Some(&key.generation);
        Some(key.slot).filter(|_| is_here)
    }

    /// The keys of all occupants. O(slots).
    pub fn keys(&self) -> impl Iterator<Item = Key> + '_ {
        let mut is_used: Vec<bool> =
            self.generations.iter().map(|&count| count < u32::MAX).collect();
        self.free.iter().for_each(|&slot| is_used[slot as usize] = false);
        (0..).zip(is_used).filter(|slot| slot.1).map(move |(slot, _)| self.key_at(slot))
    }
}

impl<T> Index<u32> for Slab<T> {
    type Output = T;

    #[inline]
    fn index(&self, slot: u32) -> &T {
        &self.occupants[slot as usize]
    }
}

impl<T> IndexMut<u32> for Slab<T> {
    #[inline]
    fn index_mut(&mut self, slot: u32) -> &mut T {
        &mut self.occupants[slot as usize]
    }
}
