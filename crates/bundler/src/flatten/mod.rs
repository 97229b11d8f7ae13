//! Makes one text of a crate's files, with features and `cfg(test)` resolved.

mod attributes;
pub mod cfg;
mod include;
mod modules;
mod old_syntax;

use std::collections::{HashMap, HashSet};
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure, Context, Result};
use cargo_metadata::Edition;

use self::attributes::Outcome;
use self::cfg::Truth;
use crate::text::{layout, Edits, Tokens};
use crate::Judge;

/// What Cargo tells the compiler about one crate.
pub struct Settings {
    pub edition: Edition,
    /// Features and a build script's options, as `name` or `name="value"`.
    pub options: HashSet<String>,
    pub variables: HashMap<String, String>,
    pub cuts: Cuts,
}

/// The code that a library does without.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Cuts {
    /// What no judge needs: its panics' messages, and all under `cfg(not(cart_terse))`.
    pub is_terse: bool,
    /// What is written for a particular processor.
    pub is_portable: bool,
}

/// The text of the crate whose root is `root`, and the files that went into it.
/// A solution keeps its comments; a library loses them.
pub fn flatten(
    root: &Path,
    settings: &Settings,
    is_solution: bool,
) -> Result<(String, Vec<PathBuf>)> {
    let mut krate = Flattener { settings, is_solution, files: Vec::new(), size: 0, depth: 0 };
    Ok((krate.file(root, &root.with_file_name(""))?, krate.files))
}

/// More code than this could not be pruned in the time that a contestant has.
const MAX_CRATE_BYTES: usize = 1_500_000;

struct Flattener<'a> {
    settings: &'a Settings,
    is_solution: bool,
    files: Vec<PathBuf>,
    /// The bytes of code read so far.
    size: usize,
    depth: usize,
}

impl Flattener<'_> {
    /// `children` is the folder that holds the files of this file's modules.
    fn file(&mut self, path: &Path, children: &Path) -> Result<String> {
        const MAX_DEPTH: usize = 64;
        ensure!(self.depth < MAX_DEPTH, "{} includes itself", path.display());
        let (tokens, tree) =
            self.read(path).with_context(|| format!("cannot read {}", path.display()))?;
        self.size += tokens.text.len();
        ensure!(!self.is_full(), "it has over {MAX_CRATE_BYTES} bytes of code, too many to inline");
        let nodes = match tree {
            Ok(tree) => attributes::removable_nodes(&tokens, &tree),
            // A file that `include!` names may be an expression.
            Err(_) if syn::parse_str::<syn::Expr>(&tokens.text).is_ok() => HashMap::new(),
            Err(error) => {
                let line = tokens.text.lines().nth(error.span().start().line.saturating_sub(1));
                bail!("{}: {error} in `{}`", path.display(), line.unwrap_or_default().trim());
            }
        };
        let mut inner = Flattener { files: vec![path.to_owned()], depth: self.depth + 1, ..*self };
        let mut file =
            File { krate: &mut inner, path, tokens: &tokens, nodes, edits: Edits::default() };
        let walked =
            file.walk(0..tokens.len(), Place { children, is_inline: false, within: Within::Code });
        let text = file.edits.apply(&tokens.text);
        self.files.append(&mut inner.files);
        self.size = inner.size;
        walked.map(|()| text)
    }

    fn is_full(&self) -> bool {
        !self.is_solution && self.size > MAX_CRATE_BYTES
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
        if self.settings.edition < Edition::E2021 {
            text = old_syntax::respelled(&Tokens::new(text)?, self.settings.edition);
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
        } else if name == "cart_terse" && !self.is_solution {
            Some(self.settings.cuts.is_terse)
        } else if name == "target_arch" && self.settings.cuts.is_portable {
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
    within: Within,
}

#[derive(Clone, Copy, PartialEq)]
enum Within {
    Code,
    /// A macro's arguments or pattern, where the shape of an attribute may be matched on.
    Macro,
    /// What an arm of a library's macro writes.
    Arm,
    /// A `$( .. )*` there, which must not lose its variables.
    Repetition,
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

    /// Puts off an error until the compiler meets this code, which pruning or `cfg` may remove.
    fn or_when_compiled(&self, code: Result<String>) -> Result<String> {
        match code {
            Err(error) if !self.krate.is_full() => {
                Ok(format!("compile_error!{{{:?}}}", format!("{error:#}")))
            }
            code => code,
        }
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
            } else if tokens.at(index) == "$"
                && tokens.at(index + 1) == "("
                && place.within == Within::Arm
            {
                self.walk(tokens.inside(index + 1), Place { within: Within::Repetition, ..place })?;
                index = tokens.skip(index + 1);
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
            let is_fixed = || place.within != Within::Macro && !self.has_variables(whole.clone());
            if place.within != Within::Code
                && !(texts.is_empty() && !outcome.removes_node && is_fixed())
            {
                self.attribute_in_macro(open);
            } else if texts.is_empty() {
                self.edits.delete(tokens, whole);
            } else {
                self.edits.replace(tokens.bytes(whole), texts.join(" "));
            }
            all.contents.extend(outcome.contents);
            all.removes_node |= outcome.removes_node;
            all.paths.extend(outcome.paths);
        }
        let node = match place.within {
            _ if !all.removes_node => None,
            Within::Code => self.nodes.get(&start).cloned(),
            Within::Macro => None,
            within => attributes::item_end(tokens, next)
                .filter(|&end| within == Within::Arm || !self.has_variables(start..end))
                .map(|end| tokens.bytes(start..end)),
        };
        if let Some(bytes) = node {
            self.edits.delete_bytes(&tokens.text, bytes.clone());
            while next < tokens.len() && tokens.bytes_at(next).start < bytes.end {
                next += 1;
            }
            return (next, Outcome::default());
        }
        (next, all)
    }

    fn has_variables(&self, mut range: Range<usize>) -> bool {
        range.any(|at| self.tokens.at(at) == "$")
    }

    fn macro_call(&mut self, name: usize, open: usize, place: Place) -> Result<usize> {
        let tokens = self.tokens;
        let mut end = tokens.skip(open);
        let is_from_std = tokens.before(name) == "::";
        if is_from_std && !matches!(tokens.before(name - 1), "std" | "core") {
            self.walk(tokens.inside(open), Place { within: Within::Macro, ..place })?;
        } else if tokens.at(name) == "macro_rules"
            && place.within == Within::Code
            && !self.krate.is_solution
        {
            for part in tokens.top_level(tokens.inside(open)) {
                let within = if tokens.before(part) == "=>" { Within::Arm } else { Within::Macro };
                self.walk(tokens.inside(part), Place { within, ..place })?;
            }
        } else if tokens.at(name) == "cfg" {
            self.simplify_predicate(open);
        } else if tokens.at(name) == "stringify" {
            // Its arguments are text.
        } else if let Some(expansion) = self.expand_builtin(name).transpose() {
            let expansion = self.or_when_compiled(expansion)?;
            let mut start = if is_from_std { name - 2 } else { name };
            start -= usize::from(tokens.before(start) == "::");
            end += usize::from(tokens.at(name) == "include" && tokens.at(end) == ";");
            self.edits.replace(tokens.bytes(start..end), expansion);
        } else {
            self.walk(tokens.inside(open), Place { within: Within::Macro, ..place })?;
        }
        Ok(end)
    }
}
