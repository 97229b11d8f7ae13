//! Keeps a method that is never called from causing a refusal.
//!
//! `Vec::new()` reaches the `new` of every kept type, and only the compiler can say that one is not
//! meant. If that one needs something that cannot be inlined, the compiler never gets so far. So its
//! body is taken out for the trials, and the refusal stands only if the method outlasts them.

use std::collections::BTreeMap;

use crate::index::{Index, Kind, UnitId};
use crate::project::{CrateId, SOLUTION};
use crate::prune::{Reach, Trial};
use crate::text::Edits;

const MARK: &str = "\"this body cannot be bundled\"";

/// The new text of each crate, if emptying methods cuts every way to what made the trial fail.
pub fn hollowed(index: &Index, trial: &Trial) -> Option<Vec<(CrateId, String)>> {
    let mut crates = BTreeMap::<_, Edits>::new();
    for blocked in trial.culprits(index) {
        let trail: Vec<_> = trial.reach.trail(blocked.mention).map(|(id, _)| id).collect();
        // The deepest one in the first library that has any.
        let methods = || trail.iter().copied().filter(|&id| is_kept_for_its_name(index, id));
        let krate = index[methods().next_back()?].krate;
        let method = methods().find(|&id| index[id].krate == krate && !is_hollow(index, id))?;
        let tokens = index.tokens(method);
        let body = tokens.top_level(index[method].tokens.clone()).last()?;
        let edits = crates.entry(krate).or_default();
        edits.replace(tokens.bytes(body..tokens.skip(body)), format!("{{ {MARK}; loop {{}} }}"));
    }
    Some(index.rewritten(crates))
}

/// Whether the unit is a library's method with a body, and not in an impl of a trait.
fn is_kept_for_its_name(index: &Index, id: UnitId) -> bool {
    let (unit, tokens) = (&index[id], index.tokens(id));
    unit.kind == Kind::Member
        && unit.krate != SOLUTION
        && tokens.at(unit.tokens.end - 1) == "}"
        && !index.implements_a_trait(id)
}

fn is_hollow(index: &Index, id: UnitId) -> bool {
    index[id].head.clone().any(|at| index.tokens(id).at(at) == MARK)
}

pub fn any_remains(index: &Index, reach: &Reach) -> bool {
    reach.kept.iter().any(|&id| is_hollow(index, id))
}
