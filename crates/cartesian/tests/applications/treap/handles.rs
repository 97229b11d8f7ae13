//! What a forest refuses, and what versions and forests free.

use std::rc::Rc;

use cartesian::{PersistentSequence, SequenceForest};

use crate::panic_message;

#[test]
fn a_removed_element_or_sequence_is_never_taken_for_another() {
    let mut forest = SequenceForest::<char>::new();
    let (first, second) = (forest.new_sequence(), forest.new_sequence());
    let old = forest.push(first, 'a');
    forest.remove(old);
    let new = forest.push(first, 'b');
    assert_eq!(panic_message(|| forest.get(old)), "the handle's element was removed");
    assert_eq!(panic_message(|| forest.remove(old)), "the handle's element was removed");
    assert_eq!(
        panic_message(|| forest.append(first, first)),
        "a sequence cannot be put into itself"
    );
    assert_eq!(panic_message(|| forest.insert(first, 2, 'c')), "position 2 does not lie in 0..2");

    forest.append(second, first);
    let third = forest.new_sequence();
    let ended = "the sequence was discarded or put into another";
    assert_eq!(panic_message(|| forest.append(third, first)), ended);
    assert_eq!(
        (forest.sequence_of(new), String::from_iter(forest.iter(second))),
        (second, "b".into())
    );
    forest.discard(second);
    assert!(!forest.contains(new) && forest.len(third) == 0);
}

#[test]
fn values_are_dropped_with_the_last_version_or_sequence_that_has_them() {
    let value = Rc::new(());
    let values = || (0..5000).map(|_| Rc::clone(&value));
    let old: PersistentSequence<Rc<()>> = values().collect();
    let mut new = old.clone();
    new.reverse(100..4000);
    new.drain(1000..);
    assert!((5001..5200).contains(&Rc::strong_count(&value)));
    drop(old);
    assert_eq!(Rc::strong_count(&value), 1 + 1000);
    drop(new);

    let mut forest = SequenceForest::<Rc<()>>::new();
    let id = forest.new_sequence();
    forest.extend(id, values());
    let tail = forest.split_off(id, 1000);
    forest.discard(tail);
    assert_eq!(Rc::strong_count(&value), 1 + 1000);
}

#[test]
fn nor_is_one_of_another_forest() {
    let mut forests = [(); 2].map(|()| SequenceForest::<u8>::new());
    let [(foreign_id, foreign), (id, own)] = forests.each_mut().map(|forest| {
        let id = forest.new_sequence();
        (id, forest.push(id, 1))
    });
    let forest = &mut forests[1];
    assert!(!forest.contains(foreign) && foreign != own && foreign_id != id);
    let (handle, sequence) =
        ("the handle is of another forest", "the sequence is of another forest");
    assert_eq!(panic_message(|| forest.get(foreign)), handle);
    assert_eq!(panic_message(|| forest.move_after(own, foreign)), handle);
    assert_eq!(panic_message(|| forest.insert_before(foreign, 2)), handle);
    assert_eq!(panic_message(|| forest.len(foreign_id)), sequence);
    assert_eq!(panic_message(|| forest.append(id, foreign_id)), sequence);
    assert_eq!(panic_message(|| forest.move_to(own, foreign_id, 0)), sequence);
    assert_eq!(panic_message(|| forest.move_to(own, id, 1)), "position 1 does not lie in 0..1");
    forest.move_before(own, own);
    let (empty, ended) = (forest.new_sequence(), forest.new_sequence());
    forest.append(empty, ended);
    assert_eq!(format!("{forest:?}"), "{[1], []}");
}
