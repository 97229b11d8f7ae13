//! Shortens the names of a library's local variables, for a bundle that fits no other way.
//!
//! All uses of a word in a function get the same unused letter, and only if each is proven to be a
//! variable: it binds one, or lies in the scope of one. A word in a pattern binds unless an item has
//! that name. Any such item is spelt in this library or in one that it uses, since the constants of
//! the standard library have capitals.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use syn::visit::{self, Visit};
use syn::Item;

use super::{Edits, Tokens};

type Library = (Tokens, syn::File);

pub fn shortened(library: &Library, uses: &[Library]) -> String {
    let (tokens, Found { functions, variables, mut items, .. }) = (&library.0, Found::of(library));
    items.extend(uses.iter().flat_map(|used| Found::of(used).items));
    let mut edits = Edits::default();
    // A glob in a block may hide a variable from outside it.
    let has_glob = |function: &Range<usize>| {
        function
            .clone()
            .any(|at| tokens.at(at) == "*" && matches!(tokens.at(at + 1), ";" | "}" | ","))
    };
    for function in functions.into_iter().filter(|function| !has_glob(function)) {
        let mut words = BTreeMap::<_, Vec<_>>::new();
        for at in function.clone().filter(|&at| !is_member(tokens, at)) {
            words.entry(tokens.name(at)).or_default().push(at);
        }
        let strings = Vec::from_iter(words.keys().filter(|word| word.contains('"')));
        // A format string may name a variable.
        let is_free = |word: &str| {
            let names_it = |part: &str| part.trim_start_matches('0') == word;
            let is_gap = |c: char| !c.is_alphanumeric() && c != '_';
            let mut holes = strings.iter().flat_map(|text| text.split('{').skip(1));
            let is_in = |hole: &str| hole.split('}').take(1).any(|s| s.split(is_gap).any(names_it));
            !items.contains(word) && !holes.any(is_in)
        };
        let is_variable = |(word, uses): &(&&str, &Vec<usize>)| {
            word.starts_with(char::is_lowercase)
                && is_free(word)
                && uses.iter().all(|at| variables.contains(at))
        };
        let letters = ('a'..='z').map(String::from);
        let letters = letters.filter(|name| !words.contains_key(name.as_str()) && is_free(name));
        for ((_, uses), letter) in words.iter().filter(is_variable).zip(letters) {
            uses.iter().for_each(|&at| edits.replace(tokens.bytes_at(at), &letter));
        }
    }
    // In one crate the compiler inlines without being asked.
    for at in tokens.outside_macros(0..tokens.len()).filter(|&at| tokens.at(at) == "#") {
        if tokens.source(at..tokens.skip(at + 1)) == "#[inline]" {
            edits.delete(tokens, at..tokens.skip(at + 1));
        }
    }
    edits.apply(&tokens.text)
}

/// Whether the token names a field or a method after a dot, or is a function's own name.
fn is_member(tokens: &Tokens, at: usize) -> bool {
    matches!(tokens.before(at), "." | "fn")
}

struct Found<'a> {
    tokens: &'a Tokens,
    /// Those that lie in no other.
    functions: Vec<Range<usize>>,
    /// The tokens that bind a variable or lie in the scope of one. None is in a macro's call.
    variables: HashSet<usize>,
    /// The variables in scope.
    bound: Vec<&'a str>,
    /// The words that may name a value that is no variable.
    items: HashSet<&'a str>,
}

impl<'a> Found<'a> {
    fn of((tokens, file): &'a Library) -> Self {
        let (functions, variables, bound, items) = Default::default();
        let mut found = Self { tokens, functions, variables, bound, items };
        found.visit_file(file);
        found
    }

    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.bound.len();
        visit(self);
        self.bound.truncate(outer);
    }
}

macro_rules! scopes {
    ($($method:ident: $node:ident,)*) => {$(
        fn $method(&mut self, node: &syn::$node) {
            self.scoped(|found| visit::$method(found, node));
        }
    )*};
}

impl Visit<'_> for Found<'_> {
    scopes! {
        visit_impl_item: ImplItem,
        visit_trait_item: TraitItem,
        visit_block: Block,
        visit_arm: Arm,
        visit_expr_closure: ExprClosure,
        visit_expr_while: ExprWhile,
    }

    // A pattern's variables are not in scope in the value that it matches, nor after `else`.

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|value| self.visit_local_init(value));
        self.visit_pat(&local.pat);
    }

    fn visit_expr_let(&mut self, test: &syn::ExprLet) {
        self.visit_expr(&test.expr);
        self.visit_pat(&test.pat);
    }

    fn visit_expr_for_loop(&mut self, each: &syn::ExprForLoop) {
        self.visit_expr(&each.expr);
        self.scoped(|found| {
            found.visit_pat(&each.pat);
            found.visit_block(&each.body);
        });
    }

    fn visit_expr_if(&mut self, choice: &syn::ExprIf) {
        self.scoped(|found| {
            found.visit_expr(&choice.cond);
            found.visit_block(&choice.then_branch);
        });
        choice.else_branch.iter().for_each(|(_, other)| self.visit_expr(other));
    }

    fn visit_signature(&mut self, signature: &syn::Signature) {
        let start = self.tokens.of(&signature.ident).start;
        if self.functions.last().is_none_or(|outer| outer.end <= start) {
            let body = self.tokens.body_of(self.tokens.of(signature).end);
            self.functions.push(start..self.tokens.skip(body));
        }
        visit::visit_signature(self, signature);
    }

    fn visit_item(&mut self, item: &Item) {
        let names = match item {
            Item::Fn(function) => self.tokens.of(&function.sig.ident),
            Item::Const(syn::ItemConst { ident, .. })
            | Item::Static(syn::ItemStatic { ident, .. })
            | Item::Struct(syn::ItemStruct { ident, .. }) => self.tokens.of(ident),
            Item::Use(_) | Item::Enum(_) | Item::Macro(_) | Item::ForeignMod(_) => {
                self.tokens.of(item)
            }
            _ => 0..0,
        };
        self.items.extend(names.map(|at| self.tokens.name(at)));
        self.scoped(|found| visit::visit_item(found, item));
    }

    /// Outside any function, as in a constant's block, it may define items as one among them does.
    fn visit_stmt_macro(&mut self, call: &syn::StmtMacro) {
        let words = self.tokens.of(call);
        if self.functions.last().is_none_or(|function| function.end <= words.start) {
            self.items.extend(words.map(|at| self.tokens.name(at)));
        }
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        let at = self.tokens.of(&pattern.ident).start;
        self.variables.insert(at);
        self.bound.push(self.tokens.name(at));
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_expr_path(&mut self, value: &syn::ExprPath) {
        let at = value.path.get_ident().map(|name| self.tokens.of(name).start);
        self.variables.extend(at.filter(|&at| self.bound.contains(&self.tokens.name(at))));
    }

    // In `Point { x }` the variable is a field's name too.

    fn visit_field_value(&mut self, field: &syn::FieldValue) {
        field.colon_token.iter().for_each(|_| self.visit_expr(&field.expr));
    }

    fn visit_field_pat(&mut self, field: &syn::FieldPat) {
        field.colon_token.iter().for_each(|_| self.visit_pat(&field.pat));
    }
}
