//! How the commands print.

use std::fmt;
use std::path::Path;
use std::time::Duration;

use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressState, ProgressStyle};
use runner::Verdict;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();

pub fn style_of(verdict: Verdict) -> Style {
    let colour = match verdict {
        Verdict::Accepted => AnsiColor::Green,
        Verdict::TimeLimit | Verdict::MemoryLimit => AnsiColor::Yellow,
        _ => AnsiColor::Red,
    };
    colour.on_default().bold()
}

/// `text` with its control characters spelt out, so that it cannot drive the terminal, and likewise
/// those that have no width or turn the direction of writing.
pub fn one_line(text: &str) -> String {
    let spell = |c: char| match c {
        '\u{200b}'..='\u{200f}'
        | '\u{2028}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}' => c.escape_unicode().to_string(),
        _ if c.is_control() && c != '\t' => c.escape_default().to_string(),
        _ => c.into(),
    };
    text.chars().map(spell).collect()
}

/// Like [`one_line`], but line breaks stay.
pub fn printable(text: &str) -> String {
    text.lines().map(one_line).collect::<Vec<_>>().join("\n")
}

pub fn note(text: &str) {
    anstream::eprintln!("{BOLD}note:{BOLD:#} {}", printable(text));
}

pub fn warn(text: &str) {
    anstream::eprintln!("{BOLD}warning:{BOLD:#} {}", printable(text));
}

/// Shows on a terminal how far Cargo is, while `work` runs.
pub fn while_building<T>(work: impl FnOnce() -> T) -> T {
    let progress = |_: &ProgressState, out: &mut dyn fmt::Write| {
        let line = one_line(&runner::build_progress());
        let _ = out.write_str(if line.is_empty() { "building" } else { &line });
    };
    let style = ProgressStyle::with_template("{spinner} {progress}").expect("it is a template");
    let spinner = ProgressBar::new_spinner().with_style(style.with_key("progress", progress));
    spinner.enable_steady_tick(Duration::from_millis(100));
    let result = work();
    spinner.finish_and_clear();
    result
}

/// `path` from the current folder, if it lies below that.
pub fn short_path(path: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    let path = path.strip_prefix(here).unwrap_or(path);
    path.to_string_lossy().into_owned()
}

/// A `cart` command to paste into a shell, called as this one was.
pub fn cart_command(args: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let through_cargo = std::env::var("CARGO_PKG_NAME").is_ok_and(|package| package == "cart");
    let program = if through_cargo { "cargo cart" } else { "cart" };
    args.into_iter()
        .fold(program.to_owned(), |line, arg| format!("{line} {}", quoted(arg.as_ref())))
}

/// One word for a POSIX shell, or on Windows for PowerShell.
fn quoted(word: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./=".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        return word.to_owned();
    }
    let escape = |c: char| match c {
        '\'' | '\u{2018}'..='\u{201b}' if cfg!(windows) => format!("{c}{c}"),
        '\'' => r"'\''".to_owned(),
        '\n' => c.into(),
        _ if c.is_control() && cfg!(windows) => c.escape_default().to_string(),
        _ if c.is_control() => {
            let octal: String = c.to_string().bytes().map(|byte| format!("\\{byte:03o}")).collect();
            format!("'\"$(printf '{octal}')\"'")
        }
        _ => c.into(),
    };
    format!("'{}'", word.chars().map(escape).collect::<String>())
}
