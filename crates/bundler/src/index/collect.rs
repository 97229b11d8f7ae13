//! Walks a crate's syntax tree and makes its units.

use std::collections::HashSet;
use std::ops::Range;

use syn::{ImplItem, Item, TraitItem};

use super::{nested, Index, Kind, Mentions, Path, Root, Unit, UnitId, Usage};
use crate::flatten::cfg::{self, Truth};
use crate::project::{CrateId, State, SOLUTION};
use crate::text::{TokenKind, Tokens};

pub fn collect(index: &mut Index, krate: CrateId, options: &HashSet<String>) {
    let source = &index.crates[krate];
    let mut collector = Collector { index, krate, tokens: &source.tokens, options };
    let root = collector.add(None, Kind::Module, 0..source.tokens.len(), 0..0, 0);
    collector.index.roots.push(root);
    if source.state != State::Read {
        let all = collector.unnamed(root, Kind::Unread, 0..0);
        collector.index.units[all].is_private = false;
    }
    for item in &source.syntax.items {
        if source.is_proc_macro {
            collector.proc_macro(root, item);
        } else {
            collector.item(root, item);
        }
    }
}

struct Collector<'a, 'b> {
    index: &'a mut Index<'b>,
    krate: CrateId,
    tokens: &'b Tokens,
    options: &'a HashSet<String>,
}

impl Collector<'_, '_> {
    fn add(
        &mut self,
        parent: Option<UnitId>,
        kind: Kind,
        range: Range<usize>,
        head: Range<usize>,
        anchor: usize,
    ) -> UnitId {
        let (tokens, id) = (self.tokens, self.index.units.len());
        let outer = parent.map(|parent| &self.index[parent]);
        let attributes: Vec<_> =
            tokens.attributes(range.start).filter(|_| outer.is_some()).collect();
        let cfgs = attributes.iter().filter(|&open| tokens.at(open + 1) == "cfg");
        let mut conditions = outer.map(|outer| outer.conditions.clone()).unwrap_or_default();
        conditions.extend(cfgs.map(|&open| format!("#{}", tokens.source(open..tokens.skip(open)))));
        let after_attributes = attributes.last().map_or(range.start, |&open| tokens.skip(open));
        let has_inner_cfg = |open: usize| tokens.before(open) == "!" && self.is_false_cfg(open);
        let unit = Unit {
            kind,
            name: tokens.name(anchor).to_owned(),
            krate: self.krate,
            scope: match (parent, outer) {
                (Some(parent), Some(outer)) if outer.kind == Kind::Module => parent,
                _ => outer.map_or(id, |outer| outer.scope),
            },
            parent,
            children: Vec::new(),
            anchor,
            is_private: tokens.at(after_attributes) != "pub",
            conditions,
            is_inactive: outer.is_some_and(|outer| outer.is_inactive)
                || attributes.iter().any(|&open| self.is_false_cfg(open))
                || kind == Kind::Module && tokens.attributes(head.end + 1).any(has_inner_cfg),
            inactive_parts: self.inactive_parts(after_attributes..head.end),
            mentions: match kind {
                Kind::Module | Kind::Use => Mentions::default(),
                _ => Mentions::of(tokens, head.clone()),
            },
            headers: Vec::new(),
            tokens: range,
            head,
        };
        self.index.units.push(unit);
        if let Some(parent) = parent {
            self.index.units[parent].children.push(id);
        }
        id
    }

    /// A predicate that holds a macro's variable counts as false, which only keeps more.
    fn is_false_cfg(&self, open: usize) -> bool {
        let option = |option: &str| Some(self.options.contains(option));
        let predicates = self.tokens.split(self.tokens.inside(open + 2), ",");
        self.tokens.at(open + 1) == "cfg"
            && predicates
                .into_iter()
                .any(|p| cfg::evaluate(self.tokens, p, &option) != Truth::Known(true))
    }

    /// Each part runs at least to the end of the node that its `cfg` is on.
    fn inactive_parts(&self, range: Range<usize>) -> Vec<Range<usize>> {
        let tokens = self.tokens;
        let cfgs = range.filter_map(|at| tokens.attribute(at)).filter(|&at| self.is_false_cfg(at));
        let is_end = |&at: &usize| {
            tokens.kind(at) == TokenKind::Close
                || tokens.at(at) == ";"
                || tokens.at(at) == "#" && tokens.before(at) == "}"
        };
        cfgs.map(|open| open..tokens.top_level(open..usize::MAX).find(is_end).unwrap_or(open))
            .collect()
    }

    /// A unit that is named by `ident`. One with a body in braces has its children there.
    fn named(
        &mut self,
        parent: UnitId,
        kind: Kind,
        range: Range<usize>,
        ident: &syn::Ident,
    ) -> UnitId {
        let head = match kind {
            Kind::Module | Kind::Trait | Kind::Macro => self.before_body(range.clone()),
            _ => range.clone(),
        };
        let id = self.add(Some(parent), kind, range, head, self.tokens.of(ident).start);
        if !matches!(kind, Kind::Member | Kind::Fixture | Kind::Macro) {
            self.index.define(parent, &self.index[id].name.clone(), id);
        }
        if matches!(kind, Kind::Value | Kind::Member) {
            for (range, keyword) in nested::imports(self.tokens, self.index[id].head.clone()) {
                self.index.units[id].mentions.forget(&range);
                self.imports(id, range, keyword);
            }
        }
        id
    }

    fn unnamed(&mut self, parent: UnitId, kind: Kind, range: Range<usize>) -> UnitId {
        self.add(Some(parent), kind, range.clone(), range.clone(), range.start)
    }

    fn before_body(&self, range: Range<usize>) -> Range<usize> {
        let is_group = |&at: &usize| matches!(self.tokens.kind(at), TokenKind::Open(_));
        range.start
            ..self.tokens.top_level(range.clone()).filter(is_group).last().unwrap_or(range.end)
    }

    fn item(&mut self, module: UnitId, item: &Item) {
        let range = self.tokens.of(item);
        match item {
            Item::Fn(item) => _ = self.named(module, Kind::Value, range, &item.sig.ident),
            Item::Static(item) => _ = self.named(module, Kind::Value, range, &item.ident),
            Item::Const(item) if item.ident != "_" => {
                self.named(module, Kind::Value, range, &item.ident);
            }
            Item::Type(item) => _ = self.named(module, Kind::Alias, range, &item.ident),
            Item::Struct(item) => _ = self.data_type(module, range, &item.ident),
            Item::Union(item) => _ = self.data_type(module, range, &item.ident),
            Item::Enum(item) => {
                let id = self.data_type(module, range, &item.ident);
                for variant in &item.variants {
                    self.index.define(id, &variant.ident.to_string(), id);
                }
            }
            Item::Mod(syn::ItemMod { ident, content: Some((_, items)), .. }) => {
                let id = self.named(module, Kind::Module, range, ident);
                items.iter().for_each(|item| self.item(id, item));
            }
            Item::Trait(item) => {
                let id = self.named(module, Kind::Trait, range, &item.ident);
                for member in &item.items {
                    let name = match member {
                        TraitItem::Fn(member) => Some(&member.sig.ident),
                        TraitItem::Const(member) => Some(&member.ident),
                        _ => None,
                    };
                    self.member(id, self.tokens.of(member), name);
                }
            }
            Item::Impl(item) => {
                let (head, anchor) =
                    (self.before_body(range.clone()), self.tokens.of(&item.impl_token));
                let id = self.add(Some(module), Kind::Impl, range, head, anchor.start);
                for member in &item.items {
                    let name = match member {
                        ImplItem::Fn(member) => Some(&member.sig.ident),
                        ImplItem::Const(member) => Some(&member.ident),
                        _ => None,
                    };
                    self.member(id, self.tokens.of(member), name);
                }
            }
            Item::Use(item) => self.imports(module, range, self.tokens.of(&item.use_token).start),
            Item::ExternCrate(item) => {
                let alias = item.rename.as_ref().map_or(&item.ident, |(_, alias)| alias);
                let id = self.named(module, Kind::ExternCrate, range, alias);
                let (first, unit) = (self.tokens.of(&item.ident).start, &mut self.index.units[id]);
                let (name, usage) = (item.ident.to_string(), Usage::Import(unit.name.clone()));
                let (root, name) = if name == "self" {
                    (Root::Scope, "crate".into())
                } else {
                    (Root::Extern, name)
                };
                unit.mentions.paths = vec![Path {
                    root,
                    segments: vec![name],
                    usage,
                    first,
                    last: first,
                    is_in_attribute: false,
                }];
            }
            Item::Macro(syn::ItemMacro { ident: Some(ident), .. }) => {
                self.macro_rules(module, range, ident);
            }
            _ => _ = self.unnamed(module, Kind::Stamp, range),
        }
    }

    fn member(&mut self, parent: UnitId, range: Range<usize>, name: Option<&syn::Ident>) {
        match name {
            Some(name) => self.named(parent, Kind::Member, range, name),
            None => self.unnamed(parent, Kind::Fixture, range),
        };
    }

    fn data_type(&mut self, module: UnitId, range: Range<usize>, ident: &syn::Ident) -> UnitId {
        let tokens = self.tokens;
        let id = self.named(module, Kind::Type, range.clone(), ident);
        for open in tokens.attributes(range.start).filter(|open| tokens.at(open + 1) == "derive") {
            for derive in tokens.split(tokens.inside(open + 2), ",") {
                self.add(Some(id), Kind::Derive, derive.clone(), 0..0, derive.end - 1);
            }
        }
        id
    }

    fn imports(&mut self, scope: UnitId, range: Range<usize>, keyword: usize) {
        let item = self.add(Some(scope), Kind::Use, range.clone(), range.start..keyword, keyword);
        for path in Mentions::of(self.tokens, keyword..range.end).paths {
            let id = self.add(Some(item), Kind::Import, path.last..path.last + 1, 0..0, path.last);
            match &path.usage {
                Usage::Import(name) => self.index.define(scope, name, id),
                _ => self.index.globs.entry(scope).or_default().push(id),
            }
            self.index.units[id].is_private = self.index[item].is_private;
            self.index.units[id].mentions.paths.push(path);
        }
    }

    fn macro_rules(&mut self, module: UnitId, range: Range<usize>, ident: &syn::Ident) {
        let id = self.named(module, Kind::Macro, range, ident);
        self.index.units[id].mentions = Mentions::default();
        let name = self.index[id].name.clone();
        if self.index.is_exported(id) {
            self.index.units[id].is_private = false;
            self.index.define(self.index.roots[self.krate], &name, id);
        }
        self.index.macros.entry((self.krate, name)).or_default().push(id);
        for arm in self.tokens.split(self.tokens.inside(self.index[id].head.end), ";") {
            let body = self.tokens.inside(self.tokens.skip(arm.start) + 1);
            let end = arm.end + usize::from(self.tokens.at(arm.end) == ";");
            let arm = self.add(Some(id), Kind::Arm, arm.start..end, body.clone(), arm.start);
            if self.krate != SOLUTION {
                for (range, name) in nested::methods(self.tokens, body) {
                    self.index.units[arm].mentions.forget(&range);
                    self.add(Some(arm), Kind::ArmMethod, range.clone(), range, name);
                }
            }
        }
    }

    /// Of a procedural macro only the name matters: using one is an error that names it.
    fn proc_macro(&mut self, root: UnitId, item: &Item) {
        let Item::Fn(function) = item else { return };
        let (tokens, range) = (self.tokens, self.tokens.of(item));
        let anchor = tokens.attributes(range.start).find_map(|open| match tokens.at(open + 1) {
            "proc_macro_derive" => Some(open + 3),
            "proc_macro" | "proc_macro_attribute" => Some(tokens.of(&function.sig.ident).start),
            _ => None,
        });
        if let Some(anchor) = anchor {
            let id = self.add(Some(root), Kind::ProcMacro, range, 0..0, anchor);
            self.index.define(root, tokens.name(anchor), id);
        }
    }
}
