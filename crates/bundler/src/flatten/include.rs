//! Expands the built-in macros that read files or Cargo's variables, which a judge does not have.

use std::fs;
use std::ops::Range;

use anyhow::{Context, Result};
use proc_macro2::Literal;

use super::File;

impl File<'_, '_> {
    /// What the call of the macro named at `index` stands for, if it is one of these.
    pub(super) fn expand_builtin(&mut self, index: usize) -> Result<Option<String>> {
        let name = self.tokens.at(index);
        let call = index..self.tokens.skip(index + 2);
        if matches!(name, "env" | "option_env") {
            let value = self.variable(index + 2).map(|value| Literal::string(&value));
            return Ok(value.map(|value| match name {
                "env" => value.to_string(),
                _ => format!("Some({value})"),
            }));
        }
        if !matches!(name, "include" | "include_str" | "include_bytes") {
            return Ok(None);
        }
        let Some(file) = self.constant(self.tokens.inside(index + 2)) else { return Ok(None) };
        let path = self.path.with_file_name("").join(file);
        if name == "include" {
            let text = self.krate.file(&path, &path.with_file_name(""))?;
            let is_expression = syn::parse_str::<syn::Expr>(&text).is_ok();
            let is_statement = self.tokens.at(call.end) == ";";
            return Ok(Some(match (is_expression, is_statement) {
                (true, false) => format!("({text}\n)"),
                (true, true) => format!("({text}\n);"),
                (false, _) => format!("{text}\n"),
            }));
        }
        let context = || format!("cannot read {}, which `{name}!` names", path.display());
        let literal = match name {
            "include_str" => Literal::string(&fs::read_to_string(&path).with_context(context)?),
            _ => Literal::byte_string(&fs::read(&path).with_context(context)?),
        };
        self.krate.files.push(path);
        Ok(Some(literal.to_string()))
    }

    fn variable(&self, open: usize) -> Option<String> {
        self.krate.settings.variables.get(&self.tokens.string(open + 1)?).cloned()
    }

    /// The value of a string literal, or of `concat!` and `env!` over such.
    fn constant(&self, expression: Range<usize>) -> Option<String> {
        let open = self.tokens.macro_body(expression.start);
        match (self.tokens.at(expression.start), open) {
            ("env", Some(open)) => self.variable(open),
            ("concat", Some(open)) => {
                let parts = self.tokens.split(self.tokens.inside(open), ",");
                parts.into_iter().map(|part| self.constant(part)).collect()
            }
            _ => self.tokens.string(expression.start),
        }
    }
}
