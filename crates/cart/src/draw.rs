//! `cart draw`: reads values, and prints or saves their tree.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{Args as _, FromArgMatches};
use draw::{read_values, Drawing, Root, MAX_VALUES};

use crate::output::replace_file;

/// Draw the Cartesian tree of some values
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cart draw 9 3 7 1 8
  cart draw --max \"[2, -5, 4]\" -o tree.svg
  cart draw --format html -o steps.html < values.txt")]
pub struct Args {
    #[arg(allow_hyphen_values = true, help = format!(
        "Up to {MAX_VALUES} whole numbers, with blanks, commas or brackets [default: read stdin]"
    ))]
    values: Vec<String>,
    /// Put the greatest value at the root, not the least
    #[arg(long)]
    max: bool,
    /// What to draw [default: text, or what the extension of FILE names]
    #[arg(long)]
    format: Option<Format>,
    /// Write to this file, replacing it, and not to stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The tree and its arrays, for a terminal
    Text,
    /// A graph for Graphviz
    Dot,
    /// A histogram with the tree above it
    Svg,
    /// A page that steps through the construction
    Html,
}

impl Format {
    fn of_file(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "dot" | "gv" => Some(Self::Dot),
            "svg" => Some(Self::Svg),
            "html" | "htm" => Some(Self::Html),
            _ => None,
        }
    }
}

impl Args {
    /// clap takes `-5,` or `-5]` for a value only if it takes all later flags for values too.
    /// So the values are parsed again, with a blank before each negative number.
    fn with_trailing_flags(self) -> Result<Self> {
        let words = self.values.into_iter().map(|word| match word.as_bytes() {
            [b'-', b'0'..=b'9', ..] => format!(" {word}"),
            _ => word,
        });
        let command = Self::augment_args(clap::Command::new("cart draw").no_binary_name(true))
            .mut_arg("values", |values| values.allow_hyphen_values(false));
        let trailing = Self::from_arg_matches(&command.get_matches_from(words))?;
        Ok(Self {
            values: trailing.values,
            max: trailing.max || self.max,
            format: trailing.format.or(self.format),
            output: trailing.output.or(self.output),
        })
    }
}

pub fn run(args: Args) -> Result<()> {
    let Args { values, max, format, output } = args.with_trailing_flags()?;
    let values = match values.is_empty() {
        true => read_stdin()?,
        false => read_values(values.join(" ").as_bytes())?,
    };
    let drawing = Drawing::new(&values, if max { Root::Max } else { Root::Min })?;
    let contents = match format.or_else(|| Format::of_file(output.as_ref()?)) {
        Some(Format::Text) | None => drawing.text(),
        Some(Format::Dot) => drawing.dot(),
        Some(Format::Svg) => drawing.svg(),
        Some(Format::Html) => drawing.html(),
    };
    match output {
        Some(path) => replace_file(&path, &contents)
            .with_context(|| format!("cannot write {}", path.display())),
        None => Ok(io::stdout().write_all(contents.as_bytes())?),
    }
}

fn read_stdin() -> Result<Vec<i64>> {
    if io::stdin().is_terminal() {
        let end = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };
        eprintln!("Type or paste the values, then press {end} on a new line.");
    }
    let values = read_values(io::stdin().lock())?;
    // A judge's input starts with its length. Short lists often look so by chance.
    if values.len() > 3 && usize::try_from(values[0]) == Ok(values.len() - 1) {
        eprintln!(
            "note: the first number, {}, is drawn too; if it is a count, remove it",
            values[0]
        );
    }
    Ok(values)
}
