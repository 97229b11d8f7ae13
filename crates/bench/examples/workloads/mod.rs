//! The frame of a program that reads a workload's name and prints a checksum.

use std::ops::Range;
use std::process::ExitCode;

pub const LEN: usize = 200_000;

pub type Workload = fn(&mut Random) -> u64;

/// Xorshift, so that the program needs no other crate.
pub struct Random(u64);

impl Random {
    pub fn below(&mut self, end: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % end as u64) as usize
    }

    /// A range within `0..len`, which may be empty.
    pub fn range(&mut self, len: usize) -> Range<usize> {
        let ends = [self.below(len + 1), self.below(len + 1)];
        ends[0].min(ends[1])..ends[0].max(ends[1])
    }
}

/// Depends on the values' order.
pub fn mix(checksum: u64, value: u64) -> u64 {
    checksum.wrapping_mul(1_000_003).wrapping_add(value)
}

pub fn run(workloads: &[(&str, Workload)]) -> ExitCode {
    let asked = std::io::read_to_string(std::io::stdin()).unwrap_or_default();
    match workloads.iter().find(|(name, _)| *name == asked.trim()) {
        Some((_, workload)) => {
            println!("{}", workload(&mut Random(0x2545_f491_4f6c_dd1d)));
            ExitCode::SUCCESS
        }
        None => {
            let names: Vec<&str> = workloads.iter().map(|(name, _)| *name).collect();
            eprintln!("error: name a workload: {}", names.join(", "));
            ExitCode::from(2)
        }
    }
}
