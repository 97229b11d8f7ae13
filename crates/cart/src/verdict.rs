//! How a judged run is put into words.

use std::fs;
use std::path::Path;

use anyhow::Result;
use runner::{Evidence, Outcome, Rules};

use crate::terminal::printable;

/// Why a run is not accepted, without the error output that its evidence shows.
pub fn reason(outcome: &Outcome) -> &str {
    match outcome.run.fault() {
        Some(_) => outcome.detail.lines().next().unwrap_or_default(),
        None => &outcome.detail,
    }
}

/// The evidence for a case whose texts are in files, safe to print.
pub fn evidence_of(
    outcome: &Outcome,
    input: &Path,
    expected: Option<&Path>,
    rules: &Rules,
) -> Result<Evidence> {
    let expected = expected.map(fs::read).transpose()?;
    Ok(harmless(Evidence::new(outcome, &fs::read(input)?, expected.as_deref(), rules)))
}

pub fn harmless(mut evidence: Evidence) -> Evidence {
    let Evidence { input, expected, output, stderr, .. } = &mut evidence;
    for text in [input, output, stderr].into_iter().chain(expected) {
        *text = printable(text);
    }
    evidence
}

/// The texts that are worth showing, each with its title.
pub fn texts(evidence: &Evidence) -> impl Iterator<Item = (&'static str, &str)> {
    let texts = [
        ("input", Some(&evidence.input)),
        ("expected", evidence.expected.as_ref()),
        ("output", Some(&evidence.output)),
        ("stderr", Some(&evidence.stderr).filter(|text| !text.is_empty())),
    ];
    texts.into_iter().filter_map(|(title, text)| {
        Some((title, if text?.is_empty() { "(nothing)" } else { text?.as_str() }))
    })
}

/// The texts, each indented under its title, and then any hint.
pub fn sections(evidence: &Evidence) -> String {
    let sections =
        texts(evidence).map(|(title, text)| format!("{title}:\n  {}", text.replace('\n', "\n  ")));
    let hint = evidence.hint.iter().map(|hint| format!("hint: {hint}"));
    sections.chain(hint).collect::<Vec<_>>().join("\n")
}
