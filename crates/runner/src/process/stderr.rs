//! The part of a program's error output that is kept.

use std::fs::File;
use std::io;

use super::platform;

/// Bytes at the end that are looked at: enough for a full backtrace.
const WINDOW: u64 = 64 << 10;
const LINES: usize = 20;
/// Of those, how many may follow the first line of a panic.
const LINES_AFTER_PANIC: usize = 16;
/// Characters that are kept at each end of a long line.
const LINE_END: usize = 150;

const PANIC: &str = " panicked at ";

/// A few lines: the last ones, or those around the last panic.
pub fn excerpt(file: &File) -> io::Result<String> {
    let text = window(file)?;
    let lines: Vec<&str> = text.trim().lines().collect();
    let panic = lines.iter().rposition(|line| line.contains(PANIC));
    let end = panic.map_or(lines.len(), |panic| lines.len().min(panic + 1 + LINES_AFTER_PANIC));
    let start = end.saturating_sub(LINES);
    let dots = |is_cut: bool| is_cut.then(|| "...".to_owned());
    let kept = lines[start..end].iter().map(|line| shortened(line));
    let kept = dots(start > 0).into_iter().chain(kept).chain(dots(end < lines.len()));
    Ok(kept.collect::<Vec<_>>().join("\n"))
}

/// Whether a Rust program has panicked and begun to print a backtrace.
pub fn has_backtrace(file: &File) -> bool {
    let follows_panic = |text: String| Some(text.split_once(PANIC)?.1.contains("stack backtrace:"));
    window(file).ok().and_then(follows_panic).unwrap_or(false)
}

fn window(file: &File) -> io::Result<String> {
    let size = file.metadata()?.len();
    let skipped = size.saturating_sub(WINDOW);
    let mut bytes = vec![0; (size - skipped) as usize];
    let count = platform::read_at(file, &mut bytes, skipped)?;
    let dots = if skipped > 0 { "..." } else { "" };
    Ok(format!("{dots}{}", String::from_utf8_lossy(&bytes[..count])))
}

fn shortened(line: &str) -> String {
    let starts = || line.char_indices().map(|(start, _)| start);
    match (starts().nth(LINE_END), starts().nth_back(LINE_END - 1)) {
        (Some(head), Some(tail)) if head < tail => format!("{}...{}", &line[..head], &line[tail..]),
        _ => line.to_owned(),
    }
}
