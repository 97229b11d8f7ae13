#![no_std]

extern crate alloc;
#[macro_use]
extern crate modern as base;

use alloc::vec::Vec;

extern "C" {
    fn abs(value: i32) -> i32;
}

static mut CALLS: u32 = 0;

macro_rules! either {
    ($value:expr, $first:pat | $second:pat) => {
        matches!($value, $first | $second)
    };
}

pub fn gen(pairs: &[(i32, i32)]) -> Vec<i32> {
    let calls = unsafe { &mut CALLS };
    *calls += one!();
    let firsts = pairs.iter().enumerate().map(|(_, &(ref first, _))| unsafe { abs(*first) });
    firsts.filter(|&value| either!(value, 1 | 2)).chain([base::z::f() as i32]).collect()
}

pub fn size_of_an_item() -> usize {
    core::mem::size_of_val(&[0u8].into_iter().next().unwrap())
}

pub struct Counter(pub u8);

impl Counter {
    pub fn new() -> Self {
        #[derived::unchanged]
        fn start() -> u8 {
            1
        }
        Self(start())
    }
}
