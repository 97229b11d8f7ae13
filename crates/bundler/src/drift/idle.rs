//! Code that never runs, and so needs no warning. It stays because the solution stays as written.

use std::cell::LazyCell;
use std::collections::HashSet;

use crate::index::{Index, Mention, Namespace};
use crate::project::SOLUTION;
use crate::prune::{self, Reach};

/// Drops the warnings about what only the solution's unused items reach.
pub fn of_running_code(index: &Index, warnings: Vec<(Mention, String)>) -> Vec<String> {
    let idle = LazyCell::new(|| {
        let root = index.roots[SOLUTION];
        let mains = index.lookup(root, "main", Namespace::Value, false);
        let mains = HashSet::from_iter(mains.iter().filter_map(|hit| hit.target).chain([root]));
        &Reach::by_name(index, &prune::roots(index)).kept - &Reach::by_name(index, &mains).kept
    });
    let runs = |&((id, token), _): &(Mention, String)| {
        // A macro within a function is no unit of its own.
        let tokens = index.tokens(id);
        let hides_it = |at: usize| {
            tokens.at(at) == "macro_rules"
                && tokens.inside(at + 3).contains(&token)
                && tokens.find(tokens.at(at + 2)).count() == 1
        };
        !idle.contains(&id) && !index[id].head.clone().any(hides_it)
    };
    warnings.into_iter().filter(runs).map(|(_, warning)| warning).collect()
}
