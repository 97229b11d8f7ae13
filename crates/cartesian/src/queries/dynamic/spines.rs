//! Folds along the spines of one side.
//!
//! A spine that enters a segment either meets the root of its first half, after which its way does
//! not depend on where it came from, or passes over that whole half. So if a
//! segment keeps the way from its first half's root to its own, one descent gives the way through it
//! from any value, and the fold needs no inverse.

use std::ops::Range;

use super::minima::{Entry, Minima, Segment};
use super::records::SpineRecord;
use crate::algebra::Monoid;
use crate::base::Order;
use crate::tree::Side;

#[derive(Clone, Debug)]
pub(super) struct Spines<M> {
    side: Side,
    /// By level from 1 and by index: the fold from the root of a segment's first half up to its own
    /// root, without that.
    ways: Vec<Vec<M>>,
}

/// The node or the floor that a spine has reached, and the end of its stretch on the spine's side.
struct Reached<'a, T> {
    value: &'a T,
    position: Option<usize>,
    edge: usize,
}

impl<'a, T: Clone> Reached<'a, T> {
    #[inline]
    fn node(side: Side, entry: &'a Entry<T>) -> Self {
        let position = entry.position as usize;
        Self { value: &entry.value, position: Some(position), edge: position + side as usize }
    }

    /// Its summary, if its stretch ends at `edge`.
    #[inline]
    fn up_to<M: Monoid<SpineRecord<T>>>(&self, edge: usize) -> M {
        let stretch = self.edge.min(edge)..self.edge.max(edge);
        M::of(&SpineRecord { position: self.position, value: self.value.clone(), stretch })
    }
}

impl<M> Spines<M> {
    /// O(n), as a segment costs its level.
    pub fn new<T: Clone, O: Order<T>>(side: Side, minima: &Minima<T, O>) -> Self
    where
        M: Monoid<SpineRecord<T>>,
    {
        let mut spines = Self { side, ways: Vec::new() };
        for (level, width) in minima.widths().enumerate().skip(1) {
            let ways =
                (0..width).map(|index| spines.way(minima, Segment { level, index })).collect();
            spines.ways.push(ways);
        }
        spines
    }

    /// Follows an assignment to `position`, which `minima` has had, and which held `old`.
    pub fn repair<T: Clone, O: Order<T>>(&mut self, minima: &Minima<T, O>, position: usize, old: &T)
    where
        M: Monoid<SpineRecord<T>>,
    {
        for segment in Segment::around(position, minima.len()) {
            let [first, second] = segment.halves(self.side);
            let shows = |value: &T| minima.beats(self.side, value, &minima.root(first).value);
            // Behind a value that hides it before and after, no spine meets it here or further up.
            if position >> second.level == second.index
                && !shows(old)
                && !shows(&minima.at(position).value)
            {
                return;
            }
            self.ways[segment.level - 1][segment.index] = self.way(minima, segment);
        }
    }

    /// The fold along the spine of `range`, which is not empty.
    pub fn fold<T: Clone, O: Order<T>>(
        &self,
        minima: &Minima<T, O>,
        range: Range<usize>,
        floor: Option<&T>,
    ) -> M
    where
        M: Monoid<SpineRecord<T>>,
    {
        let (side, mut rest) = (self.side, range.clone());
        let (start, end) =
            if side == Side::Left { (range.start, range.end) } else { (range.end, range.start) };
        let mut reached = match floor {
            Some(value) => Reached { value, position: None, edge: start },
            None => {
                let foot = if side == Side::Left { rest.next() } else { rest.next_back() };
                Reached::node(side, minima.at(foot.expect("the range is not empty")))
            }
        };
        let mut fold = M::identity();
        for segment in Segment::covering(side, rest) {
            let root = minima.root(segment);
            if minima.beats(side, &root.value, reached.value) {
                fold = fold.combine(&self.climb(minima, &reached, segment));
                reached = Reached::node(side, root);
            }
        }
        fold.combine(&reached.up_to(end))
    }

    fn way<T: Clone, O: Order<T>>(&self, minima: &Minima<T, O>, segment: Segment) -> M
    where
        M: Monoid<SpineRecord<T>>,
    {
        let [first, second] = segment.halves(self.side);
        let from = Reached::node(self.side, minima.root(first));
        if minima.beats(self.side, &minima.root(second).value, from.value) {
            self.climb(minima, &from, second)
        } else {
            M::identity()
        }
    }

    /// The fold from `from` up to the root of `segment`, which beats it, and without that root.
    #[inline]
    fn climb<T: Clone, O: Order<T>>(
        &self,
        minima: &Minima<T, O>,
        from: &Reached<'_, T>,
        mut segment: Segment,
    ) -> M
    where
        M: Monoid<SpineRecord<T>>,
    {
        let mut further = M::identity();
        while segment.level > 0 {
            let [first, second] = segment.halves(self.side);
            if minima.beats(self.side, &minima.root(first).value, from.value) {
                further = self.ways[segment.level - 1][segment.index].combine(&further);
                segment = first;
            } else {
                segment = second;
            }
        }
        from.up_to::<M>(segment.index + self.side as usize).combine(&further)
    }
}
