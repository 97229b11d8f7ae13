//! A segment tree of minima and their positions.

use std::iter::from_fn;
use std::ops::Range;

use crate::base::{displaces, Order};
use crate::tree::{slots, Side};

/// The positions `index << level..(index + 1) << level`.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub level: usize,
    pub index: usize,
}

impl Segment {
    /// Its two halves, in the order in which a spine from `side` passes them.
    #[inline]
    pub fn halves(self, side: Side) -> [Self; 2] {
        let half = |nth: usize| Self {
            level: self.level - 1,
            index: 2 * self.index + (nth ^ side as usize),
        };
        [half(0), half(1)]
    }

    /// The segments of an array of `len` that hold `position` and more, from the shortest up.
    #[inline]
    pub fn around(position: usize, len: usize) -> impl Iterator<Item = Self> {
        let segments = (1..).map(move |level| Self { level, index: position >> level });
        segments.take_while(move |segment| segment.index < len >> segment.level)
    }

    /// The O(log n) segments that make up `range`, from its end on `side`.
    #[inline]
    pub fn covering(side: Side, mut range: Range<usize>) -> impl Iterator<Item = Self> {
        from_fn(move || {
            let longest = (usize::BITS - range.len().leading_zeros()).checked_sub(1)?;
            let end = if side == Side::Left { range.start } else { range.end };
            let level = end.trailing_zeros().min(longest) as usize;
            match side {
                Side::Left => range.start += 1 << level,
                Side::Right => range.end -= 1 << level,
            }
            Some(Self { level, index: (end >> level) - side as usize })
        })
    }
}

/// A value and where it is.
#[derive(Clone, Debug)]
pub(super) struct Entry<T> {
    pub value: T,
    pub position: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Minima<T, O> {
    /// By level and index, the root of each segment that lies wholly in the array.
    levels: Vec<Vec<Entry<T>>>,
    order: O,
}

impl<T: Clone, O: Order<T>> Minima<T, O> {
    pub fn new(values: &[T], order: O) -> Self {
        let positions = 0..slots(values.len()) as u32;
        let entries =
            positions.zip(values).map(|(position, value)| Entry { value: value.clone(), position });
        let mut minima = Self { levels: vec![entries.collect()], order };
        for level in 1..(usize::BITS - values.len().leading_zeros()) as usize {
            let root = |index| minima.higher_half(Segment { level, index }).clone();
            let roots = (0..values.len() >> level).map(root).collect();
            minima.levels.push(roots);
        }
        minima
    }

    pub fn len(&self) -> usize {
        self.levels[0].len()
    }

    /// How many segments there are on each level.
    pub fn widths(&self) -> impl Iterator<Item = usize> + '_ {
        self.levels.iter().map(Vec::len)
    }

    #[inline]
    pub fn root(&self, segment: Segment) -> &Entry<T> {
        &self.levels[segment.level][segment.index]
    }

    #[inline]
    pub fn at(&self, position: usize) -> &Entry<T> {
        &self.levels[0][position]
    }

    /// Returns the old value.
    pub fn set(&mut self, position: usize, value: T) -> T {
        let old = std::mem::replace(&mut self.levels[0][position].value, value);
        for segment in Segment::around(position, self.len()) {
            let root = self.higher_half(segment);
            if ![root, self.root(segment)].iter().any(|root| root.position as usize == position) {
                break;
            }
            self.levels[segment.level][segment.index] = root.clone();
        }
        old
    }

    /// Whether a spine from `side` that has reached `lower` goes on to `value`, which lies further on.
    #[inline]
    pub fn beats(&self, side: Side, value: &T, lower: &T) -> bool {
        match side {
            Side::Left => displaces(&self.order, value, lower),
            Side::Right => !displaces(&self.order, lower, value),
        }
    }

    /// The root of `range`, unless that is empty.
    pub fn root_of(&self, range: Range<usize>) -> Option<&Entry<T>> {
        Segment::covering(Side::Left, range)
            .map(|part| self.root(part))
            .reduce(|a, b| self.higher(a, b))
    }

    /// The node above that of `position` on a spine from `side` through the whole array, or 0.
    pub fn above(&self, side: Side, position: usize) -> usize {
        let beats = |segment: &Segment| {
            self.beats(side, &self.root(*segment).value, &self.at(position).value)
        };
        let further = if side == Side::Left { position + 1..self.len() } else { 0..position };
        Segment::covering(side, further).find(beats).map_or(0, |mut segment| {
            while segment.level > 0 {
                let [first, second] = segment.halves(side);
                segment = if beats(&first) { first } else { second };
            }
            segment.index + 1
        })
    }

    #[inline]
    fn higher_half(&self, segment: Segment) -> &Entry<T> {
        let [left, right] = segment.halves(Side::Left);
        self.higher(self.root(left), self.root(right))
    }

    #[inline]
    fn higher<'a>(&self, earlier: &'a Entry<T>, later: &'a Entry<T>) -> &'a Entry<T> {
        if self.beats(Side::Left, &later.value, &earlier.value) {
            later
        } else {
            earlier
        }
    }
}
