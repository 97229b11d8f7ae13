//! What "minimum" means, and which of two equal values wins.

use std::cmp::Ordering;

/// Decides which values lie nearer the root: [`Min`], [`Max`], [`By`] or [`ByKey`], each of them
/// alone or inside [`Rightmost`].
///
/// `compare` must be a total order. If it is not, results are unspecified and a call may panic,
/// but nothing is undefined.
///
/// ```
/// use cartesian::{By, ByKey, CartesianTree, Max, Rightmost};
///
/// assert_eq!(CartesianTree::new(&[7, 3, 7], Max).root(), 1);
/// assert_eq!(CartesianTree::new(&[7, 3, 7], Rightmost(Max)).root(), 3);
/// assert_eq!(CartesianTree::new(&[0.5, -1.5], By(f64::total_cmp)).root(), 2);
/// assert_eq!(CartesianTree::new(&["ab", "c"], ByKey(|word: &&str| word.len())).root(), 2);
/// ```
pub trait Order<T> {
    /// Whether the rightmost of equal values is the ancestor, and not the leftmost.
    const RIGHTMOST: bool = false;

    /// Set where `compare` is `T`'s own order (false) or its reverse (true), which vector
    /// instructions can stand in for.
    #[doc(hidden)]
    const REVERSED: Option<bool> = None;

    /// `Less` if `a` belongs nearer the root than `b`.
    fn compare(&self, a: &T, b: &T) -> Ordering;
}

/// Whether `later` goes above `earlier`: the one question that every builder asks.
#[inline]
pub(crate) fn displaces<T, O: Order<T>>(order: &O, later: &T, earlier: &T) -> bool {
    let ordering = order.compare(later, earlier);
    ordering.is_lt() || (O::RIGHTMOST && ordering.is_eq())
}

/// The least value is the root.
#[derive(Clone, Copy, Debug)]
pub struct Min;

impl<T: Ord> Order<T> for Min {
    const REVERSED: Option<bool> = Some(false);

    fn compare(&self, a: &T, b: &T) -> Ordering {
        a.cmp(b)
    }
}

/// The greatest value is the root.
#[derive(Clone, Copy, Debug)]
pub struct Max;

impl<T: Ord> Order<T> for Max {
    const REVERSED: Option<bool> = Some(true);

    fn compare(&self, a: &T, b: &T) -> Ordering {
        b.cmp(a)
    }
}

/// The least value by a comparator is the root. A closure needs its argument types written out.
#[derive(Clone, Copy, Debug)]
pub struct By<F>(pub F);

impl<T, F: Fn(&T, &T) -> Ordering> Order<T> for By<F> {
    fn compare(&self, a: &T, b: &T) -> Ordering {
        (self.0)(a, b)
    }
}

/// The value with the least key is the root. A closure needs its argument type written out.
#[derive(Clone, Copy, Debug)]
pub struct ByKey<F>(pub F);

impl<T, K: Ord, F: Fn(&T) -> K> Order<T> for ByKey<F> {
    fn compare(&self, a: &T, b: &T) -> Ordering {
        (self.0)(a).cmp(&(self.0)(b))
    }
}

/// The order inside, with the rightmost of equal values as the ancestor.
#[derive(Clone, Copy, Debug)]
pub struct Rightmost<O>(pub O);

impl<T, O: Order<T>> Order<T> for Rightmost<O> {
    const RIGHTMOST: bool = true;
    const REVERSED: Option<bool> = O::REVERSED;

    fn compare(&self, a: &T, b: &T) -> Ordering {
        self.0.compare(a, b)
    }
}

/// A borrowed order, which is `Copy` even if the order is not. Without `KEEPS_TIE_RULE` the leftmost
/// of equal values is the ancestor, whatever the order says.
pub(crate) struct Borrowed<'a, O, const KEEPS_TIE_RULE: bool>(pub &'a O);

impl<O, const KEEPS_TIE_RULE: bool> Clone for Borrowed<'_, O, KEEPS_TIE_RULE> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<O, const KEEPS_TIE_RULE: bool> Copy for Borrowed<'_, O, KEEPS_TIE_RULE> {}

impl<T, O: Order<T>, const KEEPS_TIE_RULE: bool> Order<T> for Borrowed<'_, O, KEEPS_TIE_RULE> {
    const RIGHTMOST: bool = KEEPS_TIE_RULE && O::RIGHTMOST;
    const REVERSED: Option<bool> = O::REVERSED;

    fn compare(&self, a: &T, b: &T) -> Ordering {
        self.0.compare(a, b)
    }
}
