//! Numbers modulo 998244353. With ac-library's, the bundle would not fit in 50,000 bytes.

use std::ops::{Add, Mul};

const MODULUS: u32 = 998_244_353;

#[derive(Clone, Copy, Default)]
pub struct Mint(pub u32);

impl From<u32> for Mint {
    fn from(number: u32) -> Self {
        Self(number % MODULUS)
    }
}

impl Add for Mint {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        Self(sum.min(sum.wrapping_sub(MODULUS)))
    }
}

impl Mul for Mint {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self((u64::from(self.0) * u64::from(other.0) % u64::from(MODULUS)) as u32)
    }
}
