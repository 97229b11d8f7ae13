//! A kit's plain reading and writing, which shares no code with the solvers that it checks.

use std::any::type_name;
use std::fmt::{Display, Write};
use std::str::FromStr;

/// Text that is written a line at a time.
#[derive(Default)]
pub struct Writer(pub(crate) String);

impl Writer {
    /// Adds a line of `items` with single blanks between them: `line([n])`, `line(&values)`,
    /// `line([format!("Case #{case}: {count}")])`.
    pub fn line(&mut self, items: impl IntoIterator<Item = impl Display>) {
        let mut separator = "";
        for item in items {
            write!(self.0, "{separator}{item}").expect("a String takes any text");
            separator = " ";
        }
        self.0.push('\n');
    }
}

/// Text that is read a token at a time, whatever its line breaks.
///
/// A token that is missing or malformed ends the kit with a message. In the output that a checker
/// is judging, that counts as a wrong answer.
pub struct Reader {
    text: String,
    position: usize,
    name: &'static str,
    exit_code: i32,
}

impl Reader {
    pub(crate) fn new(bytes: &[u8], name: &'static str, exit_code: i32) -> Self {
        let text = String::from_utf8_lossy(bytes).trim_start_matches('\u{feff}').to_owned();
        Self { text, position: 0, name, exit_code }
    }

    /// Whether any token is left.
    pub fn has_more(&self) -> bool {
        !self.text[self.position..].trim_start().is_empty()
    }

    /// The next token, as a number, a `char` or a `String`.
    pub fn read<T: FromStr>(&mut self) -> T {
        let rest = self.text[self.position..].trim_start();
        let token = rest.split(char::is_whitespace).next().unwrap_or_default();
        self.position = self.text.len() - rest.len() + token.len();
        match token.parse() {
            _ if token.is_empty() => eprintln!("the {} ends too soon", self.name),
            Ok(value) => return value,
            Err(_) => eprintln!("the {} has `{token:.40}` for a {}", self.name, type_name::<T>()),
        }
        std::process::exit(self.exit_code)
    }

    /// The next `n` tokens.
    pub fn vec<T: FromStr>(&mut self, n: usize) -> Vec<T> {
        (0..n).map(|_| self.read()).collect()
    }
}
