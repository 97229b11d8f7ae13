//! What callers may rely on in the types: inference, bounds, auto traits and room for their impls.

use std::marker::PhantomPinned;
use std::ops::{Add, Mul};

use cartesian::{
    Affine, FoldingTreapMap, Monoid, PersistentSequence, Sequence, SequenceForest, Sum, TreapIter,
    TreapSet, Update,
};

#[test]
fn an_affine_update_implies_a_sum_unless_told_otherwise() {
    let add_one = Affine { factor: 1, offset: 1_i64 };
    let mut numbers: Sequence<_, _, _> = (1..=3).collect();
    numbers.update(.., add_one.then(&add_one));
    assert_eq!(numbers.fold(..).0, 12);

    let mut value = 5;
    Update::apply(&add_one, &mut value);
    add_one.apply(&mut value);
    assert_eq!(value, 7);

    let mut plain: Sequence<i64, (), Affine<i64>> = Sequence::new();
    plain.push(1);
    plain.update(.., add_one);
    assert_eq!(plain.get(0), 2);
}

#[test]
fn affine_asks_no_more_of_a_number_than_from_u32() {
    fn doubled_total<T>(values: Vec<T>) -> T
    where
        T: Copy + Default + From<u32> + Add<Output = T> + Mul<Output = T>,
    {
        let mut numbers: Sequence<T, Sum<T>, Affine<T>> = values.into_iter().collect();
        numbers.update(.., Affine { factor: T::from(2), offset: T::from(0) });
        numbers.fold(..).0
    }
    assert_eq!(doubled_total(vec![0.5, 1.25]), 3.5);
}

/// A caller's own fold, which `Affine` does not know.
#[derive(Clone)]
struct Peak(u64, PhantomPinned);

impl Monoid<u64> for Peak {
    fn identity() -> Self {
        Self::of(&0)
    }

    fn of(&value: &u64) -> Self {
        Self(value, PhantomPinned)
    }

    fn combine(&self, right: &Self) -> Self {
        Self::of(&self.0.max(right.0))
    }
}

impl Update<u64, Peak> for Affine<u64> {
    fn apply(&self, value: &mut u64) {
        Update::<_, ()>::apply(self, value);
    }

    fn apply_to_summary(&self, peak: &mut Peak, _: usize) {
        Update::<_, ()>::apply(self, &mut peak.0);
    }

    fn then(&self, later: &Self) -> Self {
        Update::<_, ()>::then(self, later)
    }
}

#[test]
fn a_callers_number_may_have_its_own_affine_without_a_fold() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Bit(bool);
    impl From<u32> for Bit {
        fn from(number: u32) -> Self {
            Self(number % 2 == 1)
        }
    }
    impl Add for Bit {
        type Output = Self;
        fn add(self, other: Self) -> Self {
            Self(self.0 != other.0)
        }
    }
    impl Mul for Bit {
        type Output = Self;
        fn mul(self, other: Self) -> Self {
            Self(self.0 && other.0)
        }
    }
    impl Update<Bit, ()> for Affine<Bit> {
        fn apply(&self, bit: &mut Bit) {
            *bit = self.factor * *bit + self.offset;
        }
        fn apply_to_summary(&self, _: &mut (), _: usize) {}
        fn then(&self, later: &Self) -> Self {
            Update::<_, Sum<Bit>>::then(self, later)
        }
    }
    let mut bits: Sequence<Bit, (), Affine<Bit>> = (0..3).map(Bit::from).collect();
    bits.update(1.., Affine { factor: Bit(true), offset: Bit(true) });
    assert!(bits.iter().eq([false, false, true].map(Bit)));
}

#[test]
fn treaps_go_to_other_threads_and_are_read_from_them() {
    fn unpinned<T: Unpin>(value: T) -> T {
        value
    }
    let mut numbers: Sequence<u64, Peak, Affine<u64>> = unpinned((0..100).collect());
    let mut tail = numbers.split_off(50);
    let set: TreapSet<u64> = (0..100).collect();
    let peak = std::thread::scope(|scope| {
        let set = &set;
        let work = move || {
            tail.update(.., Affine { factor: 2, offset: set.rank(&7) as u64 });
            tail.fold(..).0
        };
        scope.spawn(work).join().unwrap()
    });
    assert_eq!(peak, 2 * 99 + 7);
}

#[test]
fn so_are_maps_and_forests() {
    let map: FoldingTreapMap<u8, u8> = [(1, 2)].into_iter().collect();
    let mut forest = SequenceForest::<u8>::new();
    let id = forest.new_sequence();
    let handle = forest.push(id, 7);
    let read = std::thread::scope(|scope| scope.spawn(|| (map.get(&1), forest.get(handle))).join());
    assert_eq!(read.unwrap(), (Some(2), 7));
    assert_eq!(std::thread::spawn(move || map.len() + forest.len(id)).join().unwrap(), 2);
}

#[test]
fn versions_cross_a_caught_panic_and_stay_whole() {
    fn safe<T: std::panic::UnwindSafe + std::panic::RefUnwindSafe + Unpin>(value: T) -> T {
        value
    }
    let mut numbers: PersistentSequence<u64, Sum<u64>, Affine<u64>> = safe((0..100).collect());
    let (old, reader) = (numbers.clone(), safe(numbers.iter()));
    crate::panic_message(|| numbers.copy_range_from(.., &old.slice(1..)));
    assert!(numbers == old && reader.eq(0..100));
}

#[test]
fn an_iterator_needs_no_bounds_to_be_named_and_shortens_its_borrow() {
    struct Held<'a, T>(TreapIter<'a, T>);
    fn shortened<'long: 'short, 'short, T>(held: Held<'long, T>) -> Held<'short, T> {
        held
    }
    let keys = TreapSet::from_iter([2, 1]);
    assert!(shortened(Held(keys.iter())).0.eq([1, 2]));
}
