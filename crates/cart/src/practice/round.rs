//! One program on one problem's cases, for `cart test`.

use std::path::Path;

use anyhow::{bail, Result};
use runner::{Cases, Kit, Limits, Outcome, Program, Rules, Verdict};

use super::report::{Reference, Report};
use crate::terminal::note;
use crate::verdict::evidence_of;

pub struct Round<'a> {
    pub program: &'a Program,
    /// These outrank a case's own.
    pub rules: Rules,
    /// These hold where a case's own are silent.
    pub last_rules: &'a Rules,
    /// Whether an accepted case shows its texts too.
    pub verbose: bool,
    pub report: &'a mut Report,
}

impl Round<'_> {
    pub fn cases(&mut self, cases: &Cases) -> Result<()> {
        cases.unused().iter().for_each(|text| note(text));
        for case in cases.inputs() {
            let rules = self.rules.or(&case.rules).or(self.last_rules);
            let outcome = rules.test_found(self.program, case)?;
            let reference = match (&case.expected, &rules.checker) {
                (Ok(file), _) => (Reference::Expected, Some(file.as_path())),
                (Err(_), Some(_)) => (Reference::Checker, None),
                (Err(_), None) => (Reference::Nothing, None),
            };
            self.record(&case.name, outcome, &case.input, reference, &rules)?;
        }
        Ok(())
    }

    /// Each case is what `cart gen --size max --shape NAME` prints.
    pub fn largest(&mut self, kit: &Kit, solver: Option<&Result<Program>>) -> Result<()> {
        if let Some(Err(_)) = solver {
            note("the problem's solver does not build, so there is no output to compare with");
        }
        let solver = solver.and_then(|solver| solver.as_ref().ok());
        let rules = self.rules.or(self.last_rules);
        let scratch = tempfile::tempdir()?;
        let (input, answer) = (scratch.path().join("input"), scratch.path().join("answer"));
        for shape in kit.shapes() {
            kit.generate(shape, kit.max_size(), 1, &input)?;
            if let Some(solver) = solver {
                let run = solver.run(&input, &Limits::GENEROUS)?;
                if let Some(fault) = run.fault() {
                    bail!(
                        "the problem's solver gave no answer to compare with on {shape}: {fault}"
                    );
                }
                std::fs::write(&answer, run.stdout)?;
            }
            let expected = solver.map(|_| answer.as_path());
            let outcome = rules.test(self.program, &input, expected)?;
            let reference = solver.map_or(Reference::Nothing, |_| Reference::Solver);
            self.record(shape, outcome, &input, (reference, expected), &rules)?;
        }
        Ok(())
    }

    fn record(
        &mut self,
        name: &str,
        outcome: Outcome,
        input: &Path,
        (reference, expected): (Reference, Option<&Path>),
        rules: &Rules,
    ) -> Result<()> {
        let is_shown = self.verbose || outcome.verdict != Verdict::Accepted;
        let evidence =
            is_shown.then(|| evidence_of(&outcome, input, expected, rules)).transpose()?;
        self.report.case(name, &outcome, reference, evidence)
    }
}
