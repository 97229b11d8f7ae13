//! Slots that are used again, under keys that are not.

use std::ops::{Index, IndexMut};

use crate::tree::slots;

/// A slot, and which of its occupants is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key {
    pub slot: u32,
    generation: u32,
}

pub(super) struct Slab<T> {
    /// A free slot keeps its last occupant, which no key leads to.
    occupants: Vec<T>,
    /// Each rises when its slot is freed.
    generations: Vec<u32>,
    free: Vec<u32>,
}

impl<T> Slab<T> {
    pub fn new() -> Self {
        Self { occupants: Vec::new(), generations: Vec::new(), free: Vec::new() }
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
        Key { slot, generation: self.generations[slot as usize] }
    }

    /// The slot of `key`, unless its occupant has left.
    pub fn slot_of(&self, key: Key) -> Option<u32> {
        Some(key.slot).filter(|&slot| self.generations.get(slot as usize) == Some(&key.generation))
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
