//! Lays out the file that will be submitted, and holds it to the judge's limits and compiler.

use std::collections::{BTreeSet, HashSet};
use std::{fmt, thread};

use anyhow::{bail, ensure, Result};
use cargo_metadata::Edition;

use crate::index::{Index, UnitId};
use crate::project::{Project, SOLUTION};
use crate::render::{notices, Renderer};
use crate::rustc::{self, Report, Rustc};
use crate::text::{layout, Tokens};
use crate::{drift, Judge};

pub struct Finisher<'a> {
    pub project: &'a Project,
    pub judge: &'a Judge,
    pub index: &'a Index<'a>,
    pub renderer: &'a Renderer<'a>,
    pub kept: &'a HashSet<UnitId>,
    pub rustc: &'a Rustc<'a>,
}

/// The error for a file that is over the judge's limit.
#[derive(Debug)]
pub struct TooLarge {
    pub size: usize,
    /// Whether a library in it has code for particular processors.
    pub has_vector_paths: bool,
    message: String,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

type Compiled = (Edition, Report);

/// The file in order, each part with the name that it goes by in messages.
struct Parts(Vec<(String, String)>);

impl Parts {
    fn text(&self) -> String {
        self.0.iter().map(|(_, text)| text.as_str()).collect()
    }
}

impl Finisher<'_> {
    /// The file and the warnings about it. The program is then at `Rustc::executable`.
    pub fn run(&self, minify: bool) -> Result<(String, Vec<String>)> {
        // Cargo, too, silences the lints of dependencies.
        let mut allowed = BTreeSet::from(["warnings".to_owned()]);
        loop {
            let parts = self.parts(&allowed, minify)?;
            let text = parts.text();
            if text.len() > self.judge.max_bytes {
                let minified = self.parts(&allowed, true)?.text().len();
                bail!(self.too_large(&parts, minified));
            }
            let (reports, drift) = self.compile(&text)?;
            let errors = reports.iter().flat_map(|(_, report)| &report.errors);
            let solution_end = parts.0[0].1.len() + parts.0[1].1.len();
            let in_libraries = errors.filter(|error| {
                error
                    .spans
                    .iter()
                    .any(|span| span.is_primary && span.byte_start as usize >= solution_end)
            });
            let denied =
                in_libraries.map(rustc::code).filter(|code| code.starts_with(char::is_lowercase));
            let before = allowed.len();
            allowed.extend(denied.map(str::to_owned));
            if allowed.len() == before {
                return Ok((text, [self.judge_reports(&reports)?, drift].concat()));
            }
        }
    }

    fn parts(&self, allowed: &BTreeSet<String>, minify: bool) -> Result<Parts> {
        let allowed = Vec::from_iter(allowed.iter().map(String::as_str)).join(", ");
        let draft = self.renderer.draft(self.kept, &format!("#[allow({allowed})]"));
        let libraries: Vec<_> =
            draft.crates[1..].iter().map(|(id, _)| &self.index.crates[*id]).collect();
        let header = notices::header(self.project, self.renderer.edition, &libraries);
        let mut parts = vec![("header".to_owned(), header)];
        for (id, bytes) in draft.crates {
            let text = &draft.text[bytes];
            parts.push(if id == SOLUTION {
                ("the solution".to_owned(), format!("{}\n", text.trim_end()))
            } else {
                let lay_out = if minify { layout::minified } else { layout::indented };
                let text = lay_out(&Tokens::new(text.to_owned())?);
                (self.index.crates[id].package.name.to_string(), format!("\n{text}"))
            });
        }
        parts.push(("licences".to_owned(), notices::licences(&libraries)));
        Ok(Parts(parts))
    }

    fn too_large(&self, parts: &Parts, minified: usize) -> TooLarge {
        let (size, limit) = (parts.text().len(), self.judge.max_bytes);
        let mut message = format!("the bundle is {size} bytes, over the limit of {limit}:\n");
        let mut sizes: Vec<_> = parts.0.iter().map(|(name, text)| (text.len(), name)).collect();
        sizes.sort_by(|a, b| b.cmp(a));
        for (size, name) in sizes.into_iter().filter(|(size, _)| *size > 0) {
            message += &format!("{size:>9}  {name}\n");
        }
        message += &if minified <= limit {
            format!("With `--minify` it fits, in {minified} bytes.")
        } else {
            "It does not fit with `--minify` either. Use less, or a `--judge` that takes more."
                .into()
        };
        let has_vector_paths = parts.0[2..].iter().any(|(_, text)| text.contains("target_arch"));
        TooLarge { size, has_vector_paths, message }
    }

    /// Builds the file in its edition. Meanwhile checks it in the judge's others, and for drift.
    fn compile(&self, text: &str) -> Result<(Vec<Compiled>, Vec<String>)> {
        let (rustc, own) = (self.rustc, self.renderer.edition);
        thread::scope(|scope| {
            let build = scope.spawn(|| rustc.build(text, own));
            let mut reports = Vec::new();
            for &other in self.judge.editions.iter().filter(|&&edition| edition != own) {
                reports.push((other, rustc.check(text, other, &[])?));
            }
            let drift = drift::warnings(self.index, self.kept, rustc, own)?;
            reports.insert(0, (own, build.join().expect("running rustc does not panic")?));
            Ok((reports, drift))
        })
    }

    fn judge_reports(&self, reports: &[Compiled]) -> Result<Vec<String>> {
        let (mut warnings, own) = (Vec::new(), self.renderer.edition);
        for (edition, report) in reports.iter().filter(|(_, report)| !report.errors.is_empty()) {
            ensure!(
                *edition != own && !self.judge.all_editions,
                "the bundle does not compile in edition {edition}:\n{}",
                report.complaint()
            );
            let cause = &report.errors[0].message;
            warnings.push(format!("submit it as edition {own}; in {edition} it fails: {cause}"));
        }
        Ok(warnings)
    }
}
