//! Slots that are used again, under keys that are not.

/// A slot, and which of its occupants is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key {
    pub slot: u32,
    generation: u32,
}

pub(super) struct Slab<T> {
    /// Each slot's generation, which rises when its occupant leaves.
    slots: Vec<(u32, Option<T>)>,
    free: Vec<u32>,
}

impl<T> Slab<T> {
    pub fn new() -> Self {
        Self { slots: Vec::new(), free: Vec::new() }
    }

    pub fn add(&mut self, occupant: T) -> Key {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.slots.push((0, None));
            crate::binary_tree::slots(self.slots.len()) as u32 - 2
        });
        self.slots[slot as usize].1 = Some(occupant);
        self.key_at(slot)
    }

    pub fn remove(&mut self, slot: u32) {
        let (generation, occupant) = &mut self.slots[slot as usize];
        *occupant = None;
        // A slot that has run out of generations stays empty.
        if *generation < u32::MAX {
            *generation += 1;
            self.free.push(slot);
        }
    }

    pub fn key_at(&self, slot: u32) -> Key {
        Key { slot, generation: self.slots[slot as usize].0 }
    }

    pub fn get(&self, key: Key) -> Option<&T> {
        self.slots.get(key.slot as usize).filter(|slot| slot.0 == key.generation)?.1.as_ref()
    }

    pub fn set(&mut self, slot: u32, occupant: T) {
        self.slots[slot as usize].1 = Some(occupant);
    }
}
