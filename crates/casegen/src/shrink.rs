//! The search for simpler choices.

use std::collections::BTreeSet;

use crate::choices::{Choice, Choices};

/// The most draws that one query or one case is assumed to take.
const WIDEST_ITEM: usize = 6;

impl Choices {
    /// Offers simpler and simpler choices to `attempt`, until it takes none.
    ///
    /// `attempt` replays them. If the input is smaller than the last one taken and still fails, it
    /// returns the choices as the generator really used them.
    pub fn shrink(self, attempt: impl FnMut(&Choices) -> Option<Choices>) {
        let mut search = Search { best: self.0, attempt, successes: 0 };
        loop {
            let before = search.successes;
            search.shorten_lengths();
            search.drop_items();
            search.drop_positions();
            search.lower_values();
            if search.successes == before {
                return;
            }
        }
    }
}

struct Search<F> {
    best: Vec<Choice>,
    attempt: F,
    successes: usize,
}

impl<F: FnMut(&Choices) -> Option<Choices>> Search<F> {
    /// Tries the best choices as changed by `edit`, and says whether that was a step forward.
    fn try_edit(&mut self, edit: impl FnOnce(&mut Vec<Choice>)) -> bool {
        let mut candidate = self.best.clone();
        edit(&mut candidate);
        if candidate == self.best {
            return false;
        }
        let Some(taken) = (self.attempt)(&Choices(candidate)) else { return false };
        self.best = taken.0;
        self.successes += 1;
        true
    }

    /// The length drawn at `index`, or 0 if something else or nothing was.
    fn length(&self, index: usize) -> usize {
        let choice = self.best.get(index).filter(|choice| choice.is_length);
        choice.map_or(0, |choice| choice.values[0] as usize)
    }

    /// Cuts off the ends of arrays, and the last queries or cases.
    fn shorten_lengths(&mut self) {
        for index in 0..self.best.len() {
            for cut in halvings(self.length(index)) {
                while self.length(index) >= cut
                    && self.try_edit(|choices| choices[index].values[0] -= cut as i64)
                {
                }
            }
        }
    }

    /// Takes out whole queries or cases: a few draws, and one from the length that counts them.
    fn drop_items(&mut self) {
        for start in 1..self.best.len() {
            // Counts come at the start of the input, or of the case.
            let lengths: Vec<usize> = (0..start).filter(|&index| self.length(index) > 1).collect();
            let counts: BTreeSet<_> =
                lengths.iter().take(1).chain(lengths.iter().rev().take(2)).collect();
            for &count in counts {
                while (1..=WIDEST_ITEM).any(|width| self.drop_run(count, start, width)) {}
            }
        }
    }

    /// Takes out one item of `width` draws at `start`, then two, four and so on while that works.
    fn drop_run(&mut self, count: usize, start: usize, width: usize) -> bool {
        let mut items = 1;
        while items < self.length(count)
            && start + items * width < self.best.len()
            && self.try_edit(|choices| {
                choices.drain(start..start + items * width);
                choices[count].values[0] -= items as i64;
            })
        {
            items *= 2;
        }
        items > 1
    }

    /// Takes the same positions out of all the arrays that one length governs.
    fn drop_positions(&mut self) {
        for index in 0..self.best.len() {
            for width in halvings(self.length(index) / 2) {
                let mut start = 0;
                while start + width <= self.length(index) && width < self.length(index) {
                    let cut = Cut { index, start, width };
                    let dropped = self.try_edit(|choices| cut.remove(choices))
                        || self.try_edit(|choices| cut.remove_and_renumber(choices))
                        || (start == 0 && self.try_edit(|choices| cut.remove_and_raise(choices)));
                    start += if dropped { 0 } else { width };
                }
            }
        }
    }

    fn lower_values(&mut self) {
        for index in 0..self.best.len() {
            self.try_edit(|choices| choices.iter_mut().skip(index).take(1).for_each(use_ranks));
        }
        // Equal values often fail only while they stay equal.
        let drawn = self.best.iter().filter(|choice| !choice.is_length);
        for value in drawn.flat_map(|choice| choice.values.clone()).collect::<BTreeSet<_>>() {
            simpler(value).any(|new| {
                self.try_edit(|choices| {
                    values_mut(choices).filter(|v| **v == value).for_each(|v| *v = new)
                })
            });
        }
        for slot in 0.. {
            let Some(&mut value) = values_mut(&mut self.best).nth(slot) else { break };
            simpler(value).any(|new| {
                self.try_edit(|choices| {
                    values_mut(choices).skip(slot).take(1).for_each(|v| *v = new)
                })
            });
        }
    }
}

/// The positions `start..start + width`, in arrays as long as the length drawn at `index`.
#[derive(Clone, Copy)]
struct Cut {
    index: usize,
    start: usize,
    width: usize,
}

impl Cut {
    /// The draws after the length, up to the next case's.
    fn governed(self, choices: &mut [Choice]) -> impl Iterator<Item = &mut Vec<i64>> {
        let later = choices[self.index + 1..].iter_mut().skip_while(|choice| choice.is_length);
        later.take_while(|choice| !choice.is_length).map(|choice| &mut choice.values)
    }

    fn remove(self, choices: &mut [Choice]) {
        let n = choices[self.index].values[0] as usize;
        choices[self.index].values[0] -= self.width as i64;
        for values in self.governed(choices).filter(|values| values.len() > 1) {
            // A list of parents has no entry for the root.
            if let Some(missing @ 0..=1) = n.checked_sub(values.len()) {
                values.drain(self.start.saturating_sub(missing)..self.start + self.width - missing);
            }
        }
    }

    /// Also moves what may be positions, so that queries and parents point where they did.
    fn remove_and_renumber(self, choices: &mut [Choice]) {
        let n = choices[self.index].values[0] as usize;
        let (start, width) = (self.start as i64, self.width as i64);
        let positions = self.governed(choices).filter(|values| values.len() != n).flatten();
        for position in positions.filter(|position| (start..=n as i64).contains(position)) {
            *position = start.max(*position - width);
        }
        self.remove(choices);
    }

    /// Also lifts the arrays to their upper bound, so that fewer values still overflow.
    fn remove_and_raise(self, choices: &mut [Choice]) {
        self.governed(choices)
            .filter(|values| values.len() > 1)
            .for_each(|values| values.fill(i64::MAX));
        self.remove(choices);
    }
}

/// `n`, `n / 2` and so on down to 1.
fn halvings(n: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(n), |n| Some(n / 2)).take_while(|&n| n > 0)
}

fn values_mut(choices: &mut [Choice]) -> impl Iterator<Item = &mut i64> {
    choices.iter_mut().filter(|choice| !choice.is_length).flat_map(|choice| &mut choice.values)
}

/// Keeps an array's order and its ties, with values from 1.
fn use_ranks(choice: &mut Choice) {
    if choice.values.len() > 1 {
        let distinct: BTreeSet<i64> = choice.values.iter().copied().collect();
        choice
            .values
            .iter_mut()
            .for_each(|value| *value = distinct.range(..=*value).count() as i64);
    }
}

/// Numbers nearer to 0 than `value` that are easy to read, the nearest to 0 first.
fn simpler(value: i64) -> impl Iterator<Item = i64> {
    let size = value.unsigned_abs();
    let digits = size.max(1).ilog10();
    let mut sizes: BTreeSet<u64> = (0..=digits).map(|power| 10_u64.pow(power)).collect();
    sizes.extend([0, 2, 3]);
    if size < 200 {
        sizes.extend([size / 2, size.saturating_sub(1)]);
    } else {
        sizes.extend((2..=9).map(|first| first * 10_u64.pow(digits)));
    }
    sizes.into_iter().filter(move |&less| less < size).map(move |less| less as i64 * value.signum())
}
