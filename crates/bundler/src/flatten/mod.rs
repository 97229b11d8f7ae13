//! Makes one text of a crate's files, with features and `cfg(test)` resolved.

mod attributes;
pub mod cfg;
mod include;

use std::collections::{HashMap, HashSet};
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Context, Result};

use self::attributes::Outcome;
use self::cfg::Truth;
use crate::text::{layout, Edits, Tokens};
use crate::Judge;

/// What Cargo tells the compiler about one crate.
#[derive(Default)]
pub struct Settings {
    /// Features and a build script's options, as `name` or `name="value"`.
    pub options: HashSet<String>,
    pub variables: HashMap<String, String>,
    /// Whether to leave out what is written for a particular processor.
    pub is_portable: bool,
}

/// The text of the crate whose root is `root`, and the files that went into it.
/// A solution keeps its comments; a library loses them.
pub fn flatten(
    root: &Path,
    settings: &Settings,
    is_solution: bool,
) -> Result<(String, Vec<PathBuf>)> {
    let mut krate = Flattener { settings, is_solution, files: Vec::new(), depth: 0 };
    Ok((krate.file(root, &root.with_file_name(""))?, krate.files))
}

struct Flattener<'a> {
    settings: &'a Settings,
    is_solution: bool,
    files: Vec<PathBuf>,
    depth: usize,
}

impl Flattener<'_> {
    /// `children` is the folder that holds the files of this file's modules.
    fn file(&mut self, path: &Path, children: &Path) -> Result<String> {
        const MAX_DEPTH: usize = 64;
        ensure!(self.depth < MAX_DEPTH, "{} includes itself", path.display());
        let (tokens, tree) =
            self.read(path).with_context(|| format!("cannot read {}", path.display()))?;
        // A file that `include!` names may be an expression; errors are the compiler's to report.
        let nodes = tree.map(|tree| attributes::removable_nodes(&tokens, &tree));
        let mut inner = Flattener { files: vec![path.to_owned()], depth: self.depth + 1, ..*self };
        let mut file = File {
            krate: &mut inner,
            path,
            tokens: &tokens,
            nodes: nodes.unwrap_or_default(),
            edits: Edits::default(),
        };
        file.walk(0..tokens.len(), Place { children, is_inline: false, in_macro: false })?;
        let text = file.edits.apply(&tokens.text);
        self.files.append(&mut inner.files);
        Ok(text)
    }

    fn read(&self, path: &Path) -> Result<(Tokens, syn::Result<syn::File>)> {
        // The compiler, too, drops a byte order mark and a `#!` line, and reads CRLF as LF.
        let mut text =
            fs::read_to_string(path)?.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        if text.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('[')) {
            text.drain(..text.find('\n').unwrap_or(text.len()));
        }
        if !self.is_solution {
            text = layout::without_comments(&Tokens::new(text)?);
        }
        Tokens::parse(text)
    }

    fn option(&self, option: &str) -> Option<bool> {
        let name = option.split('=').next().unwrap_or(option);
        let is_the_judges = name.starts_with("target_")
            || matches!(name, "unix" | "windows" | "debug_assertions" | "panic")
            || Judge::any_sets_cfg(name);
        if self.settings.options.contains(option) {
            Some(true)
        } else if name == "target_arch" && self.settings.is_portable {
            Some(false)
        } else if is_the_judges || self.is_solution && !matches!(name, "feature" | "test") {
            None
        } else {
            Some(false)
        }
    }
}

#[derive(Clone, Copy)]
struct Place<'a> {
    children: &'a Path,
    /// Within `mod name { .. }`.
    is_inline: bool,
    in_macro: bool,
}

struct File<'a, 'b> {
    krate: &'a mut Flattener<'b>,
    path: &'a Path,
    tokens: &'a Tokens,
    nodes: HashMap<usize, Range<usize>>,
    edits: Edits,
}

impl File<'_, '_> {
    fn truth(&self, predicate: Range<usize>) -> Truth {
        cfg::evaluate(self.tokens, predicate, &|option| self.krate.option(option))
    }

    fn walk(&mut self, range: Range<usize>, place: Place) -> Result<()> {
        let tokens = self.tokens;
        let mut index = range.start;
        // Of the item that is being read.
        let mut attributes = Outcome::default();
        while index < range.end {
            if tokens.attribute(index).is_some() {
                (index, attributes) = self.attribute_run(index, place);
            } else if tokens.at(index) == "mod" && tokens.is_word(index + 1) {
                self.module(index + 1, &std::mem::take(&mut attributes), place)?;
                index = tokens.skip(index + 2);
            } else if let Some(open) = tokens.macro_body(index) {
                index = self.macro_call(index, open, place)?;
            } else {
                if matches!(tokens.at(index), ";" | "{") {
                    attributes = Outcome::default();
                }
                index += 1;
            }
        }
        Ok(())
    }

    /// Handles the attributes that start at `start`, and tells where to read on.
    fn attribute_run(&mut self, start: usize, place: Place) -> (usize, Outcome) {
        let tokens = self.tokens;
        let mut all = Outcome::default();
        let mut next = start;
        for open in tokens.attributes(start) {
            let whole = next..tokens.skip(open);
            next = whole.end;
            let mut outcome = Outcome::default();
            self.attribute(tokens.inside(open), &mut outcome);
            let prefix = tokens.source(whole.start..open);
            let texts: Vec<_> = outcome.contents.iter().map(|c| format!("{prefix}[{c}]")).collect();
            if place.in_macro {
                self.attribute_in_macro(open);
            } else if texts.is_empty() {
                self.edits.delete(tokens, whole);
            } else {
                self.edits.replace(tokens.bytes(whole), texts.join(" "));
            }
            all.contents.extend(outcome.contents);
            all.removes_node |= outcome.removes_node;
            all.path = all.path.or(outcome.path);
        }
        if let Some(bytes) = self.nodes.get(&start).filter(|_| all.removes_node) {
            self.edits.delete_bytes(&tokens.text, bytes.clone());
            while next < tokens.len() && tokens.bytes_at(next).start < bytes.end {
                next += 1;
            }
            return (next, Outcome::default());
        }
        (next, all)
    }

    fn macro_call(&mut self, name: usize, open: usize, place: Place) -> Result<usize> {
        let tokens = self.tokens;
        let mut end = tokens.skip(open);
        let is_from_std = tokens.before(name) == "::";
        if is_from_std && !matches!(tokens.before(name - 1), "std" | "core") {
            self.walk(tokens.inside(open), Place { in_macro: true, ..place })?;
        } else if tokens.at(name) == "cfg" {
            self.simplify_predicate(open);
        } else if let Some(expansion) = self.expand_builtin(name)? {
            let mut start = if is_from_std { name - 2 } else { name };
            start -= usize::from(tokens.before(start) == "::");
            end += usize::from(tokens.at(name) == "include" && tokens.at(end) == ";");
            self.edits.replace(tokens.bytes(start..end), expansion);
        } else {
            self.walk(tokens.inside(open), Place { in_macro: true, ..place })?;
        }
        Ok(end)
    }

    fn module(&mut self, name_at: usize, attributes: &Outcome, place: Place) -> Result<()> {
        let (name, body) = (self.tokens.name(name_at), name_at + 1);
        let own_folder = self.path.with_file_name("");
        let base = if place.is_inline { place.children } else { &own_folder };
        let named = attributes.path.as_ref().map(|path| base.join(path));
        let folder = place.children.join(name);
        if self.tokens.at(body) != ";" {
            let children = &named.unwrap_or(folder);
            return self
                .walk(self.tokens.inside(body), Place { children, is_inline: true, ..place });
        }
        if attributes.contents.iter().any(|a| a.starts_with("cfg_attr") && a.contains(", path")) {
            bail!(
                "{}: the file of `mod {name}` depends on the target; declare the module once for \
                 each file, with `#[cfg(..)]` and `#[path = ..]`",
                self.path.display()
            );
        }
        let (path, children) = match named {
            Some(path) => (path.clone(), path.with_file_name("")),
            None if folder.join("mod.rs").is_file() => (folder.join("mod.rs"), folder),
            None => (place.children.join(format!("{name}.rs")), folder),
        };
        // The compiler does not look for the file of a module that it leaves out.
        let may_be_absent =
            place.in_macro || attributes.contents.iter().any(|a| a.starts_with("cfg("));
        if path.is_file() || !may_be_absent {
            let text = self.krate.file(&path, &children)?;
            self.edits.replace(self.tokens.bytes_at(body), format!(" {{\n{}\n}}", text.trim()));
        }
        Ok(())
    }
}
