//! Lays out the file that will be submitted, and holds it to the judge's limits and compiler.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::thread;

use anyhow::{bail, ensure, Result};
use cargo_metadata::Edition;

use crate::blame::Blame;
use crate::project::{CrateId, Extern, Project, SOLUTION};
use crate::prune::{bare_size, Reach, SLACK_WHEN_CHECKED};
use crate::render::{notices, Draft, Renderer};
use crate::rustc::{self, Report, Rustc};
use crate::size::{Plan, Sent, Size, TooLarge};
use crate::text::layout::Layout;
use crate::text::{panics, Tokens};
use crate::{drift, editions, Judge, Options};

pub struct Finisher<'a> {
    pub project: &'a Project,
    pub judge: &'a Judge,
    pub renderer: &'a Renderer<'a>,
    pub reach: &'a Reach,
    pub rustc: &'a Rustc<'a>,
    pub plan: Plan,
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
            let Some((parts, layout)) = self.fitting(&allowed)? else {
                let mut error = self.too_large(&allowed, options)?;
                error.message.extend(gave_up.map(|what| format!("\nNote that {what}.")));
                bail!(error);
            };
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
                self.tell_what_is_lost(&mut finished, options, layout);
                return Ok(finished);
            }
        }
    }

    /// The roomiest of the plan's layouts that fits.
    fn fitting(&self, allowed: &BTreeSet<String>) -> Result<Option<(Parts, Layout)>> {
        for &layout in self.plan.layouts {
            let parts = self.parts(allowed, layout)?;
            if Size::of(&parts.text()).when(self.plan.sent) <= self.judge.max_bytes {
                return Ok(Some((parts, layout)));
            }
        }
        Ok(None)
    }

    fn tell_what_is_lost(&self, finished: &mut Finished, options: &Options, layout: Layout) {
        let Finished { source, warnings, notes } = finished;
        let terse =
            "the libraries lose what no judge needs, such as explanations of bad input, to fit";
        notes.extend(self.plan.cuts.is_terse.then(|| terse.to_owned()));
        let note = match layout {
            Layout::Unindented => Some("the libraries lose their indentation, to fit"),
            Layout::Minified if !options.minify => {
                Some("the libraries lose most spaces and line breaks, to fit")
            }
            Layout::Lettered => Some("the libraries' variables lose their names, to fit"),
            Layout::Indented | Layout::Minified => None,
        };
        notes.extend(note.map(str::to_owned));
        if matches!(layout, Layout::Minified | Layout::Lettered) {
            warnings.extend(self.judge.rule_on_minifying());
        }
        let (pasted, limit) = (Size::of(source).when(Sent::Pasted), self.judge.max_bytes);
        if pasted > limit {
            warnings.push(format!(
                "upload the file: pasted into a form, which sends line breaks as CRLF, it is \
                 {pasted} bytes, over the limit of {limit}"
            ));
        }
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
        let is_terse =
            self.plan.cuts.is_terse && !panics::may_matter(&Tokens::new(draft.text.clone())?);
        for (id, bytes) in draft.crates.iter().cloned() {
            let margin = if bytes.start == 0 { "" } else { "\n" };
            let text = &draft.text[bytes];
            parts.push(if id == SOLUTION {
                own("the solution", format!("{margin}{}\n", text.trim_end()))
            } else {
                let text = if is_terse { &panics::unexplained(text)? } else { text };
                let text = format!("{margin}{}", self.laid_out(&draft, id, text, layout)?);
                Part { name: crates[id].package.name.to_string(), library: Some(id), text }
            });
        }
        parts.push(own("licences", notices::licences(&libraries)));
        Ok(Parts(parts))
    }

    fn laid_out(&self, draft: &Draft, id: CrateId, text: &str, layout: Layout) -> Result<String> {
        let index = self.renderer.index;
        if layout != Layout::Lettered {
            return layout.apply(text, &[]);
        }
        let used = index.dependencies(id);
        // What names the judge's own crates define cannot be known here.
        let is_unknown = |target: &Extern| matches!(target, Extern::Installed(name) if name != "std" && name != "core");
        if used.keys().flat_map(|&id| index.crates[id].externs.values()).any(is_unknown) {
            return Layout::Minified.apply(text, &[]);
        }
        let others =
            draft.crates.iter().filter(|(other, _)| *other != id && used.contains_key(other));
        layout.apply(text, &Vec::from_iter(others.map(|(_, bytes)| &draft.text[bytes.clone()])))
    }

    fn too_large(&self, allowed: &BTreeSet<String>, options: &Options) -> Result<TooLarge> {
        let Self { project, judge, reach, renderer: &Renderer { index, .. }, .. } = *self;
        let all = Layout::ALL.iter().map(|&layout| self.parts(allowed, layout));
        let all: Vec<_> = all.collect::<Result<_>>()?;
        let sizes = Vec::from_iter(all.iter().map(|parts| Size::of(&parts.text())));
        let shown = if options.minify { Layout::Lettered } else { Layout::Minified } as usize;
        let (parts, size, limit) = (&all[shown].0, sizes[shown], judge.max_bytes);

        let bytes = size.when(Sent::Uploaded);
        let mut message = format!("the bundle is {bytes} bytes, over the limit of {limit}:\n");
        let mut by_size: Vec<_> = parts.iter().filter(|part| !part.text.is_empty()).collect();
        by_size.sort_by_key(|part| Reverse(part.text.len()));
        for part in &by_size {
            message += &format!("{:>9}  {}\n", part.text.len(), part.name);
        }
        message += &Blame { project, judge, index, reach }.largest();
        if sizes[Layout::Lettered as usize].when(Sent::Uploaded) <= limit {
            let rule = judge.rule_on_minifying().map(|rule| format!(", but {rule}"));
            message += &format!("With `--minify` it fits{}.", rule.unwrap_or_default());
        } else {
            message += "It does not fit with `--minify` either.";
        }
        let takers = Judge::all().iter().filter(|judge| size.when(Sent::Pasted) <= judge.max_bytes);
        let takers = Vec::from_iter(takers.map(Judge::name)).join(", ");
        // With crates yet unread, the whole may be far larger.
        if !takers.is_empty() && reach.unread.is_empty() {
            message += &format!("\nThese judges take a file of this size: {takers}.");
        }
        let mut libraries = parts.iter().filter(|part| part.library.is_some());
        let has_vector_paths = libraries.any(|part| part.text.contains("target_arch"));
        let is_hopeless = bare_size(index, reach) > SLACK_WHEN_CHECKED * limit;
        Ok(TooLarge { sizes, has_vector_paths, is_hopeless, message })
    }

    /// Builds the file in its edition. Meanwhile checks it in the judge's others, and for drift.
    fn compile(&self, text: &str) -> Result<(Vec<Compiled>, Finished)> {
        let Self { project, judge, renderer, rustc, reach: Reach { kept, .. }, .. } = *self;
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
