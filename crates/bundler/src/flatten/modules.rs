//! Finds the file of each `mod name;`, and puts its text in its place.

use std::path::PathBuf;

use anyhow::Result;

use super::attributes::Outcome;
use super::{File, Place, Within};

impl File<'_, '_> {
    pub(super) fn module(&mut self, name: usize, attributes: &Outcome, place: Place) -> Result<()> {
        let (tokens, body) = (self.tokens, name + 1);
        let own_folder = self.path.with_file_name("");
        let base = if place.is_inline { place.children } else { &own_folder };
        let mut paths = attributes.paths.iter().map(|(when, path)| (when, Some(base.join(path))));
        if tokens.at(body) != ";" {
            let named = paths.find_map(|(when, path)| path.filter(|_| when.is_none()));
            let children = &named.unwrap_or_else(|| place.children.join(tokens.name(name)));
            return self.walk(tokens.inside(body), Place { children, is_inline: true, ..place });
        }

        // Where the target chooses the file, the module is declared once for each.
        let start = self.visibility(name - 1);
        let others: String = attributes.contents.iter().map(|text| format!("#[{text}] ")).collect();
        let mut ruled_out = Vec::new();
        let mut declarations = Vec::new();
        for (when, path) in paths.chain([(&None, None)]) {
            let conditions = ruled_out.iter().chain(when).map(|cfg| format!("#[cfg({cfg})] "));
            let head = conditions.collect::<String>() + tokens.source(start..body);
            let Some(text) = self.module_text(tokens.name(name), path, place)? else {
                return Ok(());
            };
            declarations.push(format!("{head} {{\n{}\n}}", text.trim()));
            let Some(when) = when else { break };
            ruled_out.push(format!("not({when})"));
        }
        self.edits
            .replace(tokens.bytes(start..body + 1), declarations.join(&format!("\n{others}")));
        Ok(())
    }

    /// The `pub` before a keyword, or else the keyword.
    fn visibility(&self, keyword: usize) -> usize {
        const LONGEST: usize = 16;
        let tokens = self.tokens;
        let is_it = |&at: &usize| {
            tokens.at(at) == "pub"
                && (at + 1 == keyword || tokens.at(at + 1) == "(" && tokens.skip(at + 1) == keyword)
        };
        (keyword.saturating_sub(LONGEST)..keyword).rfind(is_it).unwrap_or(keyword)
    }

    /// `None` if the declaration is in a macro and has no file, so that it may be no module at all.
    fn module_text(
        &mut self,
        name: &str,
        named: Option<PathBuf>,
        place: Place,
    ) -> Result<Option<String>> {
        let folder = place.children.join(name);
        let (path, children) = match named {
            Some(path) => (path.clone(), path.with_file_name("")),
            None if folder.join("mod.rs").is_file() => (folder.join("mod.rs"), folder),
            None => (place.children.join(format!("{name}.rs")), folder),
        };
        if place.within != Within::Code && !path.is_file() {
            return Ok(None);
        }
        let text = self.krate.file(&path, &children);
        self.or_when_compiled(text).map(Some)
    }
}
