//! Estimates what a macro call among items defines, from its arguments and the macro's arms.
//!
//! The call is not expanded: one line that stamps twelve impls is smaller and clearer than they are.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use super::{Header, Index, Kind, Mentions, Site, UnitId, Usage};

/// Names that a macro is handed to use, not to define.
const PRELUDE: &str = "bool char str u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 \
                       Box Option Result String Vec Self Clone Copy Default Drop Eq PartialEq Ord \
                       PartialOrd From Into AsRef AsMut Iterator IntoIterator Extend Send Sync \
                       DoubleEndedIterator ExactSizeIterator FromIterator TryFrom ToString _";

/// Tokens of the crate of some unit.
type Piece = (UnitId, Range<usize>);

#[derive(Default)]
pub struct Stamped {
    pub names: BTreeSet<String>,
    pub is_opaque: bool,
    pub has_trait: bool,
    headers: Vec<Piece>,
    /// What the macros on the way are called with.
    arguments: Vec<Piece>,
    /// Whether the name of a type, or of anything else, comes from a macro's variable.
    names_a_type: bool,
    names_a_value: bool,
    seen_arms: BTreeSet<UnitId>,
}

impl Stamped {
    pub fn is_only_impls(&self) -> bool {
        self.names.is_empty() && !self.is_opaque
    }
}

impl Index<'_> {
    pub(super) fn stamped(&self, stamp: UnitId) -> Stamped {
        let mut stamped = Stamped::default();
        self.scan(stamp, stamp, &mut stamped);
        for (unit, range) in &stamped.arguments {
            let tokens = self.tokens(*unit);
            let words =
                range.clone().filter(|&at| tokens.is_segment(at) && tokens.before(at) != "$");
            let words = words.map(|at| tokens.name(at)).filter(|word| {
                let is_wanted = stamped.names_a_value
                    || stamped.names_a_type && !word.starts_with(char::is_lowercase);
                is_wanted && !PRELUDE.split(' ').any(|known| known == *word)
            });
            stamped.names.extend(words.map(str::to_owned));
        }
        stamped.is_opaque |= stamped.names.is_empty() && stamped.headers.is_empty();
        stamped
    }

    /// Reads `unit`, which is the stamp itself or an arm of a macro that it calls.
    fn scan(&self, stamp: UnitId, unit: UnitId, stamped: &mut Stamped) {
        let (tokens, range) = (self.tokens(unit), self[unit].head.clone());
        let site = Site { scope: self[stamp].scope, krate: self[unit].krate };
        let calls = self[unit].mentions.paths.iter().filter(|path| path.usage == Usage::Macro);
        let calls: HashMap<_, _> = calls.map(|call| (call.last, call)).collect();
        let mut index = range.start;
        while index < range.end {
            let mut next = index + 1;
            match tokens.at(index) {
                "#" => next = tokens.attribute(index).map_or(next, |open| tokens.skip(open)),
                "impl" if tokens.at(tokens.body_of(index)) == "{" => {
                    let body = tokens.body_of(index).min(range.end);
                    stamped.headers.push((unit, index..body));
                    next = tokens.skip(body);
                }
                "use" | "mod" | "macro_rules" => stamped.is_opaque = true,
                keyword @ ("struct" | "enum" | "union" | "trait" | "type" | "fn" | "const"
                | "static") => {
                    let name = next + usize::from(matches!(tokens.at(next), "mut" | "ref"));
                    if tokens.at(name) == "$" {
                        stamped.names_a_type = true;
                        stamped.names_a_value |= keyword == "fn";
                    } else if tokens.is_segment(name) && !matches!(tokens.at(name), "_" | "fn") {
                        stamped.names.insert(tokens.name(name).to_owned());
                    }
                    stamped.has_trait |= keyword == "trait";
                    if matches!(keyword, "fn" | "trait") {
                        next = tokens.skip(tokens.body_of(index));
                    }
                }
                _ => {
                    if let Some(call) = calls.get(&index) {
                        stamped.arguments.push((unit, tokens.inside(index + 2)));
                        for arm in self.arms(site, call) {
                            if stamped.seen_arms.insert(arm) {
                                self.scan(stamp, arm, stamped);
                            }
                        }
                    }
                }
            }
            index = next;
        }
    }

    /// The impls that come from the stamp's tokens in `part`.
    pub(super) fn stamp_headers(
        &self,
        stamp: UnitId,
        stamped: &Stamped,
        part: Range<usize>,
    ) -> Vec<Header> {
        let in_part = |(unit, range): &Piece| {
            let range = if *unit == stamp {
                range.start.max(part.start)..range.end.min(part.end)
            } else {
                range.clone()
            };
            (!range.is_empty()).then_some((*unit, range))
        };
        let site = |unit: UnitId| Site { scope: self[stamp].scope, krate: self[unit].krate };
        let mut arguments = Vec::new();
        for (unit, range) in stamped.arguments.iter().filter_map(in_part) {
            let tokens = self.tokens(unit);
            for path in Mentions::of_arguments(tokens, range).paths {
                let is_bound =
                    |&id: &UnitId| self[id].kind == Kind::Trait && tokens.before(path.first) == ":";
                let named = self.required(site(unit), &path, 0).into_iter().flatten();
                arguments.extend(named.filter(|id| !is_bound(id)));
            }
        }
        let header = |(unit, range): Piece| {
            let mut header = self.header(site(unit), self.tokens(unit), range);
            // An impl must involve a type or trait of its crate: here, one of the arguments.
            if header.needs.is_empty() && !arguments.is_empty() {
                header.needs.push(arguments.clone());
            }
            header
        };
        stamped.headers.iter().filter_map(in_part).map(header).collect()
    }
}
