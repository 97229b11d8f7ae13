//! Spans by node, found when one is first asked for. The links alone give a span only in
//! O(height), and most users of a tree never ask.

use std::hash::{Hash, Hasher};
use std::sync::{Mutex, PoisonError};

/// Each node's start and end, or nothing yet. A lock keeps the tree `Sync`, as Rust 1.63 has no
/// `OnceLock`. The links decide the contents, so copies, comparisons and hashes leave them out.
#[derive(Debug, Default)]
pub(crate) struct KnownSpans(Mutex<Vec<[u32; 2]>>);

impl KnownSpans {
    #[inline]
    pub fn get(&self, node: usize, find_all: impl FnOnce() -> Vec<[u32; 2]>) -> [u32; 2] {
        let mut spans = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if spans.is_empty() {
            *spans = find_all();
        }
        spans[node]
    }

    #[inline]
    pub fn forget(&mut self) {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner).clear();
    }
}

impl Clone for KnownSpans {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl PartialEq for KnownSpans {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for KnownSpans {}

impl Hash for KnownSpans {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}
