//! Impls of standard traits that a program may do without.
//!
//! No lint reports an unused impl, so these are withheld on trial, and come back when an error asks
//! for them. That is safe only where a missing impl must be an error, and cannot instead make a
//! call pick another method. Hence the table: `Drop`, `Deref`, `Copy` and `Iterator` are not in it.

use std::collections::HashSet;

use super::reach::Reach;
use crate::index::{Header, Index, Kind, UnitId};
use crate::project::SOLUTION;

/// A trait, the methods that calls can reach through it, and its supertraits.
const TRAITS: &[(&str, &str, &str)] = &[
    ("Debug", "fmt", ""),
    ("Display", "fmt to_string", ""),
    ("Error", "source cause description", "Debug Display"),
    ("Clone", "clone clone_from to_owned clone_into", ""),
    ("Default", "default", ""),
    ("Hash", "hash hash_slice", ""),
    ("PartialEq", "eq ne", ""),
    ("Eq", "", "PartialEq"),
    ("PartialOrd", "partial_cmp lt le gt ge", "PartialEq"),
    ("Ord", "cmp min max clamp", "PartialOrd Eq PartialEq"),
    ("FromStr", "from_str", ""),
    ("FromIterator", "from_iter", ""),
    ("IntoIterator", "into_iter", ""),
    ("Extend", "extend", ""),
    ("ExactSizeIterator", "len", ""),
    ("DoubleEndedIterator", "next_back nth_back rfold try_rfold rfind rev", ""),
    ("FusedIterator", "", ""),
    ("Sum", "", ""),
    ("Product", "", ""),
    ("AsRef", "as_ref", ""),
    ("AsMut", "as_mut", ""),
    ("Future", "poll", ""),
    ("Neg", "neg", ""),
    ("Not", "not", ""),
];

const OPERATORS: [&str; 10] =
    ["Add", "Sub", "Mul", "Div", "Rem", "BitAnd", "BitOr", "BitXor", "Shl", "Shr"];

/// Traits that a reference may have in its own right, and those whose methods `Iterator` has too.
const ON_REFERENCES: [&str; 3] = ["Clone", "AsRef", "AsMut"];
const ON_ITERATORS: [&str; 3] = ["PartialEq", "PartialOrd", "Ord"];

/// The methods of a trait that may be withheld.
fn methods(name: &str) -> Option<String> {
    let operator = name.trim_end_matches("Assign");
    if OPERATORS.contains(&operator) {
        return Some(operator.to_lowercase() + if operator == name { "" } else { "_assign" });
    }
    TRAITS.iter().find(|row| row.0 == name).map(|row| row.1.to_owned())
}

fn supertraits(name: &str) -> impl Iterator<Item = &'static str> {
    let row = TRAITS.iter().find(|row| row.0 == name).map_or("", |row| row.2);
    (if name == "Copy" { "Clone" } else { row }).split_whitespace()
}

/// A trait's name and a type that has it.
type Ability<'a> = (&'a str, UnitId);

pub struct Spares<'a> {
    index: &'a Index<'a>,
    /// Every kept impl, derive and stamp, with what it gives.
    providers: Vec<(UnitId, Vec<Ability<'a>>)>,
    pub withheld: HashSet<UnitId>,
}

impl<'a> Spares<'a> {
    pub fn new(index: &'a Index<'a>, reach: &Reach) -> Self {
        let kept = || index.ids().filter(|id| reach.kept.contains(id));
        let providers: Vec<_> = kept().map(|id| (id, abilities(index, id))).collect();
        let providers: Vec<_> = providers.into_iter().filter(|(_, all)| !all.is_empty()).collect();
        let (deciding, unseen) = (deciding_bounds(index, reach), unseen_types(index, reach));
        let is_spare = |&(name, owner): &Ability| {
            methods(name).is_some() && !deciding.contains(name) && !unseen.contains(&owner)
        };
        let is_only_impls = |id: UnitId| {
            let is_standard = |header: &Header| {
                header.traits.is_empty() && header.trait_name.as_deref().and_then(methods).is_some()
            };
            index[id].headers.iter().all(is_standard) && !index.defines_names(id)
        };
        let solution_is_unseen = solution_may_hide_uses(index);
        let withheld = providers
            .iter()
            .filter(|(id, _)| index[*id].krate != SOLUTION && !solution_is_unseen)
            .filter(|(id, all)| {
                is_only_impls(*id) && !index[*id].is_inactive && all.iter().all(is_spare)
            })
            .map(|(id, _)| *id)
            .collect();
        let mut spares = Self { index, providers, withheld };
        spares.restore(|_| false);
        spares
    }

    /// Gives back the impls without which some call might find another method of the same name.
    /// Returns whether there were any.
    pub fn restore_called(&mut self, reach: &Reach) -> bool {
        let index = self.index;
        let all: HashSet<_> = self.providers.iter().flat_map(|(_, all)| all).copied().collect();
        let is_generic = |id: UnitId| index.tokens(id).at(index[id].anchor + 1) == "<";
        let may_be_wrapped = all.iter().any(|&(name, owner)| name == "Deref" && is_generic(owner));
        let kept = || reach.kept.iter().map(|&id| &index[id]);
        let has_namesake = |method: &str, owner: UnitId| {
            kept().any(|unit| match (unit.kind, unit.parent.map(|id| &index[id].headers[..])) {
                (Kind::Member, Some([header])) if header.trait_name.is_some() => false,
                (Kind::Member, Some([header])) => {
                    unit.name == method && header.needs.iter().all(|group| group.contains(&owner))
                }
                (Kind::Stamp, _)
                    if unit.headers.iter().any(|header| header.trait_name.is_none()) =>
                {
                    true
                }
                // A trait's member, be the trait an item or within a macro or a function.
                _ => {
                    unit.mentions.definitions.iter().any(|(name, _)| name == method)
                        && (unit.kind == Kind::Member
                            || unit
                                .head
                                .clone()
                                .any(|at| index.crates[unit.krate].tokens.at(at) == "trait"))
                }
            })
        };
        self.restore(|(name, owner)| {
            let is_open = may_be_wrapped
                || all.contains(&("Deref", owner))
                || ON_REFERENCES.contains(&name)
                || ON_ITERATORS.contains(&name) && all.contains(&("Iterator", owner));
            let methods = methods(name).unwrap_or_default();
            let mut called = methods.split(' ').filter(|&name| reach.members.contains_key(name));
            called.any(|method| is_open || has_namesake(method, owner))
        })
    }

    /// Gives back what an error asks for.
    pub fn restore_for(&mut self, words: &HashSet<&str>) {
        let index = self.index;
        let has_type = |(_, owner): Ability| words.contains(index[owner].name.as_str());
        let names_trait = self
            .providers
            .iter()
            .flat_map(|(_, all)| all)
            .any(|&ability| words.contains(ability.0) && has_type(ability));
        // An error about an operator may show only its sign.
        let is_operator = |name: &str| {
            OPERATORS.contains(&name.trim_end_matches("Assign"))
                || matches!(name, "Neg" | "Not" | "PartialEq" | "PartialOrd")
        };
        self.restore(|ability| {
            has_type(ability)
                && (words.contains(ability.0) || !names_trait && is_operator(ability.0))
        });
    }

    /// A type has all its impls of a trait or none, as fewer could steer type inference.
    fn restore(&mut self, is_wanted: impl Fn(Ability) -> bool) -> bool {
        let at_start = self.withheld.len();
        loop {
            let present = self.providers.iter().filter(|(id, _)| !self.withheld.contains(id));
            let needed: HashSet<_> = (present.flat_map(|(_, all)| all))
                .flat_map(|&(name, owner)| {
                    supertraits(name).map(|s| s as &str).chain([name]).map(move |n| (n, owner))
                })
                .collect();
            let before = self.withheld.len();
            for (id, all) in &self.providers {
                if self.withheld.contains(id)
                    && all.iter().any(|ability| needed.contains(ability) || is_wanted(*ability))
                {
                    self.withheld.remove(id);
                }
            }
            if self.withheld.len() == before {
                return before < at_start;
            }
        }
    }
}

fn abilities<'a>(index: &'a Index, id: UnitId) -> Vec<Ability<'a>> {
    if let (Kind::Derive, Some(owner)) = (index[id].kind, index[id].parent) {
        return vec![(&index[id].name, owner)];
    }
    let of_header = |header: &'a Header| {
        let owners = header.needs.iter().flatten().filter(|&&id| index[id].kind == Kind::Type);
        owners.filter_map(|&owner| Some((header.trait_name.as_deref()?, owner)))
    };
    index[id].headers.iter().flat_map(of_header).collect()
}

fn has_inactive_code(index: &Index, id: UnitId) -> bool {
    index[id].is_inactive || !index[id].inactive_parts.is_empty()
}

/// Whether the solution's code for another target could use a library's impls. It cannot if it is no
/// macro, reaches no library, and asks none of these traits of a type that it is given.
fn solution_may_hide_uses(index: &Index) -> bool {
    let is_hidden = |&id: &UnitId| index[id].krate == SOLUTION && has_inactive_code(index, id);
    let hidden: HashSet<_> = index.ids().filter(is_hidden).collect();
    let may_hide = |&id: &UnitId| {
        let (unit, tokens) = (&index[id], index.tokens(id));
        let is_bound = |at: usize| {
            matches!(tokens.before(at), ":" | "::" | "+" | "impl" | "dyn")
                && methods(tokens.at(at)).is_some()
        };
        unit.krate != SOLUTION
            || hidden.contains(&id) && (unit.is_in_macro() || unit.kind == Kind::Stamp)
            || unit.head.clone().any(is_bound)
            || unit.kind == Kind::Import && methods(unit.mentions.paths[0].name()).is_some()
    };
    Reach::by_name(index, &hidden).kept.iter().any(may_hide)
}

/// Types that code for another target may use in ways that no error here would reveal.
fn unseen_types(index: &Index, reach: &Reach) -> HashSet<UnitId> {
    let mut types = reach.unchecked.clone();
    for &id in reach.kept.iter().filter(|&&id| has_inactive_code(index, id)) {
        for outer in index.ancestors(id) {
            let hits = index[outer]
                .mentions
                .paths
                .iter()
                .flat_map(|p| index.meanings(index.site(outer), p));
            types.extend(hits.filter_map(|hit| hit.target));
        }
    }
    types
}

/// Traits on whose presence the choice of a method may hang: the bounds of an impl whose method
/// has a namesake elsewhere, as in a macro that prints with `Debug` if it can and else otherwise.
fn deciding_bounds<'a>(index: &'a Index, reach: &Reach) -> HashSet<&'a str> {
    let kept = |kind| index.all(kind).filter(|id| reach.kept.contains(id));
    let takes_self =
        |&id: &UnitId| index[id].tokens.clone().any(|at| index.tokens(id).at(at) == "self");
    let declared: Vec<_> = (kept(Kind::Member).filter(takes_self))
        .filter_map(|id| Some((index[id].name.as_str(), index[id].parent?)))
        .filter(|(_, owner)| index[*owner].headers.iter().all(|h| h.trait_name.is_none()))
        .collect();
    let is_contested = |owner: UnitId| {
        let mut own = declared.iter().filter(|member| member.1 == owner);
        own.any(|(name, _)| {
            let is_rival = |other: UnitId| {
                index[other].kind == Kind::Trait || index[owner].kind == Kind::Trait
            };
            declared.iter().any(|other| other.0 == *name && other.1 != owner && is_rival(other.1))
        })
    };
    let mut bounds = HashSet::new();
    for id in kept(Kind::Impl) {
        let header = &index[id].headers[0];
        if index[id].krate == SOLUTION
            || header.traits.iter().chain([&id]).any(|&owner| is_contested(owner))
        {
            bounds.extend(header.bounds.iter().map(String::as_str));
        }
    }
    // Impls within functions and within macros that the solution can call are not indexed.
    let is_nested = |&id: &UnitId| {
        index[id].kind != Kind::Impl && (index[id].krate == SOLUTION || index.is_exported(id))
    };
    for id in reach.kept.iter().copied().filter(is_nested) {
        let (tokens, head) = (index.tokens(id), index[id].head.clone());
        for start in head.clone().filter(|&at| tokens.at(at) == "impl" && tokens.at(at + 1) == "<")
        {
            let header = (start..head.end).map(|at| tokens.at(at));
            bounds.extend(header.take_while(|&token| token != "{"));
        }
    }
    bounds
}
