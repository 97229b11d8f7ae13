//! Sequences of a forest that are kept in order, against sorted `Vec`s.

use cartesian::{SequenceForest, SequenceHandle};
use fastrand::Rng;

use super::witnesses::{summary, Moments, Scramble, MODULUS};

#[test]
fn sorted_sequences_are_split_shifted_and_united_with_their_handles() {
    for (seed, spread) in [(1, 3), (2, 40), (3, 5000)] {
        let rng = &mut Rng::with_seed(seed);
        let mut forest = SequenceForest::<u64, Moments, Scramble>::new();
        let ids = [(); 3].map(|()| forest.new_sequence());
        let mut models: [Vec<(u64, SequenceHandle)>; 3] = Default::default();
        for _ in 0..600 {
            let (from, to, key) = (rng.usize(..3), rng.usize(..3), rng.u64(..spread));
            let point = models[from].partition_point(|entry| entry.0 < key);
            assert_eq!(forest.partition_point(ids[from], |&other| other < key), point);
            match rng.u8(..4) {
                0 => {
                    let (moved, drop) = (forest.split_off(ids[from], point), rng.u64(..=key));
                    forest.update(moved, .., Scramble::new([1, MODULUS - drop, 0]));
                    forest.merge_sorted(ids[to], moved);
                    let moved = models[from].split_off(point);
                    models[to].extend(moved.into_iter().map(|(key, handle)| (key - drop, handle)));
                }
                1 if point < models[from].len() => {
                    let entry = models[from].remove(point);
                    let place = models[to].partition_point(|other| other.0 <= entry.0);
                    forest.move_to(entry.1, ids[to], place);
                    models[to].push(entry);
                }
                _ => models[to].push((key, forest.insert_sorted(ids[to], key))),
            }
            // It is stable, so what came in stays after what it equals.
            models[to].sort_by_key(|entry| entry.0);
            for (id, model) in [(ids[from], &models[from]), (ids[to], &models[to])] {
                let keys = Vec::from_iter(model.iter().map(|entry| entry.0));
                assert_eq!(forest.fold(id, ..), summary(&keys));
                for (position, &(key, handle)) in model.iter().enumerate() {
                    assert_eq!((forest.locate(handle), forest.get(handle)), ((id, position), key));
                }
            }
        }
    }
}
