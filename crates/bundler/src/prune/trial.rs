//! A choice of units that has been compiled, and what its errors point to.

use std::collections::BTreeSet;

use super::reach::{Blocked, Reach};
use crate::index::{Index, Kind, Mention};
use crate::project::{CrateId, SOLUTION};
use crate::render::Draft;
use crate::rustc::Report;

pub struct Trial {
    pub reach: Reach,
    pub draft: Draft,
    pub report: Report,
}

impl Trial {
    /// Where the errors point, the calls of macros included.
    pub fn error_places(&self, index: &Index) -> Vec<Mention> {
        self.report.errors.iter().flat_map(|error| self.draft.places(index, error)).collect()
    }

    /// What the errors are about that cannot be inlined, the plainest case first.
    pub fn culprits(&self, index: &Index) -> Vec<&Blocked> {
        let places = self.error_places(index);
        let has_error =
            |blocked: &&Blocked| places.iter().any(|place| place.0 == blocked.mention.0);
        // A macro that is not found may be reported at its import.
        let is_macro = |blocked: &&Blocked| {
            index[blocked.target].kind == Kind::ProcMacro && index.is_active(blocked.mention)
        };
        let mut all: Vec<_> = self
            .reach
            .blocked
            .iter()
            .filter(|blocked| has_error(blocked) || is_macro(blocked))
            .collect();
        all.sort_by_key(|blocked| !blocked.is_explicit);
        all
    }

    /// The libraries that a failure may be blamed on: those with errors, or else all.
    pub fn suspects(&self, index: &Index) -> BTreeSet<CrateId> {
        let is_pruned = |&krate: &CrateId| krate != SOLUTION && !index.crates[krate].is_whole;
        let places = self.error_places(index).into_iter();
        let erring: BTreeSet<_> = places.map(|(id, _)| index[id].krate).filter(is_pruned).collect();
        if erring.is_empty() {
            self.draft.crates.iter().map(|(krate, _)| *krate).filter(is_pruned).collect()
        } else {
            erring
        }
    }
}
