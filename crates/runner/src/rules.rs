//! What a command line, a manifest or a file of cases says about judging.

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use crate::compare::{Comparison, Spacing};
use crate::{Judge, Limits, Outcome, Program, Tolerance};

/// The terms of judging that someone has stated. Several sources are joined with [`or`](Self::or).
#[derive(Clone, Debug, Default)]
pub struct Rules {
    /// Time by the clock on the wall.
    pub time_limit: Option<Duration>,
    /// Resident bytes.
    pub memory_limit: Option<u64>,
    /// Accepts numbers that are close enough.
    pub tolerance: Option<Tolerance>,
    /// Accepts `Yes` for `YES`.
    pub ignore_case: bool,
    /// A testlib checker, which replaces the comparison.
    pub checker: Option<Program>,
    pub(crate) spacing: Option<Spacing>,
}

impl Rules {
    /// These rules, and `other`'s where these are silent.
    #[must_use]
    pub fn or(&self, other: &Self) -> Self {
        Self {
            time_limit: self.time_limit.or(other.time_limit),
            memory_limit: self.memory_limit.or(other.memory_limit),
            tolerance: self.tolerance.or(other.tolerance),
            ignore_case: self.ignore_case || other.ignore_case,
            checker: self.checker.as_ref().or(other.checker.as_ref()).cloned(),
            spacing: self.spacing.or(other.spacing),
        }
    }

    /// The limits, with the [default](Limits::default) for one that is not stated.
    pub fn limits(&self) -> Limits {
        Limits::or_default(self.time_limit, self.memory_limit)
    }

    /// [`Judge::test`], by these rules.
    pub fn test(
        &self,
        program: &Program,
        input: &Path,
        expected: Option<&Path>,
    ) -> Result<Outcome> {
        self.judge().test_by(self.comparison(), program, input, expected)
    }

    pub(crate) fn judge(&self) -> Judge {
        Judge { limits: self.limits(), checker: self.checker.clone() }
    }

    pub(crate) fn comparison(&self) -> Comparison {
        let spacing = self.spacing.unwrap_or_default();
        Comparison { tolerance: self.tolerance, ignore_case: self.ignore_case, spacing }
    }
}
