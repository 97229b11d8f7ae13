//! Range minima, suffix structures and the sort, against their peers.

use std::ops::Range;

use cartesian::{sorted, suffix_array, Min, Rmq, SuffixTree};
use casegen::{shapes, Gen};
use itertools::Itertools;
use libsais::SuffixArrayConstruction;
use vers_vecs::FastRmq;

use crate::measure::{duel, table, time, Figure, SHAPES};

pub const RANGES: [&str; 3] = ["random", "long-ranges", "short-ranges"];

pub fn row(name: &str, [ours, theirs]: [Figure; 2]) {
    println!("| {name} | {:.1} | {:.1} | {} |", ours.value, theirs.value, theirs / ours);
}

/// Checks that both give the same result, and then times them.
pub fn agreeing<R: PartialEq>(
    rounds: usize,
    ours: impl Fn() -> R,
    theirs: impl Fn() -> R,
) -> [Figure; 2] {
    assert!(ours() == theirs(), "the answers differ");
    duel(rounds, [&mut || time(&ours), &mut || time(&theirs)])
}

pub fn ranges(shape: &str, len: usize, count: usize) -> Vec<Range<usize>> {
    let mut source = Gen::new(shape, 2);
    (0..count).map(|_| source.range(len)).collect()
}

pub fn rmq() {
    table(
        "Range minima by position: 5x10^5 `u64`, build and 10^6 queries",
        "Ranges | Ours, ms | vers-vecs `FastRmq` | Speed-up",
    );
    let values: Vec<u64> = Gen::new("random", 1).distinct(500_000, 0..=1_000_000_000);
    for shape in RANGES {
        let queries = ranges(shape, values.len(), 1_000_000);
        let ours = || {
            let rmq = Rmq::min(&values);
            queries.iter().map(|range| rmq.position(range.clone())).sum::<usize>()
        };
        let theirs = || {
            let rmq = FastRmq::from_vec(values.clone());
            queries.iter().map(|range| rmq.range_min(range.start, range.end - 1)).sum()
        };
        row(shape, agreeing(11, ours, theirs));
    }
}

pub fn suffix() {
    let words = || {
        ["random"]
            .iter()
            .chain(shapes::WORDS)
            .map(|shape| (shape, Gen::new(shape, 1).word(500_000)))
    };
    table(
        "Suffix array of 5x10^5 letters",
        "Word | Ours, ms | ac-library-rs | Speed-up | libsais | Ours / libsais",
    );
    for (shape, word) in words() {
        let ours = || suffix_array(word.as_bytes());
        let acl = || ac_library::suffix_array(&word);
        let sais = || -> Vec<i32> {
            let construction = SuffixArrayConstruction::for_text(word.as_bytes()).in_owned_buffer();
            construction.single_threaded().run().expect("the text is short enough").into_vec()
        };
        assert!(ours() == acl() && sais().into_iter().map(|start| start as usize).eq(ours()));
        let [ours, acl, sais] =
            duel(11, [&mut || time(ours), &mut || time(acl), &mut || time(sais)]);
        println!(
            "| {shape} | {:.1} | {:.1} | {} | {:.1} | {} |",
            ours.value,
            acl.value,
            acl / ours,
            sais.value,
            ours / sais
        );
    }

    table(
        "Suffix tree of 5x10^5 letters",
        "Word | Ours, ms | `suffix_tree` | Speed-up | Ours, bytes a letter",
    );
    // The peer is quadratic on the other, repetitive words: it takes up to a minute on one.
    for (shape, word) in words().take(2) {
        let heap = stats_alloc::Region::new(crate::ALLOCATOR);
        let tree = SuffixTree::new(word.as_bytes());
        let bytes = (heap.change().bytes_allocated - heap.change().bytes_deallocated) as f64
            / word.len() as f64;
        let children = tree.children(tree.root()).count();
        let peer = || {
            let mut tree = None;
            let took = time(|| tree = Some(suffix_tree::SuffixTree::new(&word[..])));
            assert_eq!(tree.as_ref().map(|tree| tree.root().children().count()), Some(children));
            took
        };
        let [ours, theirs] =
            duel(7, [&mut || time(|| SuffixTree::new(word.as_bytes())), &mut || peer()]);
        println!(
            "| {shape} | {:.1} | {:.1} | {} | {bytes:.0} |",
            ours.value,
            theirs.value,
            theirs / ours
        );
    }
}

pub fn sort() {
    table(
        "Sorting 10^6 `u32`, ms",
        "Values | Ours | `sort` | `sort_unstable` | Ours / `sort` | Ours, the 100 least",
    );
    for shape in SHAPES {
        let values: Vec<u32> = Gen::new(shape, 1).array(1_000_000, 0..=u32::MAX);
        let expected = values.iter().copied().sorted().collect_vec();
        let with = |sort: fn(&mut [u32])| {
            let mut copy = values.clone();
            let took = time(|| sort(&mut copy));
            assert!(copy == expected);
            took
        };
        let [ours, stable, unstable, least] = duel(
            3,
            [
                &mut || with(|values| cartesian::sort(values, Min)),
                &mut || with(<[u32]>::sort),
                &mut || with(<[u32]>::sort_unstable),
                &mut || time(|| sorted(&values, Min).nth(99)),
            ],
        );
        println!(
            "| {shape} | {:.1} | {:.1} | {:.1} | {} | {:.1} |",
            ours.value,
            stable.value,
            unstable.value,
            ours / stable,
            least.value
        );
    }
}
