//! What stays whether or not anything names it.

use std::collections::HashSet;

use crate::index::{Index, Kind, UnitId};
use crate::project::SOLUTION;

/// The solution stays whole, but for its imports from libraries. So does a crate on which pruning
/// has given up, and what the linker uses unnamed in a crate of the user's own.
pub fn roots(index: &Index) -> HashSet<UnitId> {
    let stays_whole = |id: UnitId| {
        let krate = index[id].krate;
        krate == SOLUTION || index.crates[krate].is_whole
    };
    let leads_to_whole = |id: UnitId| {
        let hits = index.meanings(index.site(id), &index[id].mentions.paths[0]);
        hits.iter().all(|hit| hit.via.iter().chain(&hit.target).all(|&id| stays_whole(id)))
    };
    let is_root = |&id: &UnitId| match index[id].kind {
        Kind::ExternCrate | Kind::Use => false,
        Kind::Import => stays_whole(id) && leads_to_whole(id),
        Kind::Value
            if is_linked(index, id) && index.crates[index[id].krate].package.source.is_none() =>
        {
            true
        }
        _ => stays_whole(id),
    };
    index.ids().filter(is_root).collect()
}

pub fn is_linked(index: &Index, id: UnitId) -> bool {
    const LINKED: [&str; 5] = ["global_allocator", "no_mangle", "export_name", "used", "unsafe"];
    LINKED.iter().any(|name| index.attribute(id, name).is_some())
}
