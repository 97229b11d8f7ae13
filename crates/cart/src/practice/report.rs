//! The results of `cart test`: lines as they come, or JSON at the end.

use std::io::{self, Write};

use anyhow::Result;
use runner::{Evidence, Outcome, Rules, Verdict};
use serde::Serialize;

use super::options::{describe, megabytes};
use crate::terminal::{one_line, printable, style_of, BOLD, DIM};
use crate::verdict;

/// What a case's output was held against.
#[derive(Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reference {
    Expected,
    Solver,
    Checker,
    #[default]
    Nothing,
}

#[derive(Default, Serialize)]
struct Row {
    problem: Option<String>,
    case: Option<String>,
    verdict: String,
    time_seconds: Option<f64>,
    peak_memory_bytes: Option<u64>,
    compared_with: Reference,
    detail: String,
    input: Option<String>,
    expected: Option<String>,
    output: Option<String>,
    stderr: Option<String>,
    hint: Option<String>,
}

pub struct Report {
    json: bool,
    problem: Option<String>,
    rows: Vec<Row>,
    accepted: usize,
}

impl Report {
    pub fn new(json: bool) -> Self {
        Self { json, problem: None, rows: Vec::new(), accepted: 0 }
    }

    /// Starts on the problem `id`, or on cases that are nobody's.
    pub fn start(&mut self, id: Option<&str>, rules: &Rules) -> Result<()> {
        self.problem = id.map(str::to_owned);
        let name = one_line(id.unwrap_or("cases"));
        self.print(&format!("{BOLD}{name}{BOLD:#}  {DIM}{}{DIM:#}", describe(rules)))
    }

    pub fn case(
        &mut self,
        name: &str,
        outcome: &Outcome,
        compared_with: Reference,
        evidence: Option<Evidence>,
    ) -> Result<()> {
        let (verdict, run) = (outcome.verdict, &outcome.run);
        let memory =
            run.peak_memory.map_or("?".to_owned(), |bytes| format!("{:.1}", megabytes(bytes)));
        let remark = match (verdict, compared_with) {
            (Verdict::Accepted, Reference::Nothing) => "  (limits only: the output is not checked)",
            (Verdict::Accepted | Verdict::WrongAnswer, Reference::Solver) => {
                "  (compared with the problem's solver)"
            }
            (Verdict::Accepted | Verdict::WrongAnswer, Reference::Checker) => {
                "  (by the checker alone)"
            }
            _ => "",
        };
        let figures =
            format!("{:>5} ms {memory:>6} MB  {}{remark}", run.time.as_millis(), one_line(name));
        let mut row = Row {
            case: Some(name.to_owned()),
            time_seconds: Some(run.time.as_secs_f64()),
            peak_memory_bytes: run.peak_memory,
            compared_with,
            ..self.bare_row(verdict, outcome.detail.clone())
        };
        let mut words = verdict::reason(outcome).to_owned();
        if let Some(evidence) = evidence {
            words += &format!("\n{}", verdict::sections(&evidence));
            row.input = Some(evidence.input);
            row.expected = evidence.expected;
            row.output = Some(evidence.output);
            row.stderr = Some(evidence.stderr);
            row.hint = evidence.hint;
        }
        self.add(verdict, &figures, &words, row)
    }

    /// A verdict with no run behind it.
    pub fn failure(&mut self, verdict: Verdict, detail: String) -> Result<()> {
        let summary =
            if verdict == Verdict::CompileError { "does not build" } else { "not judged" };
        self.add(verdict, summary, &detail, self.bare_row(verdict, detail.clone()))
    }

    pub fn has_verdict_of_checker(&self) -> bool {
        let failure = Verdict::JudgeFailure.to_string();
        self.rows
            .iter()
            .any(|row| row.compared_with == Reference::Checker && row.verdict != failure)
    }

    /// Says whether there were cases and all were accepted.
    pub fn finish(&self) -> Result<bool> {
        let passed = self.accepted > 0 && self.accepted == self.rows.len();
        self.print(&format!("{} of {} accepted", self.accepted, self.rows.len()))?;
        if self.json {
            let document = serde_json::json!({ "accepted": passed, "cases": self.rows });
            writeln!(io::stdout(), "{document:#}")?;
        }
        Ok(passed)
    }

    fn bare_row(&self, verdict: Verdict, detail: String) -> Row {
        Row {
            problem: self.problem.clone(),
            verdict: verdict.to_string(),
            detail,
            ..Row::default()
        }
    }

    fn add(&mut self, verdict: Verdict, summary: &str, words: &str, row: Row) -> Result<()> {
        let style = style_of(verdict);
        let mut text = format!("  {style}{verdict:<4}{style:#} {summary}");
        // The reason shares the case's line; a program's or compiler's further words go below.
        for (index, line) in printable(words).lines().enumerate() {
            text += match index {
                0 if line.is_empty() => "",
                0 => ": ",
                _ => "\n       ",
            };
            text += line;
        }
        self.accepted += usize::from(verdict == Verdict::Accepted);
        self.rows.push(row);
        self.print(&text)
    }

    fn print(&self, line: &str) -> Result<()> {
        if !self.json {
            writeln!(anstream::stdout(), "{line}")?;
        }
        Ok(())
    }
}
