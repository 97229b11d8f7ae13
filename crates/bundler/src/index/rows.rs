//! Splits a macro call that is a table into its rows, so that rows about unused types can go.

use std::ops::Range;

use super::stamps::Stamped;
use super::{Index, Mentions, Unit, UnitId};

impl Index<'_> {
    /// Makes each row of the stamp a stamp of its own. Returns whether it is a table.
    pub(super) fn split_into_rows(&mut self, stamp: UnitId, stamped: &Stamped) -> bool {
        let Some(open) = self.table(stamp).filter(|_| stamped.is_only_impls()) else {
            return false;
        };
        let (tokens, all) = (self.tokens(stamp), self.tokens(stamp).inside(open));
        let starts_row = |&at: &usize| {
            at == all.start
                || tokens.gap(at).contains('\n') && tokens.at(at) == tokens.at(all.start)
        };
        let bounds: Vec<_> =
            tokens.top_level(all.clone()).filter(starts_row).chain([all.end]).collect();
        for row in bounds.windows(2).map(|pair| pair[0]..pair[1]) {
            let unit = Unit {
                parent: Some(stamp),
                name: String::new(),
                children: Vec::new(),
                tokens: row.clone(),
                head: row.clone(),
                anchor: row.start,
                conditions: self[stamp].conditions.clone(),
                inactive_parts: self[stamp].inactive_parts.clone(),
                mentions: Mentions::of_arguments(tokens, row.clone()),
                headers: self.stamp_headers(stamp, stamped, row),
                ..self[stamp]
            };
            let id = self.units.len();
            self.units.push(unit);
            self.units[stamp].children.push(id);
        }
        let head = self[stamp].tokens.start..open;
        self.units[stamp].mentions = Mentions::of(tokens, head.clone());
        self.units[stamp].head = head;
        true
    }

    /// The stamp's bracket, if its macro takes one row and passes only the rest on to itself.
    /// Then no row depends on another.
    fn table(&self, stamp: UnitId) -> Option<usize> {
        let tokens = self.tokens(stamp);
        let name = self[stamp].head.clone().find(|&at| tokens.macro_body(at).is_some())?;
        let &[definition] = self.macros_named(self[stamp].krate, tokens.at(name)) else {
            return None;
        };
        let &[stop, step] = &self[definition].children[..] else { return None };
        let spelled = |range: Range<usize>| range.map(|at| tokens.at(at)).collect::<String>();
        let pattern = tokens.inside(self[step].anchor);
        let rest = tokens.at(pattern.end.checked_sub(5)?);
        let body = spelled(self[step].head.clone());
        let is_table = tokens.inside(self[stop].anchor).is_empty()
            && self[stop].head.is_empty()
            && spelled(pattern).ends_with(&format!("$(${rest}:tt)*"))
            && body.ends_with(&format!("{}!($(${rest})*);", tokens.at(name)))
            && body.matches(&format!("${rest}")).count() == 1;
        is_table.then_some(name + 2)
    }
}
