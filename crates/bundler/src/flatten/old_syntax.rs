//! Respells what only old editions accept, and the parser would stop at.

use cargo_metadata::Edition;

use crate::text::{Edits, Tokens};

/// The text with the same meaning and the same lines.
pub fn respelled(tokens: &Tokens, edition: Edition) -> String {
    let mut edits = Edits::default();
    let mut insert = |at: usize, text: &str| edits.insert(tokens.bytes_at(at).start, text);
    let is_2015 = edition == Edition::E2015;
    for at in (0..tokens.len()).filter(|&at| !tokens.is_quoted(at)) {
        match tokens.at(at) {
            "async" | "await" | "try" if is_2015 => insert(at, "r#"),
            "dyn" if is_2015 && !starts_trait_object(tokens, at) => insert(at, "r#"),
            "trait" if is_2015 => {
                let members = tokens.inside(tokens.body_of(at));
                for keyword in members.filter(|&at| tokens.at(at) == "fn") {
                    unnamed_parameters(tokens, keyword)
                        .into_iter()
                        .for_each(|at| insert(at, "_: "));
                }
            }
            "Fn" | "FnMut" | "FnOnce" if tokens.at(at + 1) == "(" => {
                bare_trait_object(tokens, at).into_iter().for_each(|at| insert(at, "dyn "));
            }
            _ => {}
        }
    }
    edits.apply(&tokens.text)
}

fn starts_trait_object(tokens: &Tokens, at: usize) -> bool {
    match tokens.at(at + 1) {
        "(" => tokens.before(at) == "<",
        next => tokens.is_segment(at + 1) || next.starts_with(['\'', '$']) || next == "for",
    }
}

/// The first token of each parameter that is only a type, as in `fn mix(u32, u32);`.
fn unnamed_parameters(tokens: &Tokens, keyword: usize) -> Vec<usize> {
    let mut head = tokens.outside_angles(keyword..tokens.body_of(keyword));
    let open = head.find(|&at| tokens.at(at) == "(").filter(|&open| open > keyword + 1);
    let list: Vec<_> =
        open.iter().flat_map(|&at| tokens.outside_angles(tokens.inside(at))).collect();
    let is_named = |parameter: &[usize]| {
        parameter.iter().any(|&at| matches!(tokens.at(at), ":" | "self"))
            || tokens.at(parameter[0]) == "$"
    };
    let parameters = list.split(|&at| tokens.at(at) == ",").filter(|part| !part.is_empty());
    parameters.filter(|parameter| !is_named(parameter)).map(|parameter| parameter[0]).collect()
}

/// Where `dyn` belongs, if the `Fn` at `name` is a type and not a bound.
fn bare_trait_object(tokens: &Tokens, name: usize) -> Option<usize> {
    let mut start = name;
    while tokens.before(start) == "::" {
        start -= 1 + usize::from(tokens.is_segment(start.wrapping_sub(2)));
    }
    let is_type = match tokens.before(start) {
        "<" | "&" | "mut" | "const" | "for" => true,
        "=" => is_alias(tokens, start),
        "(" => matches!(tokens.before(start - 1), "&" | "mut" | "<"),
        lifetime => lifetime.starts_with('\''),
    };
    is_type.then_some(start)
}

/// Whether the token is in a `type` item.
fn is_alias(tokens: &Tokens, at: usize) -> bool {
    let earlier = (0..at).rev().map(|at| tokens.at(at));
    earlier.take_while(|token| !matches!(*token, ";" | "{" | "}")).any(|token| token == "type")
}
