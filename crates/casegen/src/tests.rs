use std::collections::BTreeSet;

use crate::{shapes, Choices, Gen};

fn small(shape: &str, seed: u64, size: usize) -> Gen {
    Gen::sized(shape, seed, size, 1000)
}

fn rising<T: Ord>(mut values: Vec<T>) -> Vec<T> {
    values.sort();
    values
}

#[test]
fn shapes_are_what_their_names_say() {
    for (shape, expected) in [
        ("sorted", [1, 2, 3, 4, 5, 6, 7]),
        ("reversed", [7, 6, 5, 4, 3, 2, 1]),
        ("zigzag", [1, 7, 2, 6, 3, 5, 4]),
        ("mountain", [1, 3, 5, 7, 6, 4, 2]),
        ("valley", [7, 5, 3, 1, 2, 4, 6]),
        ("balanced-min", [4, 2, 5, 1, 6, 3, 7]),
        ("balanced-max+short-ranges", [4, 6, 3, 7, 2, 5, 1]),
    ] {
        assert_eq!(Gen::new(shape, 1).permutation(7), expected, "{shape}");
    }
    let array = |shape| Gen::new(shape, 1).array(1000, 0..=u32::MAX);
    let descents = |shape| array(shape).windows(2).filter(|pair| pair[0] > pair[1]).count();
    assert!((1..=40).contains(&descents("nearly-sorted")) && descents("sawtooth") == 31);
    assert!(descents("random") > 400);
    assert_eq!(BTreeSet::from_iter(array("few-distinct")).len(), 4);
    assert_eq!(array("all-equal"), [u32::MAX; 1000]);
    assert_eq!(Gen::new("fibonacci", 1).word(13), "abaababaabaab");
    assert_eq!(Gen::new("nearly-one-letter", 1).word(50).replace('a', ""), "b");
    assert_eq!(Gen::new("path", 1).parents(4), [0, 1, 2]);
    assert_eq!(Gen::new("binary-tree", 1).parents(6), [0, 0, 1, 1, 2]);
    assert_eq!(Gen::new("caterpillar", 1).parents(6), [0, 0, 2, 2, 4]);
    assert!(Gen::new("short-ranges", 1).range(10_000).len() <= 32);
    assert!(Gen::new("long-ranges", 1).range(10_000).len() >= 8000);
}

fn assert_draws_are_valid(g: &mut Gen) {
    assert!((1..=50).contains(&g.cases(2, 50)));
    let n = g.len(0..=1000);
    assert!(n <= g.size());
    let array = g.array(n, -5..=9);
    assert!(array.len() == n && array.iter().all(|value| (-5..=9).contains(value)));
    let distinct = BTreeSet::from_iter(g.distinct(n, 3..=42));
    assert!(distinct.len() == n && distinct.iter().all(|value| (3..=42).contains(value)));
    assert_eq!(rising(g.permutation(n)), Vec::from_iter(1..=n));
    let word = g.word(n);
    assert!(word.len() == n && word.bytes().all(|letter| letter.is_ascii_lowercase()));
    let parents = g.parents(n + 1);
    assert!(parents.len() == n && (1..).zip(parents).all(|(child, parent)| parent < child));
    let (range, maybe_empty) = (g.range(n + 1), g.range_or_empty(n));
    assert!(range.start < range.end && range.end <= n + 1);
    assert!(maybe_empty.start <= maybe_empty.end && maybe_empty.end <= n);
    assert!(g.value(i64::MIN..=-1) < 0);
}

#[test]
fn every_draw_keeps_its_bounds_even_when_replayed_from_noise() {
    let groups =
        [&["random"], shapes::ARRAYS, shapes::WORDS, shapes::TREES, shapes::RANGES, shapes::CASES];
    let mut rng = fastrand::Rng::with_seed(1);
    for shape in groups.concat() {
        for size in 0..=40 {
            let mut g = small(shape, size as u64, size);
            assert_draws_are_valid(&mut g);
            let mut noise = g.into_choices();
            noise.0.remove(rng.usize(..noise.0.len()));
            let values = noise.0.iter_mut().flat_map(|choice| &mut choice.values);
            values.for_each(|value| *value = [i64::MIN, rng.i64(-3..50), i64::MAX][rng.usize(..3)]);
            let mut g = small(shape, 0, size);
            g.replay(noise.to_string().parse().unwrap());
            assert_draws_are_valid(&mut g);
        }
    }
}

#[test]
fn lengths_follow_the_size_to_the_judges_bound_and_beyond() {
    let len = |size| small("random", 1, size).len(2..=500);
    assert_eq!([0, 7, 900, 1000, 10_000].map(len), [2, 7, 500, 500, 5000]);
    let mut g = small("many-tiny-cases", 1, 1000);
    assert_eq!(g.cases(30, 9000), 9000);
    assert!(g.len(2..=1000) <= 6);
}

#[test]
fn small_inputs_have_tiny_values_and_extreme_ones() {
    let arrays: Vec<Vec<u32>> =
        (0..30).map(|seed| small("random", seed, 5).array(5, 0..=u32::MAX)).collect();
    assert!(arrays.iter().any(|array| array.iter().all(|&value| value < 10)));
    assert!(arrays.iter().any(|array| array.iter().all(|&value| value > u32::MAX - 10)));
}

/// The numbers of the smallest input found on which `generate` reports a failure.
fn shrunk(seed: u64, generate: fn(&mut Gen) -> (Vec<usize>, bool)) -> Vec<usize> {
    let run = |seed, choices: Option<&Choices>| {
        let mut g = small("random", seed, 60);
        choices.into_iter().for_each(|choices| g.replay(choices.clone()));
        let (numbers, fails) = generate(&mut g);
        fails.then(|| (numbers, g.into_choices()))
    };
    let (mut best, choices) = (seed * 1000..).find_map(|seed| run(seed, None)).unwrap();
    choices.shrink(|choices| {
        let (numbers, used) = run(0, Some(choices))?;
        ((numbers.len(), &numbers) < (best.len(), &best)).then(|| {
            best = numbers;
            used
        })
    });
    best
}

#[test]
fn shrinking_keeps_queries_pointing_at_their_values() {
    for seed in 0..10 {
        let smallest = shrunk(seed, |g| {
            let (n, q) = (g.len(1..=1000), g.len(1..=1000));
            let values = g.array(n, 0..=1_000_000);
            let ranges: Vec<_> = (0..q).map(|_| g.range(n)).collect();
            let fails =
                ranges.iter().any(|range| range.len() == 3 && !values[range.clone()].is_sorted());
            let ends = ranges.iter().flat_map(|range| [range.start, range.end]);
            ([n, q].into_iter().chain(values).chain(ends).collect(), fails)
        });
        assert_eq!(smallest[..2], [3, 1]);
        assert!(smallest[2..5].iter().all(|&value| value <= 1), "{smallest:?}");
    }
}

#[test]
fn shrinking_keeps_two_arrays_in_step() {
    for seed in 0..10 {
        let smallest = shrunk(seed, |g| {
            let n = g.len(1..=1000);
            let (a, b) = (g.array(n, 0..=20), g.array(n, 0..=20));
            let fails = a.iter().zip(&b).any(|pair| pair == (&7, &13));
            ([a, b].concat(), fails)
        });
        assert_eq!(smallest, [7, 13]);
    }
}
