//! The multiset with versions, against a sorted `Vec` for each.

use cartesian::PersistentTreapMultiset;
use fastrand::Rng;

#[test]
fn every_version_of_a_multiset_keeps_its_keys() {
    for spread in [4, 400] {
        let rng = &mut Rng::with_seed(1);
        let mut first = Vec::from_iter((0..100).map(|_| rng.i32(0..spread)));
        let keys = PersistentTreapMultiset::from_iter(first.clone());
        first.sort();
        let mut versions = vec![(keys, first)];
        for _ in 0..1500 {
            let (mut keys, mut model) =
                versions[rng.usize(versions.len() * 15 / 16..versions.len())].clone();
            let key = rng.i32(-1..=spread);
            let (start, end) =
                (model.partition_point(|&k| k < key), model.partition_point(|&k| k <= key));
            assert_eq!(
                (keys.rank(&key), keys.count(&key), keys.contains(&key)),
                (start, end - start, start < end)
            );
            let [before, at_or_before] = [start, end].map(|at| model[..at].last().copied());
            let [at_or_after, after] = [start, end].map(|at| model.get(at).copied());
            assert_eq!([keys.predecessor(&key), keys.at_or_before(&key)], [before, at_or_before]);
            assert_eq!(
                [keys.at_or_after(&key), keys.successor(&key), keys.nth(end)],
                [at_or_after, after, after]
            );
            assert_eq!(
                [keys.first(), keys.last()],
                [model.first().copied(), model.last().copied()]
            );
            assert!(keys.range(key..).eq(model[start..].iter().copied()));
            match rng.u8(..8) {
                0 => assert_eq!(keys.pop_first(), (!model.is_empty()).then(|| model.remove(0))),
                1 => assert_eq!(keys.pop_last(), model.pop()),
                2 | 3 => assert_eq!(
                    keys.remove(&key),
                    (start < end).then(|| model.remove(start)).is_some()
                ),
                _ => {
                    assert!(keys.insert(key));
                    model.insert(start, key);
                }
            }
            versions.push((keys, model));
        }
        assert!(versions
            .into_iter()
            .all(|(keys, model)| keys.len() == model.len() && keys.iter().eq(model)));
    }
}
