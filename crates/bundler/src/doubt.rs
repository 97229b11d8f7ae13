//! Keeps an unused import of a huge crate from sinking a bundle.
//!
//! A call such as `x.sqrt()` reaches every trait in scope that has a `sqrt`, and the compiler then
//! says which was meant. If those of registry crates are too large to ask about, or do not compile,
//! the question is turned round: they are left out until the compiler misses a method.

use std::collections::BTreeSet;

use crate::index::Index;
use crate::project::{Project, SOLUTION};
use crate::prune::{Reach, Trial};
use crate::rustc;

/// A first trial of more tokens than this is too slow to be made on the strength of a method's name.
const MAX_DOUBTFUL_TOKENS: usize = 150_000;

pub fn is_too_much(index: &Index, reach: &Reach) -> bool {
    let tokens: usize = reach.kept.iter().map(|&id| index[id].head.len()).sum();
    index.crates[SOLUTION].missed_methods.is_none()
        && !reach.doubtful.is_empty()
        && tokens > MAX_DOUBTFUL_TOKENS
}

/// What to add to the solution's `missed_methods` after a failure, if that may mend it.
pub fn missed_methods(index: &Index, trial: &Trial) -> Option<Vec<String>> {
    let reach = &trial.reach;
    let Some(known) = &index.crates[SOLUTION].missed_methods else {
        let first = trial
            .culprits(index)
            .first()
            .map(|blocked| blocked.mention)
            .or(trial.error_places(index).first().copied())?;
        let is_in_library = index[first.0].krate != SOLUTION;
        let is_doubtful = reach.trail(first).any(|mention| reach.doubtful.contains(&mention));
        return (is_in_library && is_doubtful).then(Vec::new);
    };
    let words = trial.report.errors.iter().flat_map(rustc::quoted_words);
    let is_new = |word: &&str| reach.members.contains_key(*word) && !known.contains(*word);
    Some(words.filter(is_new).map(str::to_owned).collect())
        .filter(|names: &Vec<_>| !names.is_empty())
}

/// A call that compiles without a trait might still have gone to it.
pub fn warning(project: &Project, index: &Index, reach: &Reach) -> Option<String> {
    let solution = &index.crates[SOLUTION];
    let missed = solution.missed_methods.as_ref()?;
    let calls = reach.doubtful.iter().filter(|&&(id, _)| index[id].krate == SOLUTION);
    let calls = calls.map(|&(_, at)| (solution.tokens.name(at), at));
    let skipped: Vec<_> = calls.filter(|(name, _)| !missed.contains(*name)).collect();
    let names: BTreeSet<_> = skipped.iter().map(|(name, _)| *name).collect();
    let first = skipped.first()?;
    Some(format!(
        "an imported trait is left out, though it too has a method named `{}`; remove the \
         imports that you do not use to be sure that none is meant. The first call is {}",
        Vec::from_iter(names).join("`, `"),
        project.line(solution, first.1)
    ))
}
