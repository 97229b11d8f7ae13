//! Items within a function's body or a macro's arm, found by their tokens.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

use super::{Header, Index, Kind, Site, UnitId, Usage};
use crate::text::Tokens;

/// Each `use` item of a function, with its keyword.
pub fn imports(tokens: &Tokens, function: Range<usize>) -> Vec<(Range<usize>, usize)> {
    let mut found = Vec::new();
    // The start of the latest run of attributes, and the token after it.
    let mut attributes = 0..0;
    for at in tokens.outside_macros(function) {
        if let Some(last) = tokens.attributes(at).last().filter(|_| at >= attributes.end) {
            attributes = at..tokens.skip(last);
        }
        match tokens.at(at) {
            // What a module imports, others may name through it.
            "mod" => return Vec::new(),
            "use" if matches!(tokens.before(at), "{" | "}" | ";" | "]") => {
                let is_outer = attributes.end == at && tokens.at(attributes.start + 1) != "!";
                let start = if is_outer { attributes.start } else { at };
                let end = tokens.top_level(at..tokens.len()).find(|&at| tokens.at(at) == ";");
                found.extend(end.map(|end| (start..end + 1, at)));
            }
            _ => {}
        }
    }
    found
}

/// Each method that an arm's impls have under a fixed name, with that name.
pub fn methods(tokens: &Tokens, arm: Range<usize>) -> Vec<(Range<usize>, usize)> {
    let mut found: Vec<(Range<usize>, usize)> = Vec::new();
    for keyword in tokens.outside_macros(arm).filter(|&at| tokens.is_impl(at)) {
        if found.iter().any(|(method, _)| method.contains(&keyword)) {
            continue;
        }
        let members = tokens.inside(tokens.body_of(keyword));
        let mut start = members.start;
        for at in tokens.top_level(members) {
            let is_plain = || tokens.top_level(start..at).all(|at| tokens.at(at) != "$");
            if tokens.at(at) == "fn" && tokens.is_word(at + 1) && is_plain() {
                let body = Some(tokens.body_of(at)).filter(|&body| tokens.at(body) == "{");
                // The body may be a variable, and the braces those of the next member.
                let is_own =
                    |&body: &usize| tokens.top_level(at + 1..body).all(|at| tokens.at(at) != "fn");
                found.extend(body.filter(is_own).map(|body| (start..tokens.skip(body), at + 1)));
            } else if matches!(tokens.at(at), "{" | ";") {
                start = tokens.skip(at);
            }
        }
    }
    found
}

impl<'a> Index<'a> {
    pub(super) fn arm_method_header(&self, id: UnitId) -> Header {
        let (tokens, unit) = (self.tokens(id), &self[id]);
        let mut heads = (0..unit.anchor).rev().filter(|&at| tokens.is_impl(at));
        let is_around = |&at: &usize| tokens.inside(tokens.body_of(at)).contains(&unit.anchor);
        let keyword = heads.find(is_around).expect("it was found in an impl");
        let mut header = self.header(self.site(id), tokens, keyword..tokens.body_of(keyword));
        if header.trait_name.as_deref() == Some("") && !self.is_exported(id) {
            header.traits = self.traits_passed(id).unwrap_or_default();
        }
        header
    }

    /// For a method in `impl $name for ..`: the traits that declare it, if every call names one.
    fn traits_passed(&self, method: UnitId) -> Option<Vec<UnitId>> {
        let (tokens, unit) = (self.tokens(method), &self[method]);
        let definition = self.ancestors(method).find(|&id| self[id].kind == Kind::Macro)?;
        let declares = |&id: &UnitId| {
            self[id].krate == unit.krate
                && self[id].children.iter().any(|&member| self[member].name == unit.name)
        };
        let traits: Vec<_> = self.all(Kind::Trait).filter(declares).collect();
        let mut passed = Vec::new();
        for open in tokens.find(&self[definition].name).filter_map(|at| tokens.macro_body(at)) {
            let is_named =
                |&&id: &&UnitId| tokens.inside(open).any(|at| tokens.name(at) == self[id].name);
            passed.push(*traits.iter().find(is_named)?);
        }
        Some(passed)
    }

    /// The names that a macro call may give to members.
    pub(super) fn words_written(&self, id: UnitId) -> HashSet<&'a str> {
        let pieces = self.with_called_arms(id);
        let defined = pieces.iter().flat_map(|&piece| {
            let definitions = self[piece].mentions.definitions.iter();
            definitions.map(move |&(_, at)| self.tokens(piece).name(at))
        });
        // A call that does not spell out its members may make one of any word.
        let spells_them = !self[id].mentions.definitions.is_empty();
        let words = pieces
            .iter()
            .filter(|_| !spells_them)
            .flat_map(|&piece| self[piece].head.clone().map(move |at| self.tokens(piece).name(at)));
        defined.chain(words).collect()
    }

    /// Whether a macro call may define what a pattern names, which without it would bind a variable.
    pub fn may_write_patterns(&self, id: UnitId) -> bool {
        self.with_called_arms(id).into_iter().any(|piece| {
            let (tokens, mut head) = (self.tokens(piece), self[piece].head.clone());
            head.any(|at| matches!(tokens.at(at), "const" | "struct") && tokens.at(at + 1) != "fn")
        })
    }

    /// The unit, and the arms of the macros that it calls, directly or not.
    pub fn with_called_arms(&self, id: UnitId) -> BTreeSet<UnitId> {
        let mut found = BTreeSet::from([id]);
        let mut queue = vec![id];
        while let Some(piece) = queue.pop() {
            let site = Site { krate: self[piece].krate, ..self.site(id) };
            let calls = self[piece].mentions.paths.iter().filter(|path| path.usage == Usage::Macro);
            queue.extend(
                calls.flat_map(|call| self.arms(site, call)).filter(|&arm| found.insert(arm)),
            );
        }
        found
    }
}
