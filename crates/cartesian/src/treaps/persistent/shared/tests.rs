//! Versions that come and go, so that nearly every new node takes the place of a dead one.

use std::fmt::Debug;
use std::rc::Rc;

use fastrand::Rng;

use super::pool::reserved_words;
use crate::algebra::Assign;
use crate::treaps::PersistentSequence;

/// Changes a few versions in turn, each beside a `Vec`, and returns how many words the pool then has.
fn churn<T: Clone + PartialEq + Debug>(value: impl Fn(u8) -> T) -> usize {
    let rng = &mut Rng::with_seed(1);
    let model: Vec<T> = (0..200).map(&value).collect();
    let first: PersistentSequence<T, (), Assign<T>> = model.iter().cloned().collect();
    let mut versions = vec![(first, model); 4];
    for _ in 0..1000 {
        let (mut version, mut model) = versions[rng.usize(..4)].clone();
        let (other, other_model) = &versions[rng.usize(..4)];
        let mut reader = other.iter();
        let range = rng.usize(..100)..rng.usize(100..=200);
        match rng.u8(..4) {
            0 => (version.reverse(range.clone()), model[range].reverse()),
            1 => (
                version.copy_range_from(range.clone(), other),
                model[range.clone()].clone_from_slice(&other_model[range]),
            ),
            2 => {
                let new = value(rng.u8(..));
                (
                    version.update(range.start..range.start + 40, Assign(new.clone())),
                    model[range.start..][..40].fill(new),
                )
            }
            _ => {
                let moved = (version.remove(range.start), model.remove(range.start));
                (version.push(moved.0), model.push(moved.1))
            }
        };
        let expected = other_model.clone();
        assert_eq!(reader.next().as_ref(), expected.first());
        versions[rng.usize(..4)] = (version, model);
        // Its version may be gone by now.
        assert!(reader.eq(expected.into_iter().skip(1)));
    }
    let words = reserved_words();
    assert!(versions.into_iter().all(|(version, model)| version.into_iter().eq(model)));
    assert_eq!(reserved_words(), 0);
    words
}

#[test]
fn the_pool_is_used_again_and_then_given_back() {
    for words in [churn(|byte| byte), churn(u64::from), churn(|_| ())] {
        assert!((1..10_000).contains(&words), "{}", words);
    }
}

#[test]
fn large_aligned_and_owning_values_stay_outside_the_pool() {
    #[derive(Clone, PartialEq, Debug)]
    #[repr(align(32))]
    struct Aligned(u8);
    let owner = Rc::new(());
    assert_eq!(
        churn(|byte| [u64::from(byte); 20])
            + churn(Aligned)
            + churn(|byte| (byte, Rc::clone(&owner))),
        0
    );
    assert_eq!(Rc::strong_count(&owner), 1);
}

#[test]
fn versions_may_hold_versions_and_outlast_their_thread_or_their_values() {
    thread_local!(static KEPT: PersistentSequence<u32> = (0..100).collect());
    assert_eq!(std::thread::spawn(|| KEPT.with(|kept| kept.get(70))).join().unwrap(), 70);

    let mut words = PersistentSequence::<_>::new();
    let text = String::from("declared later, and so dropped first");
    (0..20).for_each(|_| words.extend(text.split(' ')));
    let rows: PersistentSequence<_> = (0..100).map(|start| words.slice(start..)).collect();
    assert_eq!(rows.get(61).first(), Some("later,"));
}
