//! Compares an output with the expected one.

use crate::text;

/// Characters of a token that a message shows.
const SHOWN: usize = 40;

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
    let (output, expected) = (text::plain(output), text::plain(expected));
    if output == expected {
        return None;
    }
    let (mut output, mut expected) = (pieces(&output), pieces(&expected));
    let (mut line, mut token) = (1, 1);
    loop {
        match (output.next(), expected.next()) {
            (None, None) => return None,
            (found, wanted) if found != wanted => {
                let from = excerpt_start(found.unwrap_or_default(), wanted.unwrap_or_default());
                let (found, wanted) = (describe(found, from), describe(wanted, from));
                let column =
                    if from > 0 { format!(", from byte {}", from + 1) } else { String::new() };
                return Some(format!(
                    "line {line}, token {token}{column}: expected {wanted}, found {found}"
                ));
            }
            (Some(b"\n"), _) => (line, token) = (line + 1, 1),
            _ => token += 1,
        }
    }
}

/// Each line's tokens and then a `\n`, up to the last line that has any.
fn pieces(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let text = text.trim_ascii_end();
    text.split_inclusive(|&byte| byte == b'\n').flat_map(|line| {
        let tokens = line.split(u8::is_ascii_whitespace).filter(|token| !token.is_empty());
        tokens.chain([&b"\n"[..]])
    })
}

/// Where to start showing two tokens, so that their first difference is in view.
fn excerpt_start(a: &[u8], b: &[u8]) -> usize {
    let common = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    if common < SHOWN {
        0
    } else {
        common - SHOWN / 2
    }
}

fn describe(piece: Option<&[u8]>, from: usize) -> String {
    match piece {
        None => "the end of the output".to_owned(),
        Some(b"\n") => "the end of the line".to_owned(),
        Some(token) => {
            let shown = &token[from..token.len().min(from + SHOWN)];
            let more = if from + SHOWN < token.len() { "..." } else { "" };
            format!("`{}{more}`", shown.escape_ascii())
        }
    }
}
