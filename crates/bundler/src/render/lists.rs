//! Takes single entries out of `use` trees and `derive` lists.

use std::ops::Range;

use crate::text::{Edits, Tokens};

/// Removes the branches of a `use` tree in which `is_kept` holds for no token.
pub fn prune_use_tree(
    tokens: &Tokens,
    tree: Range<usize>,
    is_kept: &dyn Fn(&Range<usize>) -> bool,
    edits: &mut Edits,
) {
    let Some(open) = tokens.top_level(tree).find(|&at| tokens.at(at) == "{") else { return };
    let kept = prune_list(tokens, open, is_kept, edits);
    if let [only] = &kept[..] {
        if tokens.at(only.start) != "self" {
            let (group, inner) =
                (tokens.bytes(open..tokens.skip(open)), tokens.bytes(only.clone()));
            edits.replace(group.start..inner.start, "");
            edits.replace(inner.end..group.end, "");
        }
    }
    for branch in kept {
        prune_use_tree(tokens, branch, is_kept, edits);
    }
}

/// Removes entries from the list in the brackets at `open`, and returns the others.
pub fn prune_list(
    tokens: &Tokens,
    open: usize,
    is_kept: &dyn Fn(&Range<usize>) -> bool,
    edits: &mut Edits,
) -> Vec<Range<usize>> {
    let entries = tokens.split(tokens.inside(open), ",");
    let Some(last_kept) = entries.iter().rposition(is_kept) else { return Vec::new() };
    let start_of = |entry: &Range<usize>| tokens.bytes_at(entry.start).start;
    for pair in entries[..=last_kept].windows(2).filter(|pair| !is_kept(&pair[0])) {
        edits.replace(start_of(&pair[0])..start_of(&pair[1]), "");
    }
    if let [last, .., end] = &entries[last_kept..] {
        edits.replace(tokens.bytes(last.clone()).end..tokens.bytes(end.clone()).end, "");
    }
    entries.into_iter().filter(is_kept).collect()
}
