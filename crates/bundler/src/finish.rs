//! Lays out the file that will be submitted, and holds it to the judge's limits and compiler.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::{fmt, thread};

use anyhow::{bail, ensure, Result};
use cargo_metadata::Edition;

use crate::blame::Blame;
use crate::project::{CrateId, Project, SOLUTION};
use crate::prune::{bare_size, Reach, SLACK_WHEN_CHECKED};
use crate::render::{notices, Renderer};
use crate::rustc::{self, Report, Rustc};
use crate::text::layout::Layout;
use crate::{drift, editions, Judge, Options};

pub struct Finisher<'a> {
    pub project: &'a Project,
    pub judge: &'a Judge,
    pub renderer: &'a Renderer<'a>,
    pub reach: &'a Reach,
    pub rustc: &'a Rustc<'a>,
}

/// The error for a file that is over the judge's limit.
#[derive(Debug)]
pub struct TooLarge {
    pub size: usize,
    /// Whether it is worth trying without the libraries' code for particular processors.
    pub may_fit_portable: bool,
    message: String,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

pub struct Finished {
    pub source: String,
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
}

type Compiled = (Edition, Report);

/// The file in order.
struct Parts(Vec<Part>);

struct Part {
    /// What messages call it.
    name: String,
    library: Option<CrateId>,
    text: String,
}

impl Parts {
    fn text(&self) -> String {
        self.0.iter().map(|part| part.text.as_str()).collect()
    }

    fn is_in_library(&self, offset: usize) -> bool {
        let mut end = 0;
        let part = self.0.iter().find(|part| {
            end += part.text.len();
            offset < end
        });
        part.is_some_and(|part| part.library.is_some())
    }
}

impl Finisher<'_> {
    /// The program is then at `Rustc::executable`. `gave_up` tells if pruning did.
    pub fn run(&self, options: &Options, gave_up: Option<String>) -> Result<Finished> {
        // Cargo, too, silences the lints of dependencies.
        let mut allowed = BTreeSet::from(["warnings".to_owned()]);
        loop {
            let (parts, layout) = self.fitting(&allowed, options).map_err(|mut error| {
                if let (Some(error), Some(what)) = (error.downcast_mut::<TooLarge>(), &gave_up) {
                    error.message += &format!("\nNote that {what}.");
                }
                error
            })?;
            let (reports, mut finished) = self.compile(&parts.text())?;
            let errors = reports.iter().flat_map(|(_, report)| &report.errors);
            let in_libraries = errors.filter(|error| {
                let mut spans = error.spans.iter().filter(|span| span.is_primary);
                spans.any(|span| parts.is_in_library(span.byte_start as usize))
            });
            let denied =
                in_libraries.map(rustc::code).filter(|code| code.starts_with(char::is_lowercase));
            let before = allowed.len();
            allowed.extend(denied.map(str::to_owned));
            if allowed.len() == before {
                finished.warnings.extend(self.judge_reports(&reports)?.into_iter().chain(gave_up));
                let note = match layout {
                    Layout::Unindented => Some("the libraries lose their indentation, to fit"),
                    Layout::Minified if !options.minify => {
                        Some("the libraries lose most spaces and line breaks, to fit")
                    }
                    Layout::Lettered => Some("the libraries' variables lose their names, to fit"),
                    Layout::Indented | Layout::Minified => None,
                };
                finished.notes.extend(note.map(str::to_owned));
                return Ok(finished);
            }
        }
    }

    /// The roomiest layout that fits, of those that the options allow.
    fn fitting(&self, allowed: &BTreeSet<String>, options: &Options) -> Result<(Parts, Layout)> {
        let layouts: &[Layout] = match options.minify {
            true => &[Layout::Minified, Layout::Lettered],
            false => &[Layout::Indented, Layout::Unindented, Layout::Minified],
        };
        let mut parts = Parts(Vec::new());
        for &layout in layouts {
            parts = self.parts(allowed, layout)?;
            if parts.text().len() <= self.judge.max_bytes {
                return Ok((parts, layout));
            }
        }
        let minified = self.parts(allowed, Layout::Lettered)?.text().len();
        bail!(self.too_large(&parts, minified))
    }

    fn parts(&self, allowed: &BTreeSet<String>, layout: Layout) -> Result<Parts> {
        let allowed = Vec::from_iter(allowed.iter().map(String::as_str)).join(", ");
        let draft = self.renderer.draft(&self.reach.kept, &format!("#[allow({allowed})]"));
        let crates = self.renderer.index.crates;
        let ids = draft.crates.iter().map(|(id, _)| *id).filter(|&id| id != SOLUTION);
        let libraries: Vec<_> = ids.map(|id| &crates[id]).collect();
        let is_below = draft.crates.last().is_some_and(|(id, _)| *id != SOLUTION);
        let own = |name: &str, text: String| Part { name: name.to_owned(), library: None, text };
        let header = notices::header(self.project, self.renderer.edition, &libraries, is_below);
        let mut parts = vec![own("header", header)];
        for (id, bytes) in draft.crates {
            let margin = if bytes.start == 0 { "" } else { "\n" };
            let text = &draft.text[bytes];
            parts.push(if id == SOLUTION {
                own("the solution", format!("{margin}{}\n", text.trim_end()))
            } else {
                let text = format!("{margin}{}", layout.apply(text.to_owned())?);
                Part { name: crates[id].package.name.to_string(), library: Some(id), text }
            });
        }
        parts.push(own("licences", notices::licences(&libraries)));
        Ok(Parts(parts))
    }

    fn too_large(&self, parts: &Parts, minified: usize) -> TooLarge {
        let (size, limit) = (parts.text().len(), self.judge.max_bytes);
        let mut message = format!("the bundle is {size} bytes, over the limit of {limit}:\n");
        let mut by_size: Vec<_> = parts.0.iter().filter(|part| !part.text.is_empty()).collect();
        by_size.sort_by_key(|part| Reverse(part.text.len()));
        for part in &by_size {
            message += &format!("{:>9}  {}\n", part.text.len(), part.name);
        }
        let Self { project, judge, reach, renderer: &Renderer { index, .. }, .. } = *self;
        if minified <= limit {
            message += "With `--minify` it fits.";
        } else {
            message += "It does not fit with `--minify` either.";
            if let Some(largest) = by_size[0].library {
                let blame = Blame { project, judge, index, reach };
                message += &format!("\n{}", blame.library((index.roots[largest], 0)));
            }
        }
        let takers = Judge::all().iter().filter(|judge| size <= judge.max_bytes);
        let takers = Vec::from_iter(takers.map(Judge::name)).join(", ");
        // With crates yet unread, the whole may be far larger.
        if !takers.is_empty() && reach.unread.is_empty() {
            message += &format!("\nThese judges take a file of this size: {takers}.");
        }
        let mut libraries = parts.0.iter().filter(|part| part.library.is_some());
        let may_fit_portable = libraries.any(|part| part.text.contains("target_arch"))
            && bare_size(index, reach) <= SLACK_WHEN_CHECKED * limit;
        TooLarge { size, may_fit_portable, message }
    }

    /// Builds the file in its edition. Meanwhile checks it in the judge's others, and for drift.
    fn compile(&self, text: &str) -> Result<(Vec<Compiled>, Finished)> {
        let Self { project, judge, renderer, rustc, reach: Reach { kept, .. } } = *self;
        let own = renderer.edition;
        thread::scope(|scope| {
            let build = scope.spawn(|| rustc.build(text, own));
            let mut reports = Vec::new();
            for &other in judge.editions.iter().filter(|&&edition| edition != own) {
                reports.push((other, rustc.check(text, other, &[])?));
            }
            let possible = if judge.all_editions { &judge.editions[..] } else { &[own] };
            let mut in_code = editions::warnings(project, renderer, kept, rustc, possible)?;
            in_code.extend(drift::in_code(project, renderer, kept));
            let mut warnings = drift::of_running_code(renderer.index, in_code);
            warnings.extend(drift::in_profile(project));
            let mut notes = Vec::new();
            if let Some(version) = &judge.rust {
                match drift::too_new(project, renderer, kept, rustc, version) {
                    Some(calls) => warnings.extend(calls),
                    None => notes.push(format!(
                        "Clippy does not run here, so calls too new for the judge's Rust {version} \
                         go unnoticed"
                    )),
                }
            }
            reports.insert(0, (own, build.join().expect("running rustc does not panic")?));
            Ok((reports, Finished { source: text.to_owned(), warnings, notes }))
        })
    }

    fn judge_reports(&self, reports: &[Compiled]) -> Result<Vec<String>> {
        let (mut warnings, own) = (Vec::new(), self.renderer.edition);
        for (edition, report) in reports.iter().filter(|(_, report)| !report.errors.is_empty()) {
            ensure!(
                *edition != own && (!self.judge.all_editions || *edition == Edition::E2015),
                "the bundle does not compile in edition {edition}:\n{}",
                report.complaint()
            );
            let cause = &report.errors[0].message;
            warnings.push(format!("submit it as edition {own}; in {edition} it fails: {cause}"));
        }
        Ok(warnings)
    }
}
