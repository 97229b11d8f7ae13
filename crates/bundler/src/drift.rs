//! Finds code whose meaning may depend on the edition, since a bundle has only one.
//!
//! Most differences between editions are compile errors. For the few that are not, the compiler has
//! lints, which it runs under the earlier edition of each pair.

use std::collections::HashSet;

use anyhow::Result;
use cargo_metadata::diagnostic::Diagnostic;
use cargo_metadata::Edition;

use crate::index::{Index, UnitId};
use crate::render::Renderer;
use crate::rustc::{self, Rustc};

/// An edition, and the lints for what silently changes in the next.
const CHANGES: [(Edition, &[&str]); 2] = [
    (Edition::E2018, &["array_into_iter", "rust_2021_incompatible_closure_captures"]),
    (Edition::E2021, &["boxed_slice_into_iter", "if_let_rescope", "tail_expr_drop_order"]),
];

/// A warning for each line that may act otherwise in `edition` than in its crate's own.
pub fn warnings(
    index: &Index,
    kept: &HashSet<UnitId>,
    rustc: &Rustc,
    edition: Edition,
) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    for (earlier, lints) in CHANGES {
        let crosses =
            |krate: usize| (index.crates[krate].edition <= earlier) != (edition <= earlier);
        let draft = Renderer::new(index, earlier, earlier).draft(kept, "");
        if !draft.crates.iter().any(|(krate, _)| crosses(*krate)) {
            continue;
        }
        let mut flags = vec!["--cap-lints=warn"];
        flags.extend(lints.iter().flat_map(|lint| ["--force-warn", lint]));
        for said in rustc.check(&draft.text, earlier, &flags)?.warnings {
            let span = said.spans.iter().find(|span| span.is_primary);
            let is_wanted = lints.contains(&rustc::code(&said)) && is_observable(&said);
            let Some(span) = span.filter(|_| is_wanted) else { continue };
            let offset = span.byte_start as usize;
            let place = draft.crates.iter().find(|(_, bytes)| bytes.contains(&offset));
            if let Some(krate) =
                place.filter(|place| crosses(place.0)).map(|place| &index.crates[place.0])
            {
                warnings.push(format!(
                    "{} is written for edition {}, and in {edition} `{}` may act otherwise: {}",
                    krate.name,
                    krate.edition,
                    span.text.first().map_or("", |line| line.text.trim()),
                    said.message
                ));
            }
        }
    }
    warnings.dedup();
    Ok(warnings)
}

/// The lints on when temporaries are dropped fire on any generic value. They count here only if
/// they can point to a `Drop` impl in the bundle.
fn is_observable(said: &Diagnostic) -> bool {
    let notes = said.children.iter().filter(|note| note.message.contains("destructor"));
    !matches!(rustc::code(said), "if_let_rescope" | "tail_expr_drop_order")
        || notes.flat_map(|note| &note.spans).any(|span| span.file_name.ends_with("bundle.rs"))
}
