//! The links between nodes of any type, and the thread's memory for nodes that have nothing to drop.
//!
//! Such a node costs no call of the allocator, and letting go of a whole tree costs O(1): a fork
//! that has lost its last link is taken apart only when memory is next needed.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::ptr::{null_mut, NonNull};

/// The size of the largest node in the pool, in words of 8 bytes.
pub const MOST_WORDS: usize = 255;

#[derive(Clone, Copy)]
#[repr(align(8))]
pub struct Header {
    /// How many links lead here.
    pub count: u32,
    /// The node's size, or 0 if it is outside the pool. Then a [`Destructor`] comes right before it.
    pub words: u8,
    /// The number of a block's values.
    pub len: u8,
    pub is_fork: bool,
}

/// What follows a fork's header. Its children are in the pool exactly if it is.
pub struct Branches {
    pub links: [Option<Link>; 2],
    pub middle: usize,
}

pub type Destructor = unsafe fn(&Link);

/// One of the links that a node counts.
#[repr(transparent)]
pub struct Link {
    pub header: NonNull<Header>,
}

impl Link {
    #[inline(always)]
    pub fn branches(&self) -> Option<&Branches> {
        let header = self.header.as_ptr();
        // SAFETY: a node lasts as long as any link to it.
        unsafe { (*header).is_fork.then(|| &*header.add(1).cast()) }
    }

    /// Gives a new fork its branches.
    #[inline(always)]
    pub unsafe fn adopt(&self, left: Option<Link>, right: Option<Link>, middle: usize) {
        let links = usize::from(left.is_some()) + usize::from(right.is_some());
        self.header
            .as_ptr()
            .add(1)
            .cast::<Branches>()
            .write(Branches { links: [left, right], middle });
        if (*self.header.as_ptr()).words != 0 {
            POOL.with(|pool| pool.held.set(pool.held.get() - links));
        }
    }
}

impl Clone for Link {
    #[inline(always)]
    fn clone(&self) -> Self {
        // SAFETY: the node is there, and no reference to its header outlasts a call.
        let header = unsafe { &mut *self.header.as_ptr() };
        header.count = header.count.checked_add(1).expect("a node has too many versions");
        if header.words != 0 {
            POOL.with(|pool| pool.held.set(pool.held.get() + 1));
        }
        Self { header: self.header }
    }
}

impl Drop for Link {
    #[inline]
    fn drop(&mut self) {
        let node = self.header.as_ptr();
        // SAFETY: this link was counted, and is not used again.
        unsafe {
            if (*node).words != 0 {
                return POOL.with(|pool| pool.let_go(node));
            }
            (*node).count -= 1;
            if (*node).count == 0 {
                node.cast::<Destructor>().sub(1).read()(self);
            }
        }
    }
}

/// Room for a node of 1 to [`MOST_WORDS`] words, to which the caller must make one link.
#[inline(always)]
pub unsafe fn take(words: usize) -> *mut Header {
    POOL.with(|pool| pool.take(words))
}

thread_local! {
    /// It has no destructor, so a sequence may be dropped while its thread ends.
    static POOL: Pool = Pool::new();
}

struct Pool {
    /// How many links lead into the pool from outside it. With the last, all its memory is freed.
    held: Cell<usize>,
    chunks: ManuallyDrop<Cell<Vec<Vec<u64>>>>,
    /// Where the unused end of the last chunk starts, and its words.
    unused: Cell<(*mut u64, usize)>,
    /// By size, a list of free nodes. Each holds the next in place of its header.
    free: [Cell<*mut Header>; MOST_WORDS + 1],
    /// A list of forks that still hold their children. Each holds the next in place of its `middle`.
    dead: Cell<*mut Header>,
}

impl Pool {
    fn new() -> Self {
        Self {
            held: Cell::new(0),
            chunks: ManuallyDrop::default(),
            unused: Cell::new((null_mut(), 0)),
            free: [(); MOST_WORDS + 1].map(|()| Cell::new(null_mut())),
            dead: Cell::new(null_mut()),
        }
    }

    #[inline(always)]
    unsafe fn take(&self, words: usize) -> *mut Header {
        self.held.set(self.held.get() + 1);
        let free = &self.free[words];
        while free.get().is_null() {
            if self.dead.get().is_null() {
                return self.take_unused(words);
            }
            self.take_apart_one();
        }
        free.replace(free.get().cast::<*mut Header>().read())
    }

    #[inline(always)]
    unsafe fn take_unused(&self, words: usize) -> *mut Header {
        if self.unused.get().1 < words {
            self.add_chunk();
        }
        let (start, room) = self.unused.get();
        self.unused.set((start.add(words), room - words));
        start.cast()
    }

    /// Chunks double from 2 KB to 4 MB.
    #[cold]
    fn add_chunk(&self) {
        let mut chunks = self.chunks.take();
        let words = (MOST_WORDS + 1) << chunks.len().min(11);
        let mut chunk = Vec::with_capacity(words);
        self.unused.set((chunk.as_mut_ptr(), words));
        chunks.push(chunk);
        self.chunks.set(chunks);
    }

    /// Drops a link from outside.
    #[inline(always)]
    unsafe fn let_go(&self, node: *mut Header) {
        self.unlink(node);
        self.held.set(self.held.get() - 1);
        if self.held.get() == 0 {
            self.clear();
        }
    }

    #[inline(always)]
    unsafe fn unlink(&self, node: *mut Header) {
        (*node).count -= 1;
        match *node {
            Header { count: 1.., .. } => {}
            Header { is_fork: true, .. } => next_dead(node).write(self.dead.replace(node)),
            _ => self.set_free(node),
        }
    }

    #[inline]
    unsafe fn take_apart_one(&self) {
        let fork = self.dead.replace(next_dead(self.dead.get()).read());
        for child in (*fork.add(1).cast::<Branches>()).links.iter().flatten() {
            self.unlink(child.header.as_ptr());
        }
        self.set_free(fork);
    }

    #[inline(always)]
    unsafe fn set_free(&self, node: *mut Header) {
        let next = self.free[usize::from((*node).words)].replace(node);
        node.cast::<*mut Header>().write(next);
    }

    #[cold]
    fn clear(&self) {
        self.chunks.take();
        self.unused.set((null_mut(), 0));
        self.free.iter().chain([&self.dead]).for_each(|list| list.set(null_mut()));
    }
}

/// How many words the thread's pool has taken from the allocator.
#[cfg(test)]
pub fn reserved_words() -> usize {
    POOL.with(|pool| {
        let chunks = pool.chunks.take();
        let words = chunks.iter().map(Vec::capacity).sum();
        pool.chunks.set(chunks);
        words
    })
}

unsafe fn next_dead(fork: *mut Header) -> *mut *mut Header {
    std::ptr::addr_of_mut!((*fork.add(1).cast::<Branches>()).middle).cast()
}
