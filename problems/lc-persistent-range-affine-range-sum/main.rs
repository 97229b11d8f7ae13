//! Library Checker, Persistent Range Affine Range Sum. Versions share all that they have in common,
//! so a clone is free, and a range of one is pasted into another in O(log n).

use ac_library::ModInt998244353 as Mint;
use cartesian::{Affine, PersistentSequence, Sum};
use judge_io::{range, Count, Io};
use proconio::{input, read_value};

type Version = PersistentSequence<Mint, Sum<Mint>, Affine<Mint>>;

/// Reads the number of a version. The given array is version -1.
fn read_version(io: &mut Io, versions: &[Option<Version>]) -> Version {
    let number = read_value!(from &mut *io, i32);
    let version = versions.get(number.wrapping_add(1) as usize).cloned().flatten();
    version.unwrap_or_else(|| io.fail(format!("there is no version {}", number)))
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, n: Count, queries: Count }
    let mut versions = vec![Some(io.ints::<u32>(n).into_iter().map(Mint::new).collect())];

    for _ in 0..queries {
        input! { from &mut io, kind: u8 }
        io.ensure(kind <= 2, format_args!("there is no query of kind {}", kind));
        let mut version = read_version(&mut io, &versions);
        let source = (kind == 1).then(|| read_version(&mut io, &versions));
        input! { from &mut io, l: usize, r: usize }
        let range = io.or_fail(range(l, r, n, 0));
        let mut number = || Mint::new(read_value!(from &mut io, u32));
        match source {
            Some(source) => version.paste(range.clone(), source.slice(range)),
            None if kind == 0 => {
                version.update(range, Affine { factor: number(), offset: number() })
            }
            None => io.line(version.fold(range).0.val()),
        }
        versions.push(Some(version).filter(|_| kind != 2));
    }
    // Freeing millions of nodes would take a third of the time.
    std::mem::forget(versions);
}
