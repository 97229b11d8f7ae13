//! How large a file is, what may be given up to make it fit, and the refusal if nothing does.

use std::fmt;

use crate::flatten::Cuts;
use crate::text::layout::Layout;
use crate::{Judge, Options};

/// How a file gets to the judge.
#[derive(Clone, Copy, PartialEq)]
pub enum Sent {
    /// A form sends each line break as CRLF.
    Pasted,
    Uploaded,
}

#[derive(Clone, Copy, Debug)]
pub struct Size {
    bytes: usize,
    lines: usize,
}

impl Size {
    pub fn of(text: &str) -> Self {
        Self { bytes: text.len(), lines: text.matches('\n').count() }
    }

    pub fn when(self, sent: Sent) -> usize {
        self.bytes + if sent == Sent::Pasted { self.lines } else { 0 }
    }
}

/// One way to make the file. It takes the first of its layouts that fits.
#[derive(Clone, Copy)]
pub struct Plan {
    pub cuts: Cuts,
    pub layouts: &'static [Layout],
    pub sent: Sent,
}

impl Plan {
    /// Those that the options allow, from the one that gives up least.
    pub fn all(judge: &Judge, options: &Options) -> Vec<Self> {
        use Layout::{Indented, Lettered, Minified, Unindented};
        const SPACED: &[Layout] = &[Indented, Unindented];
        const ANY: &[Layout] = &[Indented, Unindented, Minified];
        const SQUEEZED: &[Layout] = &[Minified, Lettered];
        let whole = Cuts { is_terse: false, is_portable: options.portable };
        let terse = Cuts { is_terse: true, ..whole };
        let portable = Cuts { is_portable: true, ..terse };
        let steps: &[(Cuts, &[Layout])] = match (options.minify, judge.bars_obfuscation) {
            (true, _) => &[(whole, &[Minified]), (terse, SQUEEZED), (portable, SQUEEZED)],
            (false, false) => &[(whole, SPACED), (terse, ANY), (portable, ANY)],
            (false, true) => &[
                (whole, SPACED),
                (terse, SPACED),
                (portable, SPACED),
                (terse, &[Minified]),
                (portable, &[Minified]),
            ],
        };
        let plans = |sent| steps.iter().map(move |&(cuts, layouts)| Self { cuts, layouts, sent });
        plans(Sent::Pasted).chain(plans(Sent::Uploaded)).collect()
    }
}

/// The error for a file that is over the judge's limit.
#[derive(Debug)]
pub struct TooLarge {
    /// In each layout, in the order of `Layout::ALL`.
    pub sizes: Vec<Size>,
    pub has_vector_paths: bool,
    /// Whether it is so far over that no other plan is worth trying.
    pub is_hopeless: bool,
    pub message: String,
}

impl TooLarge {
    /// The least that the same code takes under another plan.
    pub fn least(&self, plan: &Plan) -> usize {
        let size = |&layout: &Layout| self.sizes[layout as usize].when(plan.sent);
        plan.layouts.iter().map(size).fold(usize::MAX, Ord::min)
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
