//! Sums and affine maps modulo 998244353, with loops over whole blocks that become vector code.

use cartesian::{Monoid, Update};

pub const MODULUS: u32 = 998_244_353;

/// The sum of some residues.
#[derive(Clone, Copy)]
pub struct Total(pub u32);

/// Turns `x` into `factor * x + offset`.
#[derive(Clone, Copy)]
pub struct Map {
    pub factor: u32,
    pub offset: u32,
}

impl Monoid<u32> for Total {
    const COMMUTES: bool = true;
    const IS_CHEAP: bool = true;

    fn identity() -> Self {
        Self(0)
    }

    fn of(&value: &u32) -> Self {
        Self(value)
    }

    fn combine(&self, right: &Self) -> Self {
        Self(reduce_once(self.0 + right.0))
    }

    fn of_whole_block(values: &[u32]) -> Self {
        Self(reduce(in_vectors(|| values.iter().map(|&value| u64::from(value)).sum())))
    }
}

impl Map {
    /// What becomes of the sum of `len` values.
    fn of_sum(&self, sum: u32, len: usize) -> u32 {
        reduce(u64::from(self.factor) * u64::from(sum) + u64::from(self.offset) * len as u64)
    }
}

impl Update<u32, Total> for Map {
    fn apply(&self, value: &mut u32) {
        *value = self.of_sum(*value, 1);
    }

    /// Shoup's multiplication: with `factor / MODULUS` as a fraction of 32 bits, the quotient of each
    /// product is known to within one, and the rest needs only its low 32 bits.
    fn apply_to_whole_block(&self, values: &mut [u32]) {
        let Self { factor, offset } = *self;
        let fraction = ((u64::from(factor) << 32) / u64::from(MODULUS)) as u32;
        in_vectors(move || {
            for value in values {
                let quotient = ((u64::from(*value) * u64::from(fraction)) >> 32) as u32;
                let product =
                    value.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(MODULUS));
                *value = reduce_once(reduce_once(product) + offset);
            }
        });
    }

    fn apply_to_summary(&self, total: &mut Total, len: usize) {
        total.0 = self.of_sum(total.0, len);
    }

    fn then(&self, later: &Self) -> Self {
        Self { factor: later.of_sum(self.factor, 0), offset: later.of_sum(self.offset, 1) }
    }
}

fn reduce(number: u64) -> u32 {
    (number % u64::from(MODULUS)) as u32
}

/// The residue of a number below twice the modulus.
fn reduce_once(number: u32) -> u32 {
    number.min(number.wrapping_sub(MODULUS))
}

/// Runs `work` as compiled for AVX2 if the processor has that. Its twin is the same code without.
#[allow(unsafe_code)]
fn in_vectors<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // SAFETY: the feature was just checked.
        return unsafe { with_avx2(work) };
    }
    work()
}
