//! Compares an output with the expected one.

use std::{fmt, iter, str};

use anyhow::{ensure, Result};

use crate::text;

/// Bytes of a token that a message shows.
const SHOWN: usize = 40;
/// The tolerances that a near miss is tried with.
const TINY_ERRORS: [f64; 4] = [1e-9, 1e-6, 1e-4, 1e-3];
const LINE_END: &[u8] = b"\n";

/// Where `output` first differs from `expected`, in words, or `None` if they agree.
///
/// They are compared line by line and token by token. Line ends, a BOM, UTF-16, the number of
/// blanks and final empty lines do not matter. A line break is not a blank.
///
/// ```
/// assert_eq!(runner::first_difference(b"1 2 \r\n\r\n", b"1 2"), None);
/// assert_eq!(
///     runner::first_difference(b"1\n2\n", b"1 2\n").unwrap(),
///     "line 1, token 2: expected `2`, found the end of the line",
/// );
/// ```
pub fn first_difference(output: &[u8], expected: &[u8]) -> Option<String> {
    Comparison::default().describe(output, expected)
}

/// How far a number may lie from the expected one. Either bound is enough.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance {
    pub(crate) absolute: f64,
    pub(crate) relative: f64,
}

impl Tolerance {
    /// An absolute or relative `error`, which must be finite and not negative.
    pub fn new(error: f64) -> Result<Self> {
        ensure!(error >= 0.0 && error.is_finite(), "expected an error of at least 0, such as 1e-6");
        Ok(Self { absolute: error, relative: error })
    }

    fn allows(self, found: &[u8], wanted: &[u8]) -> bool {
        let (Some(found), Some(wanted)) = (number(found), number(wanted)) else { return false };
        // Parsing rounds, which must not push an error of exactly the bound over it.
        let rounding = f64::EPSILON * wanted.abs();
        (found - wanted).abs() <= self.absolute.max(self.relative * wanted.abs()) + rounding
    }
}

impl fmt::Display for Tolerance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:e}", self.absolute.max(self.relative))
    }
}

/// Which white space counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Spacing {
    All,
    #[default]
    LineBreaks,
    Nothing,
}

/// When two texts agree.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Comparison {
    pub tolerance: Option<Tolerance>,
    pub ignore_case: bool,
    pub spacing: Spacing,
}

/// A token or the end of a line, and the offset at which it starts.
#[derive(Clone, Copy)]
pub(crate) struct Piece<'a> {
    pub start: usize,
    bytes: &'a [u8],
}

/// The first pieces that disagree. `None` is the end of that text.
pub(crate) struct Difference<'a> {
    pub found: Option<Piece<'a>>,
    pub wanted: Option<Piece<'a>>,
}

impl Comparison {
    /// [`first_difference`], on these terms.
    pub fn describe(self, output: &[u8], expected: &[u8]) -> Option<String> {
        let (output, expected) = (text::plain(output), text::plain(expected));
        let Difference { found, wanted } = self.difference(&output, &expected)?;
        let before = match found {
            Some(piece) => &output[..piece.start],
            None => &expected[..wanted?.start],
        };
        let line = text::count_line_ends(before) + 1;
        let line_so_far = &before[text::line_start(before, before.len())..];
        let token = pieces(line_so_far, Spacing::Nothing).count() + 1;

        let [found, wanted] = [found, wanted].map(|piece| piece.map(|piece| piece.bytes));
        let from = excerpt_start(found.unwrap_or_default(), wanted.unwrap_or_default());
        let (found, wanted) = (in_words(found, from), in_words(wanted, from));
        let column = if from > 0 { format!(", from byte {}", from + 1) } else { String::new() };
        Some(format!("line {line}, token {token}{column}: expected {wanted}, found {found}"))
    }

    /// Both texts must be [plain](text::plain).
    pub fn difference<'a>(self, output: &'a [u8], expected: &'a [u8]) -> Option<Difference<'a>> {
        if output == expected {
            return None;
        }
        let mut output = pieces(output, self.spacing);
        let mut expected = pieces(expected, self.spacing);
        loop {
            match (output.next(), expected.next()) {
                (None, None) => return None,
                (Some(found), Some(wanted)) if self.agree(found.bytes, wanted.bytes) => {}
                (found, wanted) => return Some(Difference { found, wanted }),
            }
        }
    }

    /// The options under which two plain texts that differ would agree, if only by case or by a
    /// tiny amount. A tolerance that is stated is the judge's, so no other is offered.
    pub fn options_that_accept(mut self, output: &[u8], expected: &[u8]) -> Option<String> {
        let (mut case_option, mut tolerance_option) = (None, None);
        let errors = if self.tolerance.is_some() { &[][..] } else { &TINY_ERRORS };
        let mut tolerances = errors.iter().copied().flat_map(Tolerance::new);
        while let Some(Difference { found, wanted }) = self.difference(output, expected) {
            let (found, wanted) = (found?.bytes, wanted?.bytes);
            if equal_but_for_case(found, wanted) {
                self.ignore_case = true;
                case_option = Some("--ignore-case".to_owned());
            } else if found.contains(&b'.') || wanted.contains(&b'.') {
                let tolerance = tolerances.find(|tolerance| tolerance.allows(found, wanted))?;
                self.tolerance = Some(tolerance);
                tolerance_option = Some(format!("--tolerance {tolerance}"));
            } else {
                // A large whole number that is off by one is a bug, however tiny the ratio.
                return None;
            }
        }
        case_option.into_iter().chain(tolerance_option).reduce(|a, b| format!("{a} {b}"))
    }

    fn agree(self, found: &[u8], wanted: &[u8]) -> bool {
        found == wanted
            || (self.ignore_case && equal_but_for_case(found, wanted))
            || self.tolerance.is_some_and(|tolerance| tolerance.allows(found, wanted))
    }
}

fn number(token: &[u8]) -> Option<f64> {
    str::from_utf8(token).ok()?.parse().ok().filter(|number: &f64| number.is_finite())
}

fn equal_but_for_case(a: &[u8], b: &[u8]) -> bool {
    let lower = |token| str::from_utf8(token).ok().map(str::to_lowercase);
    a.eq_ignore_ascii_case(b) || lower(a).is_some_and(|a| Some(a) == lower(b))
}

/// The tokens of `text`, and each byte of white space that counts. Unless all of it does, the last
/// line that has a token ends the text, and has a line end.
fn pieces(text: &[u8], spacing: Spacing) -> impl Iterator<Item = Piece<'_>> {
    let text = if spacing == Spacing::All { text } else { text.trim_ascii_end() };
    let mut next = 0;
    let written = iter::from_fn(move || {
        let start = next;
        let rest = text.get(start..).filter(|rest| !rest.is_empty())?;
        next += rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len()).max(1);
        Some(Piece { start, bytes: &text[start..next] })
    });
    let last_line_end = (spacing == Spacing::LineBreaks && !text.is_empty())
        .then_some(Piece { start: text.len(), bytes: LINE_END });
    written.chain(last_line_end).filter(move |piece| match spacing {
        Spacing::All => true,
        Spacing::LineBreaks if piece.bytes == LINE_END => true,
        _ => !piece.bytes[0].is_ascii_whitespace(),
    })
}

/// Where to start showing two tokens, so that their first difference is in view.
fn excerpt_start(a: &[u8], b: &[u8]) -> usize {
    match text::common_prefix(a, b) {
        ..SHOWN => 0,
        common => text::character_start(a, common - SHOWN / 2),
    }
}

fn in_words(piece: Option<&[u8]>, from: usize) -> String {
    match piece {
        None => "the end of the output".to_owned(),
        Some(LINE_END) => "the end of the line".to_owned(),
        Some(token) => {
            let end = text::character_start(token, from + SHOWN);
            let more = if end < token.len() { "..." } else { "" };
            format!("`{}{more}`", text::shown(&token[from..end]))
        }
    }
}
