//! The generator and brute force of luogu-p5055.

use cartesian::{PersistentSequence, Sum};
use casegen::{Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;
const TOP: i64 = 999_999;

/// Each version is made from the newest, or in a `bush` from one of the newest few, or with
/// `any-version` from any. With `reversals`, a third of the operations first build one long list.
///
/// The input is encoded by its own answers, so the generator keeps the versions too.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX);
    input.line([n]);
    let built = if g.is("reversals") { n / 3 } else { 0 };
    let mut versions = vec![PersistentSequence::<i64, Sum<i64>>::new()];
    let mut last = 0;
    for newest in 0..n {
        let reach = if g.is("any-version") { n } else { 3 * usize::from(g.is("bush")) };
        let base = g.int(newest.saturating_sub(reach).max(built.min(newest))..=newest);
        let mut list = versions[base].clone();
        let kind = match newest % 64 {
            _ if list.is_empty() || newest < built => 1,
            7 => 4,
            _ if g.is("reversals") => 3,
            _ if ["insertions", "appending", "prepending"].iter().any(|shape| g.is(shape)) => 1,
            _ => g.int(-1..=4).max(1),
        };
        let range = if kind == 1 { 0..0 } else { g.range(list.len()) };
        let mut fields = vec![range.start as i64 + 1, range.end as i64];
        let key = last;
        match kind {
            1 => {
                let least = if g.is("appending") { list.len() } else { 0 };
                let at = g.int(least..=if g.is("prepending") { 0 } else { list.len() });
                fields = vec![at as i64, g.value(-TOP..=TOP)];
                list.insert(at, fields[1]);
            }
            2 => _ = (list.remove(range.start), fields.pop()),
            3 => list.reverse(range),
            _ => last = list.fold(range).0,
        }
        input.line([base as i64, kind].into_iter().chain(fields.iter().map(|field| field ^ key)));
        versions.push(list);
    }
}

/// Keeps each version whole.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let mut versions: Vec<Vec<i64>> = vec![Vec::new()];
    let mut last = 0;
    for _ in 0..input.read::<usize>() {
        let mut list = versions[input.read::<usize>()].clone();
        let (kind, p) = (input.read::<u8>(), (input.read::<i64>() ^ last) as usize);
        let second = if kind == 2 { 0 } else { input.read::<i64>() ^ last };
        match kind {
            1 => list.insert(p, second),
            2 => _ = list.remove(p - 1),
            3 => list[p - 1..second as usize].reverse(),
            _ => {
                last = list[p - 1..second as usize].iter().sum();
                answer.line([last]);
            }
        }
        versions.push(list);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(&["bush", "any-version", "insertions", "appending", "prepending", "appending+bush"])
        .shapes(&["reversals", "reversals+any-version", "reversals+short-ranges"])
        .run();
}
