//! Sequences that are cut, joined, folded and updated: one design over three stores.
//!
//! All three keep [`summaries`] of their subtrees, let changes wait as [`debt`]s, and share the
//! descents that only [read](reading). They differ in where their nodes lie:
//!
//! | Store | Nodes | For |
//! |---|---|---|
//! | [`blocked`] | owned by their parents, with flat blocks below | speed; [`keyed`] keeps one sorted |
//! | [`persistent`] | shared between versions | `clone` in O(1) |
//! | [`forest`] | one for each element, with a link to its parent | handles |

mod blocked;
mod debt;
mod forest;
mod keyed;
mod persistent;
mod priority;
mod reading;
mod summaries;

pub use self::blocked::{Sequence, TreapIter};
pub use self::forest::{
    EulerEdgeError, EulerTreapForest, SequenceForest, SequenceHandle, SequenceId,
};
pub use self::keyed::{
    FoldingTreap, FoldingTreapMap, FoldingTreapMultiset, FoldingTreapSet, PersistentTreapMultiset,
    Treap, TreapMultiset, TreapSet,
};
pub use self::persistent::PersistentSequence;
