//! Tokens that mean something else in a bundle.

use std::collections::HashSet;

use cargo_metadata::Edition;

use crate::editions::may_differ;
use crate::index::{Index, Mention, UnitId};
use crate::project::{Project, SOLUTION};
use crate::render::Renderer;

/// Macros whose output a judge does not read.
const DIAGNOSTIC: &str = "assert assert_eq assert_ne dbg debug_assert debug_assert_eq eprint \
                          eprintln panic todo unimplemented unreachable";

/// Each warning comes with the token that it is about.
pub fn in_code(
    project: &Project,
    renderer: &Renderer,
    kept: &HashSet<UnitId>,
) -> Vec<(Mention, String)> {
    let Renderer { index, edition, .. } = *renderer;
    let loses_expressions = edition < Edition::E2024 && renderer.has_new_expressions;
    let mut warnings = Vec::new();
    for id in index.ids().filter(|id| kept.contains(id)) {
        let krate = &index.crates[index[id].krate];
        for at in index[id].own_tokens().filter(|&at| index.is_active((id, at))) {
            let line = || project.line(krate, at);
            let warning = if tells_its_place(index, id, at) {
                let name = krate.tokens.at(at);
                format!(
                    "`{name}` may give another result in the bundle than under Cargo: {}",
                    line()
                )
            } else if loses_expressions
                && krate.edition >= Edition::E2024
                && index.is_choosing_expr(id, at)
            {
                let cause = "`expr` does not match `_` or `const` blocks there";
                format!("{}: {cause}", may_differ(krate, edition, &line()))
            } else if is_made_raw(renderer, id, at) && may_be_quoted(index, id, at) {
                let cause = "a word is now reserved, and `stringify!` would show it with `r#`";
                format!("{cause}: {}", line())
            } else {
                continue;
            };
            warnings.push(((id, at), warning));
        }
    }
    warnings
}

/// Whether the token asks for a position or a path in the source, perhaps to print it.
fn tells_its_place(index: &Index, id: UnitId, at: usize) -> bool {
    let (tokens, krate) = (index.tokens(id), index[id].krate);
    let asks = match tokens.at(at) {
        "line" | "column" | "file" | "module_path" => {
            tokens.macro_body(at).is_some() && index.crates[krate].package.source.is_none()
        }
        // Libraries use these for their error messages.
        "type_name" | "type_name_of_val" => {
            krate == SOLUTION && matches!(tokens.at(at + 1), "::" | "(")
        }
        _ => false,
    };
    asks && !calls_around(index, id, at)
        .any(|name| DIAGNOSTIC.split(' ').any(|known| known == name))
}

fn is_made_raw(renderer: &Renderer, id: UnitId, at: usize) -> bool {
    let index = renderer.index;
    match index.tokens(id).at(at) {
        "gen" => renderer.escapes_gen(index[id].krate),
        "r#async" | "r#await" | "r#dyn" | "r#try" => {
            index.crates[index[id].krate].edition == Edition::E2015
        }
        _ => false,
    }
}

/// Whether the token is an argument of a macro, and a macro called here stringifies a variable.
fn may_be_quoted(index: &Index, id: UnitId, at: usize) -> bool {
    let quotes_a_variable = |piece: UnitId| {
        let tokens = index.tokens(piece);
        index[piece].head.clone().any(|at| tokens.at(at) == "$" && tokens.is_quoted(at))
    };
    let tokens = index.tokens(id);
    !tokens.is_quoted(at)
        && tokens.before(at) != "$"
        && calls_around(index, id, at).next().is_some()
        && index.with_called_arms(id).into_iter().any(quotes_a_variable)
}

/// The macros in whose arguments a token of a unit lies.
fn calls_around<'a>(index: &Index<'a>, id: UnitId, token: usize) -> impl Iterator<Item = &'a str> {
    let tokens = index.tokens(id);
    let holds_it = move |&at: &usize| {
        tokens.macro_body(at).is_some_and(|open| tokens.inside(open).contains(&token))
    };
    (index[id].tokens.start..token).filter(holds_it).map(|at| tokens.at(at))
}
