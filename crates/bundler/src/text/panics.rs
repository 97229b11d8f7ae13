//! Takes from a library what only explains a panic.

use anyhow::Result;
use syn::punctuated::Punctuated;
use syn::visit::Visit;
use syn::{Expr, Lit, Token};

use super::{Edits, Tokens};

const MACROS: [&str; 4] = ["assert", "debug_assert", "panic", "unreachable"];

/// Whether a program might look at a panic's message or place, or mean other macros by those names.
pub fn may_matter(program: &Tokens) -> bool {
    const READERS: [&str; 5] = ["downcast", "downcast_mut", "downcast_ref", "set_hook", "Location"];
    READERS.iter().any(|word| program.find(word).next().is_some())
        || program.find("macro_rules").any(|at| MACROS.contains(&program.name(at + 2)))
}

/// The library without its messages and `#[track_caller]`. It panics where it did.
pub fn unexplained(library: &str) -> Result<String> {
    let (tokens, file) = Tokens::parse(library.to_owned())?;
    let mut cutter = Cutter { tokens: &tokens, edits: Edits::default() };
    cutter.visit_file(&file?);
    Ok(cutter.edits.apply(library))
}

struct Cutter<'a> {
    tokens: &'a Tokens,
    edits: Edits,
}

/// Whether an argument cannot be what tells inference a variable's type.
fn is_inert(argument: &Expr) -> bool {
    match argument {
        // A width is a `usize`.
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => !text.value().contains(['$', '*']),
        Expr::Macro(call) => {
            call.mac.path.is_ident("concat") && !call.mac.tokens.to_string().contains(['$', '*'])
        }
        Expr::Path(_) => true,
        Expr::Assign(named) => is_inert(&named.right),
        Expr::Field(field) => is_inert(&field.base),
        Expr::Call(call) => call.args.is_empty() && is_inert(&call.func),
        Expr::MethodCall(call) => call.args.is_empty() && is_inert(&call.receiver),
        _ => false,
    }
}

impl Visit<'_> for Cutter<'_> {
    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        if attribute.path().is_ident("track_caller") {
            self.edits.delete(self.tokens, self.tokens.of(attribute));
        }
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let Some(name) = MACROS.iter().find(|name| call.path.is_ident(name)) else { return };
        let Ok(arguments) = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
        else {
            return;
        };
        let condition = arguments.first().filter(|_| name.ends_with("assert"));
        if arguments.iter().skip(condition.iter().len()).all(is_inert) {
            let kept =
                condition.map_or("", |condition| self.tokens.source(self.tokens.of(condition)));
            let whole = self.tokens.of(call);
            let brackets = self.tokens.bytes(whole.start + 2..whole.end);
            self.edits.replace(brackets.start + 1..brackets.end - 1, kept);
        }
    }
}
