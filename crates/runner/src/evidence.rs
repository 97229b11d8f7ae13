//! What a person needs to see of a run to find the bug.

use serde::Serialize;

use crate::compare::{Difference, Piece};
use crate::excerpt::excerpt;
use crate::rules::Rules;
use crate::text;
use crate::verdict::{Outcome, Verdict};

/// A case's texts, each clipped to a few lines. The outputs are clipped around their difference.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Evidence {
    /// The start of the input.
    pub input: String,
    /// The expected output, if there is one.
    pub expected: Option<String>,
    /// The program's output.
    pub output: String,
    /// Its error output, control characters and all.
    pub stderr: String,
    /// For a wrong answer that is nearly right, a sentence on the option that accepts it.
    pub hint: Option<String>,
}

impl Evidence {
    /// The evidence for an `outcome` that was judged by `rules`.
    pub fn new(outcome: &Outcome, input: &[u8], expected: Option<&[u8]>, rules: &Rules) -> Self {
        let output = text::plain(&outcome.run.stdout);
        let expected = expected.map(text::plain);
        let comparison = rules.comparison();
        let (mut in_output, mut in_expected, mut hint) = (0, 0, None);
        if let Some(expected) = &expected {
            if let Some(Difference { found, wanted }) = comparison.difference(&output, expected) {
                let start = |piece: Option<Piece>, text: &[u8]| {
                    piece.map_or(text.trim_ascii_end().len(), |piece| piece.start)
                };
                (in_output, in_expected) = (start(found, &output), start(wanted, expected));
                // One token can be longer than what is shown of a line.
                let common = text::common_prefix(&output[in_output..], &expected[in_expected..]);
                in_output += common;
                in_expected += common;
            }
            if outcome.verdict == Verdict::WrongAnswer && rules.checker.is_none() {
                let options = comparison.options_that_accept(&output, expected);
                hint = options.map(|options| format!("`{options}` would accept this output"));
            }
        }
        Self {
            input: excerpt(&text::plain(input), 0),
            expected: expected.map(|expected| excerpt(&expected, in_expected)),
            output: excerpt(&output, in_output),
            stderr: outcome.run.stderr.clone(),
            hint,
        }
    }
}
