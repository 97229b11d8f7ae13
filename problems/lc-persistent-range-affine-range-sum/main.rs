//! Library Checker, Persistent Range Affine Range Sum. Versions share all that they have in common,
//! so a clone is free, and a range is updated or copied along two paths from the root.

mod mint;

use cartesian::{Affine, PersistentSequence, Sum};
use judge_io::{Count, Io};
use mint::Mint;
use proconio::input;

type Version = PersistentSequence<Mint, Sum<Mint>, Affine<Mint>>;

/// Reads the number of a version. The given array is version -1.
fn read_version<'a>(io: &mut Io, versions: &'a [Option<Version>]) -> &'a Version {
    let number: i32 = io.checked_int();
    let version = versions.get(number.wrapping_add(1) as usize).and_then(Option::as_ref);
    version.unwrap_or_else(|| io.fail(format!("there is no version {}", number)))
}

fn main() {
    let io = &mut judge_io::stdio();
    input! { from &mut *io, n: Count, queries: Count }
    let mut versions = vec![Some(io.ints::<u32>(n).into_iter().map(Mint::from).collect())];

    let number = |io: &mut Io| Mint::from(io.checked_int::<u32>());
    for _ in 0..queries {
        let made = match io.checked_int::<u8>() {
            0 => {
                let (mut version, range) =
                    (read_version(io, &versions).clone(), io.checked_range(n));
                version.update(range, Affine { factor: number(io), offset: number(io) });
                Some(version)
            }
            1 => {
                let mut version = read_version(io, &versions).clone();
                let source = read_version(io, &versions);
                version.copy_range_from(io.checked_range(n), source);
                Some(version)
            }
            2 => {
                let Sum(Mint(sum)) = read_version(io, &versions).fold(io.checked_range(n));
                io.line(sum);
                None
            }
            kind => io.fail(format!("there is no query of kind {}", kind)),
        };
        versions.push(made);
    }
}
