//! Finds the units that the solution can reach by name.
//!
//! Paths are resolved; a method call reaches every method of that name on a kept type or trait.
//! What the compiler has found unused is not reached, except from code that the compiler cannot
//! vouch for: that under another target's `cfg`, or that which is unused but must stay. Such code,
//! and all that it reaches, is called unchecked.

mod guesses;
mod implied;

use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};
use std::ops::Range;

use self::guesses::Guess;
use crate::index::{Hit, Index, Kind, Mention, Path, Root, Site, UnitId, Usage};
use crate::project::{CrateId, State, SOLUTION};
use crate::text::Tokens;

/// A mention of something that cannot be inlined.
pub struct Blocked {
    pub mention: Mention,
    /// A procedural macro, or all of an unfit crate.
    pub target: UnitId,
    /// Whether the mention spells it out, and is not only what a glob or a trait might supply.
    pub is_explicit: bool,
}

/// What the compiler has said of units.
#[derive(Default)]
pub struct Verdicts {
    pub unused: HashSet<UnitId>,
    /// Those that did not compile without what it called unused. They are dead code that stays.
    pub broken: HashSet<UnitId>,
}

#[derive(Default)]
pub struct Reach {
    pub kept: HashSet<UnitId>,
    pub unchecked: HashSet<UnitId>,
    /// The names of methods and associated constants in use, and whether by unchecked code.
    pub members: HashMap<String, bool>,
    /// The crates that must be read before the rest means anything.
    pub unread: BTreeSet<CrateId>,
    pub blocked: Vec<Blocked>,
    /// The solution's calls that a registry crate's trait may supply, followed or not.
    pub doubtful: BTreeSet<Mention>,
    /// What first made each unit stay, unless it is a root.
    pub causes: HashMap<UnitId, Mention>,
}

impl Reach {
    /// A mention, the one that made its unit stay, and so on to a root.
    pub fn trail(&self, mention: Mention) -> impl Iterator<Item = Mention> + '_ {
        std::iter::successors(Some(mention), |(id, _)| self.causes.get(id).copied())
    }

    /// Before the compiler has said anything.
    pub fn by_name(index: &Index, roots: &HashSet<UnitId>) -> Self {
        Self::new(index, roots, &Verdicts::default(), &HashSet::new())
    }

    /// `roots` stay whether reached or not; `withheld` are impls and derives to do without.
    pub fn new(
        index: &Index,
        roots: &HashSet<UnitId>,
        verdicts: &Verdicts,
        withheld: &HashSet<UnitId>,
    ) -> Self {
        let mut search = Search {
            index,
            roots,
            verdicts,
            withheld,
            found: Reach::default(),
            current: None,
            implemented: HashSet::new(),
            queue: VecDeque::new(),
            visited: HashMap::new(),
            guesses: Vec::new(),
            guessed: HashSet::new(),
            first_calls: HashMap::new(),
            calls: HashSet::new(),
            traits_in_scope: HashMap::new(),
        };
        for id in index.ids().filter(|id| roots.contains(id)) {
            search.keep(id, false);
        }
        while !search.queue.is_empty() {
            while let Some((id, scope, is_unchecked)) = search.queue.pop_front() {
                search.read(id, scope, is_unchecked);
            }
            search.follow_guesses();
            index.ids().for_each(|id| search.keep_if_implied(id));
        }
        search.found
    }
}

struct Search<'a> {
    index: &'a Index<'a>,
    roots: &'a HashSet<UnitId>,
    verdicts: &'a Verdicts,
    withheld: &'a HashSet<UnitId>,
    found: Reach,
    /// What is being read.
    current: Option<Mention>,
    /// Members that the solution or a macro implements, so their trait must still declare them.
    implemented: HashSet<&'a str>,
    /// A unit, the scope where it is read, and whether it is unchecked.
    queue: VecDeque<(UnitId, UnitId, bool)>,
    visited: HashMap<UnitId, BTreeSet<(UnitId, bool)>>,
    /// Those that no macro call has yet been seen to spell.
    guesses: Vec<Guess>,
    guessed: HashSet<(UnitId, CrateId, usize, bool)>,
    first_calls: HashMap<String, Mention>,
    calls: HashSet<(UnitId, String, bool)>,
    traits_in_scope: HashMap<UnitId, Vec<Hit>>,
}

impl Search<'_> {
    fn keep(&mut self, id: UnitId, is_unchecked: bool) {
        self.keep_in(id, self.index.site(id).scope, is_unchecked);
    }

    fn keep_in(&mut self, id: UnitId, scope: UnitId, is_unchecked: bool) {
        let is_unchecked = is_unchecked
            || self.index[id].is_inactive
            || self.verdicts.unused.contains(&id)
            || self.verdicts.broken.contains(&id);
        if self.visited.entry(id).or_default().insert((scope, is_unchecked)) {
            if self.found.kept.insert(id) {
                self.found.causes.extend(self.current.map(|cause| (id, cause)));
            }
            self.found.unchecked.extend(is_unchecked.then_some(id));
            self.queue.push_back((id, scope, is_unchecked));
        }
    }

    /// Keeps what a path leads to, unless the compiler knows that it means something else.
    fn follow(&mut self, hit: &Hit, scope: UnitId, is_unchecked: bool, must_exist: bool) {
        let index = self.index;
        let is_refuted = hit.via.iter().chain(&hit.target).any(|id| {
            self.verdicts.unused.contains(id)
                && !matches!(index[*id].kind, Kind::Type | Kind::Trait | Kind::Alias)
        });
        if is_refuted && !is_unchecked && !must_exist {
            return;
        }
        if let Some(target) = hit.target.filter(|&id| index[id].kind == Kind::Unread) {
            return self.note_unread(target, must_exist);
        }
        hit.via.iter().for_each(|&id| self.keep(id, false));
        match hit.target {
            Some(id) if index[id].kind == Kind::Macro => self.keep_in(id, scope, is_unchecked),
            Some(id) => self.keep(id, is_unchecked),
            None => {}
        }
    }

    fn note_unread(&mut self, target: UnitId, is_explicit: bool) {
        let krate = self.index[target].krate;
        if self.index.crates[krate].state == State::Unread {
            self.found.unread.insert(krate);
        } else {
            self.block(target, is_explicit);
        }
    }

    fn block(&mut self, target: UnitId, is_explicit: bool) {
        self.found.blocked.extend(self.current.map(|mention| Blocked {
            mention,
            target,
            is_explicit,
        }));
    }

    fn read(&mut self, id: UnitId, scope: UnitId, is_unchecked: bool) {
        let (index, unit) = (self.index, &self.index[id]);
        self.current = Some((id, unit.anchor));
        if let Some(parent) = unit.parent.filter(|_| !unit.is_in_macro() && !index.is_exported(id))
        {
            self.keep(parent, false);
        }
        for &arm in unit.children.iter().filter(|_| unit.kind == Kind::Macro) {
            if is_unchecked || !self.verdicts.unused.contains(&arm) {
                self.keep_in(arm, scope, is_unchecked);
            }
        }
        // An import from a library is kept together with the one meaning that it is used for.
        let needs_all = self.roots.contains(&id) || self.verdicts.broken.contains(&id);
        if matches!(unit.kind, Kind::Import | Kind::ExternCrate) && !needs_all {
            return;
        }
        let site = Site { scope, krate: unit.krate };
        let unseen = index.unseen_parts(id, site);
        let is_unchecked_at = |at: usize| is_unchecked || unseen.iter().any(|p| p.contains(&at));
        let imports: Vec<_> = unit.mentions.paths.iter().filter(|path| path.is_import()).collect();
        let mut scopes = vec![scope];
        for glob in
            imports.iter().filter(|path| path.usage == Usage::Glob && unit.kind != Kind::Import)
        {
            scopes.extend(index.meanings(site, glob).iter().filter_map(|hit| hit.target));
        }
        let is_function = matches!(unit.kind, Kind::Member | Kind::Value);
        let tokens = index.tokens(id);
        let variables =
            if is_function { variables(tokens, unit.head.clone()) } else { HashSet::new() };
        for path in &unit.mentions.paths {
            self.current = Some((id, path.last));
            let is_variable = path.segments.len() == 1
                && variables.contains(path.name())
                && !matches!(tokens.at(path.last + 1), "(" | "::" | "!")
                && unit.krate == SOLUTION;
            let through_imports = imports.iter().filter_map(|import| through(import, path));
            for path in through_imports.chain([path.clone()]) {
                self.read_path(&path, site, &scopes, is_unchecked_at(path.last), is_variable);
            }
        }
        for (name, at) in &unit.mentions.methods {
            self.current = Some((id, *at));
            self.call(name, &scopes, is_unchecked_at(*at));
        }
        let follows_its_trait =
            unit.kind == Kind::ArmMethod && !self.declarations(id, &unit.headers[0]).is_empty();
        // A trait must go on declaring what is implemented in code that stays regardless.
        let stays_regardless = unit.krate == SOLUTION || index.inner_impls.contains_key(&id);
        let is_item =
            is_function && !(stays_regardless && index.implements_a_trait(id)) || follows_its_trait;
        let definitions = unit.mentions.definitions.iter();
        let definitions = definitions.filter(|(_, at)| !(is_item && *at == unit.anchor));
        self.implemented.extend(definitions.map(|(name, _)| name.as_str()));
        if matches!(unit.kind, Kind::Stamp | Kind::Fixture | Kind::Arm) {
            let arguments = unit.mentions.paths.iter().filter(|path| path.usage == Usage::Loose);
            self.implemented.extend(arguments.map(Path::name));
        }
    }

    fn read_path(
        &mut self,
        path: &Path,
        site: Site,
        scopes: &[UnitId],
        is_unchecked: bool,
        is_variable: bool,
    ) {
        let index = self.index;
        let hits = index.meanings(site, path);
        for hit in &hits {
            match hit.target.map(|id| (id, index[id].kind)) {
                Some((id, Kind::ProcMacro)) => {
                    if path.is_in_attribute || path.usage != Usage::Loose {
                        self.block(id, true);
                    }
                }
                Some((id, Kind::Unread)) => self.note_unread(id, !index.is_through_glob(hit)),
                Some((id, kind))
                    if is_variable
                        && (kind == Kind::Stamp && !index.may_write_patterns(id)
                            || index.tokens(id).before(index[id].anchor) == "fn") => {}
                _ => self.follow(hit, site.scope, is_unchecked, path.is_import()),
            }
        }
        self.guess(path, site, is_unchecked);
        if may_be_member(path, &hits) {
            self.call(path.name(), scopes, is_unchecked);
        }
    }

    /// Whether a call of `name` is to reach a trait that has such a member.
    fn may_follow(&mut self, supplier: &Hit, name: &str, scope: UnitId) -> bool {
        let index = self.index;
        let is_outside = |id: UnitId| index.crates[index[id].krate].package.source.is_some();
        let Some(target) = supplier.target.filter(|&id| is_outside(id)) else { return true };
        if index[scope].krate != SOLUTION {
            return true;
        }
        if index[target].kind != Kind::Unread {
            self.found.doubtful.extend(self.current);
        }
        index.crates[SOLUTION].missed_methods.as_ref().is_none_or(|missed| missed.contains(name))
    }

    /// Notes a member's name, and keeps the traits in scope that may supply it.
    fn call(&mut self, name: &str, scopes: &[UnitId], is_unchecked: bool) {
        let index = self.index;
        if !self.found.members.contains_key(name) {
            self.first_calls.extend(self.current.map(|call| (name.to_owned(), call)));
        }
        *self.found.members.entry(name.to_owned()).or_default() |= is_unchecked;
        for &scope in scopes {
            if !self.calls.insert((scope, name.to_owned(), is_unchecked)) {
                continue;
            }
            let supplies = |&member: &UnitId| match index[member].kind {
                Kind::Member => {
                    index[member].name == name
                        && (is_unchecked || !self.verdicts.unused.contains(&member))
                }
                _ => index.trait_stamps.get(&member).is_some_and(|words| words.contains(name)),
            };
            let may_supply = |hit: &&Hit| match hit.target {
                Some(id) if index[id].kind == Kind::Trait => {
                    index[id].children.iter().any(supplies)
                }
                Some(id) if index[id].kind == Kind::Stamp => supplies(&id),
                _ => true,
            };
            let traits =
                self.traits_in_scope.entry(scope).or_insert_with(|| index.traits_in_scope(scope));
            for hit in traits.iter().filter(may_supply).cloned().collect::<Vec<_>>() {
                let is_refuted = hit.target.is_some_and(|id| self.verdicts.unused.contains(&id));
                if (is_unchecked || !is_refuted) && self.may_follow(&hit, name, scope) {
                    self.follow(&hit, scope, is_unchecked, false);
                }
            }
        }
    }
}

/// The words that a function seems to bind. Taking a function's name for one is harmless, since the
/// compiler then asks for it; the reverse would have `let rng` bring in `rand::rng`.
fn variables(tokens: &Tokens, function: Range<usize>) -> HashSet<&str> {
    let mut found = HashSet::new();
    let mut in_pattern = false;
    for at in function {
        match tokens.at(at) {
            "let" | "for" => in_pattern = true,
            "=" | "in" | ";" | "{" => in_pattern = false,
            word if in_pattern || matches!(tokens.at(at + 1), ":" | ".") => _ = found.insert(word),
            _ => {}
        }
    }
    found
}

/// `path` with its start spelled out, if the `use` within a function may be what brings it in.
fn through(import: &Path, path: &Path) -> Option<Path> {
    let skipped = match &import.usage {
        _ if path.root != Root::Scope || path.last <= import.last && path.first == import.first => {
            return None
        }
        Usage::Import(name) if *name == path.segments[0] => 1,
        Usage::Glob => 0,
        _ => return None,
    };
    let segments = [&import.segments, &path.segments[skipped..]].concat();
    Some(Path { root: import.root, segments, ..path.clone() })
}

/// Whether the last segment of a path may be a method or an associated constant.
fn may_be_member(path: &Path, hits: &[Hit]) -> bool {
    match (path.root, &path.segments[..]) {
        _ if path.is_import() => false,
        (Root::Type | Root::Unknown, _) => true,
        // A macro may call its argument as a method.
        (_, [_]) => path.usage == Usage::Loose,
        (_, [_, .., module, _]) if module.starts_with(char::is_lowercase) => {
            hits.iter().any(|hit| hit.rest > 0 && hit.target.is_some())
        }
        _ => hits.is_empty() || hits.iter().any(|hit| hit.rest > 0),
    }
}
