//! A bundle before layout, which remembers where its parts came from.

use std::ops::Range;

use cargo_metadata::diagnostic::{Diagnostic, DiagnosticSpan};

use crate::index::{Index, Mention};
use crate::project::CrateId;
use crate::rustc::primary_spans;

#[derive(Default)]
pub struct Draft {
    pub text: String,
    /// Where each crate lies in the text. The solution comes first, and may go on at the end.
    pub crates: Vec<(CrateId, Range<usize>)>,
    /// Copied stretches: their offset here, their crate, and their bytes there.
    pub(super) copies: Vec<(usize, CrateId, Range<usize>)>,
}

impl Draft {
    /// The source of a span that was copied in one piece.
    pub fn origin(&self, span: &DiagnosticSpan) -> Option<(CrateId, Range<usize>)> {
        let length = (span.byte_end - span.byte_start) as usize;
        self.sources(span).filter(|(_, bytes)| bytes.len() == length).last()
    }

    /// The tokens that a diagnostic points to, the calls of macros included.
    pub fn places<'a>(
        &'a self,
        index: &'a Index,
        said: &'a Diagnostic,
    ) -> impl Iterator<Item = Mention> + 'a {
        primary_spans(said).filter_map(|span| {
            let (krate, bytes) = self.sources(span).min_by_key(|(_, bytes)| bytes.is_empty())?;
            let token = index.crates[krate].tokens.first_from(bytes.start);
            Some((index.unit_at(krate, token), token))
        })
    }

    /// The stretches of the crates that were copied to within a span, or to its edges.
    pub fn sources(
        &self,
        span: &DiagnosticSpan,
    ) -> impl Iterator<Item = (CrateId, Range<usize>)> + '_ {
        let (start, end) = (span.byte_start as usize, span.byte_end as usize);
        let copies = if span.file_name.ends_with("bundle.rs") { &self.copies[..] } else { &[] };
        let first = copies.partition_point(|(at, _, bytes)| at + bytes.len() < start);
        copies[first..].iter().take_while(move |copy| copy.0 <= end).map(
            move |(at, krate, bytes)| {
                let source =
                    |offset: usize| bytes.start + offset.saturating_sub(*at).min(bytes.len());
                (*krate, source(start)..source(end))
            },
        )
    }
}
