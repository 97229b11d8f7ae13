use std::collections::BTreeSet;
use std::fmt::Debug;

use cartesian::{lcp_array, suffix_array, Letter, SuffixTree, WrongArrays};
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

#[test]
fn the_arrays_over_any_alphabet() {
    fn assert_arrays<T: Letter + Debug>(text: Vec<T>) {
        let (starts, lcp) = naive_arrays(&text);
        assert_eq!(suffix_array(&text), starts, "{:?}", text);
        assert_eq!(lcp_array(&text, &starts), lcp, "{:?}", text);
    }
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
        assert!(tree.branches().chain(tree.leaves()).eq(seen));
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
    assert_eq!(
        panic_message(|| SuffixTree::new(text).parent(99)),
        "99 is not a node of the suffix tree"
    );
}

#[test]
fn one_repeated_letter_needs_no_stack() {
    let text = vec![0u8; 1_000_000];
    let tree = SuffixTree::new(&text);
    assert_eq!(tree.branches().map(|node| tree.string_depth(node)).max(), Some(text.len() - 1));
}
