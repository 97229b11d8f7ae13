//! A hash table that numbers a few different items, and gives up on more.

/// A hash table that is a quarter full needs more probes only if the text was made against it.
const MAX_PROBES: usize = 32;
/// 2⁶⁴ over the golden ratio. A product with it has well-mixed high bits.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;

/// What equal items share: a hash and a length.
type Key = (u64, u32);

pub(super) struct Numbering {
    /// A slot holds only a number, or 0 if it is free, so that the table takes few pages.
    slots: Vec<u16>,
    /// By number. No item has the key of number 0.
    keys: Vec<Key>,
    /// The first item of each number, from 1 on.
    pub firsts: Vec<u32>,
    limit: usize,
}

impl Numbering {
    /// It takes up to `limit` different items, which must be below 2¹⁶.
    #[inline]
    pub fn new(limit: usize) -> Self {
        Self {
            slots: vec![0; 4 * limit.next_power_of_two()],
            keys: vec![(0, 0)],
            firsts: Vec::new(),
            limit,
        }
    }

    /// The number of the earlier item that `item` equals, or else a new one. `equals` is asked only
    /// about items with the same `key`.
    #[inline]
    pub fn number(&mut self, item: u32, key: Key, equals: impl Fn(u32) -> bool) -> Option<u32> {
        let home = (key.0.wrapping_mul(MIXER) >> u32::BITS) as usize;
        for probe in home..home + MAX_PROBES {
            let slot = probe & (self.slots.len() - 1);
            let number = usize::from(self.slots[slot]);
            if self.keys[number] == key && equals(self.firsts[number - 1]) {
                return Some(number as u32);
            } else if number == 0 {
                return self.add(slot, item, key);
            }
        }
        None
    }

    fn add(&mut self, slot: usize, item: u32, key: Key) -> Option<u32> {
        (self.firsts.len() < self.limit).then(|| {
            self.slots[slot] = self.keys.len() as u16;
            self.keys.push(key);
            self.firsts.push(item);
            self.firsts.len() as u32
        })
    }
}
