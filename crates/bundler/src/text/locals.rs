//! Shortens the names of a library's local variables, for a bundle that fits no other way.
//!
//! Scopes need not be known: all uses of a word in a function get the same unused letter, and only
//! if each is plainly a variable and the library has no item that the word could mean.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

use syn::visit::{self, Visit};
use syn::Item;

use super::{Edits, Tokens};

pub fn shortened(tokens: &Tokens) -> String {
    // The prelude has these, and a variable may shadow them.
    let items = HashSet::from(["drop", "size_of", "size_of_val", "align_of", "align_of_val"]);
    let mut found = Found { tokens, functions: Vec::new(), variables: HashMap::new(), items };
    syn::parse_file(&tokens.text).iter().for_each(|file| found.visit_file(file));
    let Found { functions, variables, items, .. } = found;
    let mut edits = Edits::default();
    for function in functions {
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
                && uses.iter().all(|at| variables.contains_key(at))
                && uses.iter().any(|at| variables[at])
        };
        let letters = ('a'..='z').map(String::from);
        let letters = letters.filter(|name| !words.contains_key(name.as_str()) && is_free(name));
        for ((_, uses), letter) in words.iter().filter(is_variable).zip(letters) {
            uses.iter().for_each(|&at| edits.replace(tokens.bytes_at(at), &letter));
        }
    }
    // In one crate the compiler inlines without being asked, and the other only moves a panic's line.
    for at in tokens.outside_macros(0..tokens.len()).filter(|&at| tokens.at(at) == "#") {
        if matches!(tokens.source(at..tokens.skip(at + 1)), "#[inline]" | "#[track_caller]") {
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
    /// The tokens that may be variables, and whether they bind one. None is in a macro's call.
    variables: HashMap<usize, bool>,
    /// The words that may name a value that is no variable.
    items: HashSet<&'a str>,
}

impl Visit<'_> for Found<'_> {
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
        visit::visit_item(self, item);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.variables.insert(self.tokens.of(&pattern.ident).start, true);
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_expr_path(&mut self, value: &syn::ExprPath) {
        self.variables
            .extend(value.path.get_ident().map(|name| (self.tokens.of(name).start, false)));
    }

    // In `Point { x }` the variable is a field's name too.

    fn visit_field_value(&mut self, field: &syn::FieldValue) {
        field.colon_token.iter().for_each(|_| self.visit_expr(&field.expr));
    }

    fn visit_field_pat(&mut self, field: &syn::FieldPat) {
        field.colon_token.iter().for_each(|_| self.visit_pat(&field.pat));
    }
}
