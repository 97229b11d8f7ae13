//! A record of what a generator drew.

use std::fmt;
use std::num::ParseIntError;
use std::str::FromStr;

/// The result of one call to [`Gen`](crate::Gen).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Choice {
    /// Whether it is one number that says how many of something follow.
    pub is_length: bool,
    pub values: Vec<i64>,
}

/// Everything that a generator drew for one input. Kits need not know of it.
///
/// Replaying any choices at all gives a valid input, because each is forced into the bounds that
/// the generator asks for. As text they are one line a draw.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Choices(pub(crate) Vec<Choice>);

impl fmt::Display for Choices {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for choice in &self.0 {
            f.write_str(if choice.is_length { "length" } else { "values" })?;
            choice.values.iter().try_for_each(|value| write!(f, " {value}"))?;
            writeln!(f)?;
        }
        Ok(())
    }
}

impl FromStr for Choices {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let choice = |line: &str| {
            let values: Vec<i64> =
                line.split(' ').skip(1).map(str::parse).collect::<Result<_, _>>()?;
            Ok(Choice { is_length: line.starts_with("length") && values.len() == 1, values })
        };
        text.lines().map(choice).collect::<Result<_, _>>().map(Self)
    }
}
