//! A counted pointer to a node that never changes. It is an `Rc` in all but its cost: a node is one
//! allocation with a header of 8 bytes, and comes from a [`pool`] unless it has something to drop.
//!
//! Nothing generic here implements `Drop`. So, as with an `Rc`, a sequence of references may go out
//! of scope after what they refer to.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn)]

mod pool;
#[cfg(test)]
mod tests;

use std::alloc::{alloc, dealloc, handle_alloc_error, Layout};
use std::marker::PhantomData;
use std::mem::{align_of, needs_drop, size_of};
use std::ptr::{drop_in_place, slice_from_raw_parts_mut as slice, NonNull};
use std::rc::Rc;

use self::pool::{Branches, Destructor, Header, Link, MOST_WORDS};
use crate::algebra::Monoid;
use crate::treaps::summaries::ways;

/// The most values of a block.
pub const MOST_VALUES: usize = 32;

/// A fork, which has two children and an `F`, or a block of `T`. Both have summaries `M`.
#[repr(transparent)]
pub struct Shared<F, M, T>(Link, PhantomData<Rc<(F, M, T)>>);

/// Where the parts of a node lie, in bytes from its header. `Branches` and `F` come first, if at all.
struct Offsets {
    fork: usize,
    summaries: usize,
    values: usize,
}

impl<F, M: Monoid<T>, T> Shared<F, M, T> {
    #[inline(always)]
    pub fn fork(
        children: [Option<Self>; 2],
        middle: usize,
        fork: F,
        summaries: (M, Option<M>),
    ) -> Self {
        let [left, right] = children;
        // SAFETY: the node has room for a fork, and this fills what `allocate` leaves.
        unsafe {
            let node = Self::allocate(true, 0, summaries);
            node.0.adopt(left.map(|child| child.0), right.map(|child| child.0), middle);
            node.at::<F>(Self::offsets(true).fork).write(fork);
            node
        }
    }

    pub fn block(mut values: Vec<T>, summaries: (M, Option<M>)) -> Self {
        assert!(values.len() <= MOST_VALUES);
        // SAFETY: the node has room for the values, and the vector gives them up.
        unsafe {
            let node = Self::allocate(false, values.len(), summaries);
            node.values_ptr().cast::<T>().copy_from_nonoverlapping(values.as_ptr(), values.len());
            values.set_len(0);
            node
        }
    }

    /// The children, the length of the left one, and the rest, unless this is a block.
    #[inline(always)]
    pub fn as_fork(&self) -> Option<(&[Option<Self>; 2], usize, &F)> {
        let Branches { links, middle } = self.0.branches()?;
        // SAFETY: `fork` made the links from values of this type, which is transparent.
        unsafe {
            Some((&*(links as *const _ as *const _), *middle, &*self.at(Self::offsets(true).fork)))
        }
    }

    #[inline(always)]
    pub fn summaries(&self) -> &[M] {
        // SAFETY: they were written with the node, and last as long as any link to it.
        unsafe { &*self.summaries_ptr() }
    }

    /// The values of a block, and none of a fork.
    #[inline(always)]
    pub fn values(&self) -> &[T] {
        // SAFETY: as for the summaries.
        unsafe { &*self.values_ptr() }
    }

    /// Starts the wait for the node.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub fn prefetch(&self) {
        crate::base::prefetch(self.0.header.as_ptr(), (Self::size(true, 0) + 56).min(256));
    }

    pub fn is(&self, other: &Self) -> bool {
        self.0.header == other.0.header
    }

    #[inline(always)]
    fn offsets(is_fork: bool) -> Offsets {
        let fork = round_up(size_of::<Header>() + size_of::<Branches>(), align_of::<F>());
        let end = if is_fork { fork + size_of::<F>() } else { size_of::<Header>() };
        let summaries = round_up(end, align_of::<M>());
        let values = round_up(summaries + ways::<T, M>() * size_of::<M>(), align_of::<T>());
        Offsets { fork, summaries, values }
    }

    #[inline(always)]
    fn size(is_fork: bool, len: usize) -> usize {
        Self::offsets(is_fork).values + len * size_of::<T>()
    }

    fn align() -> usize {
        align_of::<(F, M, T)>().max(8)
    }

    /// Outside the pool, a node comes after one unit of its alignment, which ends in its destructor.
    fn layout(is_fork: bool, len: usize) -> Layout {
        Layout::from_size_align(Self::align() + Self::size(is_fork, len), Self::align()).unwrap()
    }

    /// A node of which the header and the summaries are written. The caller must write the rest,
    /// and cannot panic before that.
    #[inline(always)]
    unsafe fn allocate(is_fork: bool, len: usize, summaries: (M, Option<M>)) -> Self {
        let (forwards, backwards) = summaries;
        assert!(backwards.is_none() == M::COMMUTES);
        let largest = Self::size(true, 0).max(Self::size(false, MOST_VALUES));
        let mut words = 0;
        let place = if needs_drop::<(F, M, T)>() || Self::align() > 8 || largest > 8 * MOST_WORDS {
            let layout = Self::layout(is_fork, len);
            let start = NonNull::new(alloc(layout)).unwrap_or_else(|| handle_alloc_error(layout));
            let place = start.as_ptr().add(Self::align()).cast::<Header>();
            place.cast::<Destructor>().sub(1).write(Self::destroy);
            place
        } else {
            words = (Self::size(is_fork, len) + 7) / 8;
            pool::take(words)
        };
        place.write(Header { count: 1, words: words as u8, len: len as u8, is_fork });
        let node = Self(Link { header: NonNull::new_unchecked(place) }, PhantomData);
        let first = node.summaries_ptr().cast::<M>();
        first.write(forwards);
        backwards.into_iter().for_each(|backwards| first.add(1).write(backwards));
        node
    }

    /// Drops the contents of a node outside the pool, whose last link is going, and frees it.
    unsafe fn destroy(link: &Link) {
        let node = &*(link as *const Link).cast::<Self>();
        let Header { len, is_fork, .. } = *link.header.as_ptr();
        if is_fork {
            drop_in_place(node.at::<Branches>(size_of::<Header>()));
            drop_in_place(node.at::<F>(Self::offsets(true).fork));
        }
        drop_in_place(node.summaries_ptr());
        drop_in_place(node.values_ptr());
        dealloc(node.at::<u8>(0).sub(Self::align()), Self::layout(is_fork, len.into()));
    }

    #[inline(always)]
    unsafe fn at<Part>(&self, offset: usize) -> *mut Part {
        self.0.header.as_ptr().cast::<u8>().add(offset).cast()
    }

    #[inline(always)]
    unsafe fn summaries_ptr(&self) -> *mut [M] {
        slice(self.at(Self::offsets((*self.0.header.as_ptr()).is_fork).summaries), ways::<T, M>())
    }

    #[inline(always)]
    unsafe fn values_ptr(&self) -> *mut [T] {
        let Header { len, is_fork, .. } = *self.0.header.as_ptr();
        slice(self.at(Self::offsets(is_fork).values), len.into())
    }
}

impl<F, M, T> Clone for Shared<F, M, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

#[inline(always)]
fn round_up(offset: usize, align: usize) -> usize {
    (offset + align - 1) / align * align
}
