//! Reads the header of an impl: nothing names an impl, so its trait and types decide if it stays.

use std::ops::Range;

use super::{Index, Kind, Mentions, Namespace, Site, UnitId};
use crate::text::Tokens;

#[derive(Default)]
pub struct Header {
    /// The last segment of the trait's path; `None` in an inherent impl.
    pub trait_name: Option<String>,
    /// The trait, if it is in the bundle; several if `cfg` chooses.
    pub traits: Vec<UnitId>,
    /// The impl can matter only if one unit of each of these groups is kept.
    pub needs: Vec<Vec<UnitId>>,
    /// The words in its generic parameters and its `where` clause.
    pub bounds: Vec<String>,
}

impl Index<'_> {
    pub(super) fn impl_header(&self, id: UnitId) -> Header {
        self.header(self.site(id), self.tokens(id), self[id].anchor..self[id].head.end)
    }

    /// `range` runs from `impl` to the body.
    pub(super) fn header(&self, site: Site, tokens: &Tokens, range: Range<usize>) -> Header {
        let outside_angles: Vec<_> = tokens.outside_angles(range.start + 1..range.end).collect();
        let find = |word| outside_angles.iter().copied().find(|&at| tokens.at(at) == word);
        let start = match tokens.at(range.start + 1) {
            "<" => find(">").map_or(range.end, |close| close + 1),
            _ => range.start + 1,
        };
        let end = find("where").unwrap_or(range.end).max(start);
        let keyword = find("for").filter(|at| (start..end).contains(at));
        let bounds =
            (range.start + 1..start).chain(end..range.end).filter(|&at| tokens.is_word(at));
        let mut header = Header {
            trait_name: keyword.map(|_| String::new()),
            bounds: bounds.map(|at| tokens.name(at).to_owned()).collect(),
            ..Header::default()
        };
        let is_parameter = |name: &str| {
            (range.start + 1..start).any(|at| {
                tokens.name(at) == name
                    && matches!(tokens.before(at), "<" | "," | "const")
                    && matches!(tokens.at(at + 1), ":" | "," | ">")
                    && outside_angles.first().is_some_and(|&close| at < close)
            })
        };
        for path in Mentions::of(tokens, start..end).paths {
            let is_trait = keyword.is_some() && path.first <= start + 1;
            let group = self.required(site, &path, 0);
            if is_trait {
                header.trait_name = Some(path.name().to_owned());
                header.traits = group.iter().flatten().copied().collect();
            }
            if is_trait
                || !is_parameter(&path.segments[0]) && !is_projected(tokens, start..end, path.first)
            {
                header.needs.extend(group);
                // A call of `Rmq::max` needs no `Max` beforehand: the impl is what supplies it.
                if keyword.is_none() {
                    break;
                }
            }
        }
        header
    }

    /// The groups of units without which the type or trait at `path` cannot occur.
    pub(super) fn required(
        &self,
        site: Site,
        path: &super::Path,
        depth: usize,
    ) -> Vec<Vec<UnitId>> {
        const MAX_ALIASES: usize = 8;
        let hits = self.resolve(site, path, Namespace::Type);
        // Nothing of a crate occurs before it is read.
        if !hits.is_empty() && hits.iter().all(|hit| self.is_kind(hit, Kind::Unread)) {
            return vec![hits.iter().filter_map(|hit| hit.target).collect()];
        }
        let targets: Option<Vec<_>> =
            hits.iter().map(|hit| hit.target.filter(|_| hit.rest == 0)).collect();
        let is_nominal =
            |&id: &UnitId| matches!(self[id].kind, Kind::Type | Kind::Trait | Kind::Stamp);
        match targets.unwrap_or_default()[..] {
            [alias] if self[alias].kind == Kind::Alias && depth < MAX_ALIASES => {
                let tokens = self.tokens(alias);
                let equals = self[alias].tokens.clone().rfind(|&at| tokens.at(at) == "=");
                // Only the outermost type is sure to occur: an argument may be a parameter.
                let outermost =
                    self[alias].mentions.paths.iter().find(|p| Some(p.first - 1) == equals);
                outermost.map_or(Vec::new(), |p| self.required(self.site(alias), p, depth + 1))
            }
            ref targets if !targets.is_empty() && targets.iter().all(is_nominal) => {
                vec![targets.to_vec()]
            }
            _ => Vec::new(),
        }
    }
}

/// Whether the token is within the brackets of `<A as B>::C`, a type that may occur without `A`.
fn is_projected(tokens: &Tokens, range: Range<usize>, token: usize) -> bool {
    let mut opened = Vec::new();
    range.into_iter().any(|at| {
        opened.extend((tokens.at(at) == "<").then_some(at));
        let open = if tokens.at(at) == ">" { opened.pop() } else { None };
        open.is_some_and(|open| (open..at).contains(&token) && tokens.at(at + 1) == "::")
    })
}
