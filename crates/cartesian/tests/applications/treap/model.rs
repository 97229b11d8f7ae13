//! One model for the three kinds of sequence: a `Vec`, under every change and every question.

use std::ops::Range;

use cartesian::{PersistentSequence, Sequence, SequenceForest, SequenceHandle, SequenceId};
use fastrand::Rng;

use super::witnesses::{summary, Listing, Moments, Scramble, Scrambled, Witness, MODULUS};
use crate::any_range;

#[derive(Clone, Debug)]
enum Change {
    Insert(usize, u64),
    Push(u64),
    Remove(usize),
    Pop,
    Set(usize, u64),
    Reverse(Range<usize>),
    RotateLeft(Range<usize>, usize),
    RotateRight(Range<usize>, usize),
    /// By splits and joins.
    MoveToEnd(Range<usize>),
    /// By a cut and a paste, to a position in what is left.
    Move(Range<usize>, usize),
    Splice(Range<usize>, Vec<u64>),
    Update(Range<usize>, Scramble),
}

impl Change {
    fn any(rng: &mut Rng, len: usize) -> Self {
        let range = any_range(rng, len);
        let (value, count) = (rng.u64(..MODULUS), rng.usize(..=range.len()));
        match rng.u8(..18) {
            0 | 1 => Self::Insert(range.end, value),
            2 => Self::Push(value),
            3 if !range.is_empty() => Self::Remove(range.start),
            4 => Self::Pop,
            5 if !range.is_empty() => Self::Set(range.start, value),
            6 | 7 => Self::Reverse(range),
            8 => Self::RotateLeft(range, count),
            9 => Self::RotateRight(range, count),
            10 => Self::MoveToEnd(range),
            11 => Self::Move(range.clone(), rng.usize(..=len - range.len())),
            16 | 17 if !range.is_empty() => {
                Self::Move(range.start..range.start + 1, rng.usize(..len))
            }
            12 => {
                let len = (range.len() + rng.usize(..3)).saturating_sub(1) * rng.usize(..9).min(1);
                Self::Splice(range, (0..len).map(|_| rng.u64(..MODULUS)).collect())
            }
            _ => {
                Self::Update(range, Scramble::new([value, rng.u64(..MODULUS), rng.u64(..MODULUS)]))
            }
        }
    }

    /// Moves the items of a `Vec`, and returns those that leave. `new` makes the item of a value.
    fn rearrange<T>(self, items: &mut Vec<T>, mut new: impl FnMut(u64) -> T) -> Vec<T> {
        match self {
            Self::Insert(at, value) => items.insert(at, new(value)),
            Self::Push(value) => items.push(new(value)),
            Self::Remove(at) => return vec![items.remove(at)],
            Self::Pop => return Vec::from_iter(items.pop()),
            Self::Reverse(range) => items[range].reverse(),
            Self::RotateLeft(range, count) => items[range].rotate_left(count),
            Self::RotateRight(range, count) => items[range].rotate_right(count),
            Self::MoveToEnd(range) => items[range.start..].rotate_left(range.len()),
            Self::Move(range, to) => {
                let moved = Vec::from_iter(items.drain(range));
                items.splice(to..to, moved);
            }
            Self::Splice(range, values) => {
                return items.splice(range, values.into_iter().map(new)).collect()
            }
            Self::Set(..) | Self::Update(..) => {}
        }
        Vec::new()
    }

    fn apply(self, model: &mut Vec<u64>) -> Vec<u64> {
        match &self {
            Self::Set(at, value) => model[*at] = *value,
            Self::Update(range, update) => update.apply_to_all(&mut model[range.clone()]),
            _ => {}
        }
        self.rearrange(model, |value| value)
    }
}

trait Subject {
    fn of(values: &[u64], seed: u64) -> Self;
    /// Returns the values that leave.
    fn change(&mut self, change: Change) -> Vec<u64>;
    fn check(&self, rng: &mut Rng, model: &[u64]);
}

/// The questions that all kinds answer. In a forest, each call first takes the sequence's `$id`.
macro_rules! check_reading {
    ($subject:expr, [$($id:expr)?], $rng:ident, $model:ident) => {
        let range = any_range($rng, $model.len());
        assert_eq!($subject.len($($id)?), $model.len());
        assert_eq!($subject.fold($($id,)? range.clone()), summary(&$model[range.clone()]));

        let fits = |fold: &M, values: &[u64]| {
            assert!(!values.is_empty() && *fold == summary(values));
            values.len() <= range.len()
        };
        let Range { start, end } = range;
        assert_eq!($subject.max_right($($id,)? start, |f| fits(f, &$model[start..][..f.count()])), end);
        assert_eq!($subject.min_left($($id,)? end, |f| fits(f, &$model[end - f.count()..end])), start);
        let is_before = |position: usize, value: &u64| {
            assert_eq!(*value, $model[position]);
            position < start
        };
        assert_eq!($subject.partition_point_indexed($($id,)? is_before), start);
        let ends = ($model.first().copied(), $model.last().copied());
        assert_eq!(($subject.first($($id)?), $subject.last($($id)?)), ends);
        assert_eq!($subject.is_empty($($id)?), $model.is_empty());
        assert_eq!($subject.range($($id,)? start..end).count(), range.len());
        assert_eq!($subject.range($($id,)? start..end).last(), $model[start..end].last().copied());
        assert_iterates($rng, $subject.range($($id,)? start..end), &$model[range]);
    };
}

fn assert_iterates(
    rng: &mut Rng,
    mut ours: impl DoubleEndedIterator<Item = u64> + ExactSizeIterator,
    values: &[u64],
) {
    let mut expected = values.iter().copied();
    while expected.len() > 0 {
        assert_eq!(ours.len(), expected.len());
        let skipped = rng.usize(..50);
        match rng.u8(..8) {
            0 => assert_eq!(ours.nth(skipped), expected.nth(skipped)),
            1 => assert_eq!(ours.nth_back(skipped), expected.nth_back(skipped)),
            2..=4 => assert_eq!(ours.next(), expected.next()),
            _ => assert_eq!(ours.next_back(), expected.next_back()),
        }
    }
    assert_eq!((ours.next(), ours.next_back()), (None, None));
}

/// These two kinds have the same calls.
macro_rules! impl_subject {
    ($kind:ident, $empty:expr) => {
        impl<M: Witness + Scrambled> Subject for $kind<u64, M, Scramble> {
            fn of(values: &[u64], seed: u64) -> Self {
                let mut sequence: Self = $empty(seed);
                sequence.extend(values.iter().copied());
                sequence
            }

            fn change(&mut self, change: Change) -> Vec<u64> {
                match change {
                    Change::Insert(at, value) => self.insert(at, value),
                    Change::Push(value) => self.push(value),
                    Change::Remove(at) => return vec![self.remove(at)],
                    Change::Pop => return Vec::from_iter(self.pop()),
                    Change::Set(at, value) => self.set(at, value),
                    Change::Reverse(range) => self.reverse(range),
                    Change::RotateLeft(range, count) => self.rotate_left(range, count),
                    Change::RotateRight(range, count) => self.rotate_right(range, count),
                    Change::MoveToEnd(range) => {
                        let tail = self.split_off(range.end);
                        let middle = self.split_off(range.start);
                        self.append(tail);
                        match range.end % 8 {
                            0 => self.append(middle.clone()),
                            1 => self.extend(middle),
                            _ => self.append(middle),
                        }
                    }
                    Change::Move(range, to) => {
                        let moved = self.cut(range);
                        self.paste(to..to, moved);
                    }
                    Change::Splice(range, values) if values.is_empty() => {
                        return self.drain(range).collect()
                    }
                    Change::Splice(range, values) => return self.splice(range, values).collect(),
                    Change::Update(range, update) => self.update(range, update),
                }
                Vec::new()
            }

            fn check(&self, rng: &mut Rng, model: &[u64]) {
                check_reading!(self, [], rng, model);
                let at = rng.usize(..=model.len());
                assert_eq!((at < model.len()).then(|| self.get(at)), model.get(at).copied());
                assert!(at % 8 != 0 || self.into_iter().eq(model.iter().copied()));
            }
        }
    };
}
impl_subject!(Sequence, Sequence::with_seed);
impl_subject!(PersistentSequence, |_| PersistentSequence::new());

/// One sequence of a forest, with its elements' handles in their order.
struct Tracked<M: Witness + Scrambled> {
    forest: SequenceForest<u64, M, Scramble>,
    id: SequenceId,
    handles: Vec<SequenceHandle>,
    removed: Vec<SequenceHandle>,
}

impl<M: Witness + Scrambled> Subject for Tracked<M> {
    fn of(values: &[u64], _: u64) -> Self {
        let mut forest = SequenceForest::new();
        let id = forest.new_sequence();
        let handles = forest.extend(id, values.iter().copied());
        Self { forest, id, handles, removed: Vec::new() }
    }

    fn change(&mut self, change: Change) -> Vec<u64> {
        let (forest, id) = (&mut self.forest, self.id);
        let (mut added, mut left) = (Vec::new(), Vec::new());
        match change.clone() {
            Change::Insert(at, value) => added.push(match value % 3 {
                0 if at > 0 => forest.insert_after(self.handles[at - 1], value),
                1 if at < self.handles.len() => forest.insert_before(self.handles[at], value),
                _ => forest.insert(id, at, value),
            }),
            Change::Push(value) => added.push(forest.push(id, value)),
            Change::Remove(at) => left.push(forest.remove(self.handles[at])),
            Change::Pop => left.extend(forest.pop(id)),
            Change::Set(at, value) => forest.set(self.handles[at], value),
            Change::Reverse(range) => forest.reverse(id, range),
            Change::RotateLeft(range, count) => forest.rotate_left(id, range, count),
            Change::RotateRight(range, count) => forest.rotate_right(id, range, count),
            Change::MoveToEnd(range) => {
                let (tail, middle) = match self.handles[range.clone()] {
                    [first, .., last] if range.len() % 2 == 0 => {
                        (forest.split_off_after(last), forest.split_off_before(first))
                    }
                    _ => (forest.split_off(id, range.end), forest.split_off(id, range.start)),
                };
                for (position, &handle) in self.handles[range].iter().enumerate().step_by(7) {
                    assert_eq!(
                        (forest.sequence_of(handle), forest.position(handle)),
                        (middle, position)
                    );
                }
                forest.append(id, tail);
                forest.append(id, middle);
            }
            Change::Move(range, to) if range.len() == 1 => {
                let mut others = self.handles.clone();
                let moved = others.remove(range.start);
                match to % 3 {
                    0 if to > 0 => forest.move_after(moved, others[to - 1]),
                    1 if to < others.len() => forest.move_before(moved, others[to]),
                    _ => forest.move_to(moved, id, to),
                }
            }
            Change::Move(range, to) => {
                let moved = forest.cut(id, range);
                forest.paste(id, to..to, moved);
            }
            Change::Splice(range, values) if values.is_empty() => {
                left.extend(forest.drain(id, range))
            }
            Change::Splice(range, values) if values.len() % 2 == 0 => {
                let places = range.start..range.start + values.len();
                left.extend(forest.splice(id, range, values));
                added.extend(places.map(|at| forest.handle_at(id, at)));
            }
            Change::Splice(range, values) => {
                left.extend(forest.range(id, range.clone()));
                let other = forest.new_sequence();
                added = forest.extend(other, values);
                forest.paste(id, range, other);
            }
            Change::Update(range, update) => forest.update(id, range, update),
        }
        let mut added = added.into_iter();
        self.removed.extend(change.rearrange(&mut self.handles, |_| added.next().unwrap()));
        left
    }

    fn check(&self, rng: &mut Rng, model: &[u64]) {
        let (forest, id) = (&self.forest, self.id);
        check_reading!(forest, [id], rng, model);
        for (at, &handle) in self.handles.iter().enumerate().skip(rng.usize(..20)).step_by(20) {
            assert_eq!((forest.sequence_of(handle), forest.position(handle)), (id, at));
            assert_eq!((forest.get(handle), forest.handle_at(id, at)), (model[at], handle));
            assert!(forest.contains(handle));
            assert_eq!(forest.handle_before(handle), at.checked_sub(1).map(|at| self.handles[at]));
            assert_eq!(forest.handle_after(handle), self.handles.get(at + 1).copied());
        }
        assert_ne!(rng.choice(&self.removed).map(|&handle| forest.contains(handle)), Some(true));
    }
}

fn assert_like_a_vec<S: Subject>(seeds: u64, longest: u64) {
    for seed in 0..seeds {
        let rng = &mut Rng::with_seed(seed);
        let mut model: Vec<u64> = (0..longest * seed / seeds).collect();
        let mut subject = S::of(&model, seed);
        for _ in 0..200 {
            let change = Change::any(rng, model.len());
            assert_eq!(subject.change(change.clone()), change.apply(&mut model));
            subject.check(rng, &model);
        }
    }
}

fn assert_all_like_a_vec<M: Witness + Scrambled>(seeds: u64, longest: u64) {
    assert_like_a_vec::<Sequence<u64, M, Scramble>>(seeds, longest);
    assert_like_a_vec::<PersistentSequence<u64, M, Scramble>>(seeds, longest);
    assert_like_a_vec::<Tracked<M>>(seeds, longest);
}

#[test]
fn each_kind_does_what_a_vec_does() {
    assert_all_like_a_vec::<Listing>(10, 80);
    assert_all_like_a_vec::<Moments>(10, 600);
}

#[test]
#[ignore = "exhaustive"]
fn each_kind_does_what_a_vec_does_on_many_seeds() {
    assert_all_like_a_vec::<Listing>(80, 100);
    assert_all_like_a_vec::<Moments>(80, 2000);
}

#[test]
fn a_change_leaves_all_other_versions_as_they_were() {
    let rng = &mut Rng::with_seed(1);
    let first = Vec::from_iter(0..500);
    let mut versions = vec![(PersistentSequence::<u64, Moments, Scramble>::of(&first, 0), first)];
    for _ in 0..1500 {
        let (mut version, mut model) =
            versions[rng.usize(versions.len() * 3 / 4..versions.len())].clone();
        let (other, other_model) = &versions[rng.usize(..versions.len())];
        if rng.u8(..4) == 0 {
            let range = any_range(rng, model.len().min(other_model.len()));
            version.copy_range_from(range.clone(), other);
            model[range.clone()].copy_from_slice(&other_model[range]);
        } else if rng.u8(..4) == 0 {
            let (from, to) = (any_range(rng, other_model.len()), any_range(rng, model.len()));
            version.paste(to.clone(), other.slice(from.clone()));
            model.splice(to, other_model[from].iter().copied());
        } else {
            let change = Change::any(rng, model.len());
            assert_eq!(version.change(change.clone()), change.apply(&mut model));
        }
        other.check(rng, other_model);
        versions.push((version, model));
    }
    assert!(versions.into_iter().all(|(version, model)| version.into_iter().eq(model)));
}

#[test]
fn versions_of_one_shape_copy_ranges_from_each_other() {
    let rng = &mut Rng::with_seed(1);
    let first = Vec::from_iter(0..300);
    let mut versions = vec![(PersistentSequence::<u64, Moments, Scramble>::of(&first, 0), first)];
    for _ in 0..1000 {
        let (mut version, mut model) = rng.choice(&versions).unwrap().clone();
        let (other, other_model) = rng.choice(&versions).unwrap();
        let range = any_range(rng, model.len());
        version.copy_range_from(range.clone(), other);
        model[range.clone()].copy_from_slice(&other_model[range]);
        let update =
            Change::Update(any_range(rng, model.len()), Scramble::new([3, rng.u64(..), 1]));
        assert_eq!(version.change(update.clone()), update.apply(&mut model));
        version.check(rng, &model);
        versions.push((version, model));
    }
}
