use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::ops::Range;

use cartesian::{
    distinct_substrings, lcp_array, longest_shared_substring, suffix_array, Letter, SuffixTree,
    WrongArrays,
};
use fastrand::Rng;

use crate::{any_range, panic_message};

/// All short binary texts, seeded ones with the extreme bytes, and periodic and Fibonacci words.
fn texts() -> impl Iterator<Item = Vec<u8>> {
    let binary = (1..1u32 << 10)
        .map(|code| (0..31 - code.leading_zeros()).map(|bit| (code >> bit & 1) as u8).collect());
    let seeded = (0..300).map(|len| {
        let rng = &mut Rng::with_seed(len as u64);
        let period: Vec<u8> = (0..[len + 1, 1 + len % 13][len % 2])
            .map(|_| [0, 255, 1, rng.u8(..)][rng.usize(..=len / 2 % 4)])
            .collect();
        period.into_iter().cycle().take(len).collect()
    });
    let fibonacci = std::iter::successors(Some((vec![7], vec![7, 9])), |(a, b)| {
        Some((b.clone(), [&b[..], a].concat()))
    });
    binary.chain(seeded).chain(fibonacci.map(|(word, _)| word).take(14))
}

fn naive_arrays<T: Ord>(text: &[T]) -> (Vec<usize>, Vec<usize>) {
    let mut starts: Vec<usize> = (0..text.len()).collect();
    starts.sort_by_key(|&start| &text[start..]);
    let shared =
        |a: usize, b: usize| text[a..].iter().zip(&text[b..]).take_while(|(a, b)| a == b).count();
    let lcp = (0..text.len())
        .map(|rank| if rank == 0 { 0 } else { shared(starts[rank - 1], starts[rank]) })
        .collect();
    (starts, lcp)
}

fn assert_arrays<T: Letter + Debug>(text: Vec<T>) {
    let (starts, lcp) = naive_arrays(&text);
    assert_eq!(suffix_array(&text), starts, "{:?}", text);
    assert_eq!(lcp_array(&text, &starts), lcp, "{:?}", text);
}

#[test]
fn the_arrays_over_any_alphabet() {
    for text in texts() {
        assert_arrays(text.iter().map(|&byte| i64::from(byte as i8) << 56 | 5).collect());
        assert_arrays(text.iter().map(|&byte| byte as i8).collect());
        assert_arrays(
            text.iter().map(|&byte| char::from_u32(u32::from(byte) * 99).unwrap()).collect(),
        );
        assert_arrays(text);
    }
    for letters in [2, 4, 26, 5000] {
        let rng = &mut Rng::with_seed(1);
        assert_arrays((0..20_000).map(|_| rng.u16(..letters)).collect());
    }
}

/// Random letters, runs and copies of earlier parts: too many different pieces to hash, with ties.
fn patchwork(seed: u64) -> Vec<u16> {
    let rng = &mut Rng::with_seed(seed);
    let letters = [2, 3, 26, 256, 257, 3000][rng.usize(..6)];
    let mut text = Vec::new();
    for _ in 0..rng.usize(..60) {
        match rng.u8(..4) {
            0 => text.extend(vec![rng.u16(..letters); rng.usize(..150)]),
            1 => {
                let Range { start, end } = any_range(rng, text.len());
                text.extend_from_within(start..end.min(start + 500));
            }
            _ => text.extend((0..rng.usize(..400)).map(|_| rng.u16(..letters))),
        }
    }
    text
}

#[test]
fn the_arrays_of_texts_with_long_repeats() {
    (0..30).map(patchwork).for_each(assert_arrays);
}

#[test]
#[ignore = "exhaustive"]
fn the_arrays_of_many_texts_with_long_repeats() {
    (30..1000).map(patchwork).for_each(assert_arrays);
}

/// Too many pieces to compare start alike for longer than a key holds, so they must be induced.
#[test]
fn the_arrays_of_pieces_that_differ_late() {
    let rng = &mut Rng::with_seed(3);
    assert_arrays((0..5000).flat_map(|_| (0..14).chain([rng.u16(14..3000)])).collect());
}

#[test]
fn the_number_of_substrings() {
    for text in texts().filter(|text| text.len() < 100) {
        let all: BTreeSet<&[u8]> = (1..=text.len()).flat_map(|len| text.windows(len)).collect();
        assert_eq!(distinct_substrings(&text), all.len() as u64, "{:?}", text);
    }
}

#[test]
fn the_longest_common_substring_of_the_two_parts_of_a_text() {
    let rng = &mut Rng::with_seed(1);
    for text in texts() {
        let (a, b) = text.split_at(rng.usize(..=text.len()));
        let shared =
            |(i, j): (usize, usize)| a[i..].iter().zip(&b[j..]).take_while(|(x, y)| x == y).count();
        let pairs = (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j)));
        let (in_a, in_b) = longest_shared_substring(a, b);
        assert_eq!(in_a.len(), pairs.map(shared).max().unwrap_or(0), "{a:?} {b:?}");
        assert_eq!(a[in_a], b[in_b]);
    }
    assert_eq!(longest_shared_substring(&[-7, 900, -7], &[900, -7, 900, -7]), (0..3, 1..4));
}

#[test]
fn the_tree_is_the_compressed_trie_of_the_suffixes() {
    for text in texts() {
        let (tree, (starts, _)) = (SuffixTree::new(&text), naive_arrays(&text));
        assert_eq!(tree.parent(tree.root()), 0);
        let (mut pending, mut seen) = (vec![(tree.root(), Vec::new())], BTreeSet::new());
        while let Some((node, string)) = pending.pop() {
            assert!(seen.insert(node));
            assert_eq!((tree.string(node), tree.string_depth(node)), (&string[..], string.len()));
            assert!(tree.starts(node).eq(starts[tree.suffixes(node)].iter().copied()));
            let children: Vec<usize> = tree.children(node).collect();
            if tree.leaves().contains(&node) {
                assert!(children.is_empty() && tree.starts(node).eq([text.len() - string.len()]));
                assert!(text.ends_with(&string));
                continue;
            }
            assert!(tree
                .suffixes(node)
                .eq((0..text.len()).filter(|&rank| text[starts[rank]..].starts_with(&string))));
            assert!(tree
                .suffixes(node)
                .eq(children.iter().flat_map(|&child| tree.suffixes(child))));
            assert!(children.len() > 1 || node == tree.root());
            assert!(children
                .windows(2)
                .all(|two| tree.edge_label(two[0]).first() < tree.edge_label(two[1]).first()));
            for child in children {
                assert_eq!(tree.parent(child), node);
                pending.push((child, [&string, tree.edge_label(child)].concat()));
            }
        }
        let mut nodes: Vec<usize> = tree.branches().chain(tree.leaves()).collect();
        assert!(nodes.iter().eq(&seen));
        nodes.sort_by_key(|&node| tree.string(node));
        assert!(tree.preorder().eq(nodes));
    }
}

#[test]
fn a_child_by_its_first_letter() {
    for text in texts() {
        let tree = SuffixTree::new(&text);
        for node in tree.branches().chain(tree.leaves()) {
            for letter in [0, 1, 7, 9, 255].into_iter().chain(text.last().copied()) {
                let expected = tree
                    .children(node)
                    .find(|&child| tree.edge_label(child).starts_with(&[letter]));
                assert_eq!(tree.child(node, letter), expected.unwrap_or(0), "{:?}", text);
            }
        }
    }
}

#[test]
fn a_suffix_link_drops_the_first_letter() {
    for text in texts() {
        let tree = SuffixTree::new(&text);
        let mut expected = vec![0; tree.leaves().end];
        // Where a leaf and a branch have one string, the branch comes last and stays.
        let nodes = || tree.leaves().chain(tree.branches());
        let by_string: BTreeMap<&[u8], usize> =
            nodes().map(|node| (tree.string(node), node)).collect();
        for node in nodes() {
            expected[node] = tree.string(node).get(1..).map_or(0, |rest| by_string[rest]);
        }
        assert_eq!(tree.suffix_links(), expected, "{:?}", text);
    }
}

#[test]
fn patterns() {
    let rng = &mut Rng::with_seed(2);
    for text in texts() {
        let tree = SuffixTree::new(&text);
        for round in 0..10 {
            let mut pattern = text[any_range(rng, text.len())].to_vec();
            pattern.truncate(round);
            pattern.extend((round % 2 == 1).then(|| rng.u8(..2)));
            let expected: BTreeSet<usize> =
                (0..=text.len()).filter(|&at| text[at..].starts_with(&pattern)).collect();
            assert_eq!(
                (tree.contains(&pattern), tree.count(&pattern)),
                (!expected.is_empty(), expected.len())
            );
            assert_eq!(tree.occurrences(&pattern).collect::<BTreeSet<_>>(), expected);
            // A branch comes before the leaf that ends in an empty edge below it.
            let highest = (tree.branches().chain(tree.leaves()))
                .filter(|&node| tree.string(node).starts_with(&pattern))
                .min_by_key(|&node| tree.string_depth(node));
            assert_eq!(tree.locus(&pattern), highest.unwrap_or(0), "{:?} {:?}", text, pattern);
        }
    }
}

#[test]
fn arrays_made_elsewhere_are_checked() {
    let (text, starts, lcp) = (b"banana", [5, 3, 1, 0, 4, 2], [0, 1, 3, 0, 0, 2]);
    let count = |starts: &[usize], lcp: &[usize]| {
        SuffixTree::from_arrays(text, starts, lcp).map(|tree| tree.branches().count())
    };
    assert_eq!((count(&starts, &lcp), count(&starts, &lcp[1..])), (Ok(4), Ok(4)));
    for wrong in [&[5, 1, 3, 0, 4, 2][..], &[5, 3, 3, 0, 4, 2], &[5, 3, 1, 0, 4, 6], &[5, 3, 1]] {
        assert_eq!(count(wrong, &lcp), Err(WrongArrays::SuffixArray));
    }
    for wrong in [&[0, 1, 2, 0, 0, 2][..], &lcp[2..], &[]] {
        assert_eq!(count(&starts, wrong), Err(WrongArrays::LcpArray));
    }
}

#[test]
fn a_number_that_is_no_node_is_refused() {
    // The sentinel, a value that is merged into the root, and a number beyond the leaves.
    for number in [0, 4, 99] {
        let expected = format!("{} is not a node of the suffix tree", number);
        assert_eq!(panic_message(|| SuffixTree::new(b"banana").parent(number)), expected);
        assert_eq!(panic_message(|| SuffixTree::new(b"banana").child(number, b'a')), expected);
    }
}

#[test]
fn one_repeated_letter_needs_no_stack() {
    let text = vec![0u8; 200_000];
    let tree = SuffixTree::new(&text);
    assert_eq!(tree.branches().map(|node| tree.string_depth(node)).max(), Some(text.len() - 1));
    assert_eq!(tree.preorder().count(), 2 * text.len());
}
