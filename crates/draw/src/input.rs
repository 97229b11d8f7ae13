//! Reading values the way people paste and save them.

use std::io::{ErrorKind, Read};
use std::num::IntErrorKind;

use anyhow::{anyhow, bail, ensure, Context, Result};

use crate::{check_count, MAX_VALUES};

const MAX_KIB: usize = 256;

/// A comma or a no-break space parts two values, but some write them inside one: `1,000`.
const SOFT_SEPARATORS: [char; 2] = [',', NO_BREAK_SPACE];
const NO_BREAK_SPACE: char = '\u{a0}';

/// Reads whole numbers parted by blanks, commas, semicolons or brackets, from UTF-8 or from
/// UTF-16 with a byte-order mark.
///
/// # Errors
///
/// If the input holds anything else, no value, more than [`MAX_VALUES`] values or more than
/// 256 KiB. Reading stops at either limit, so the input may be endless.
pub fn read_values(mut input: impl Read) -> Result<Vec<i64>> {
    let (mut bytes, mut chunk) = (Vec::new(), [0; 16 * 1024]);
    loop {
        let length = match input.read(&mut chunk) {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            result => result.context("cannot read the values")?,
        };
        bytes.extend(&chunk[..length]);
        ensure!(bytes.len() <= MAX_KIB * 1024, "too much input: the limit is {MAX_KIB} KiB");
        // Before the end an error proves nothing: the chunk may stop inside a character.
        let values = decode(&bytes).and_then(|text| parse(&text));
        if length == 0 || values.as_ref().is_ok_and(|values| values.len() > MAX_VALUES) {
            return values.and_then(|values| check_count(values.len()).map(|()| values));
        }
    }
}

fn decode(bytes: &[u8]) -> Result<String> {
    let utf16 = |body: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = body.chunks(2).map(|pair| pair.try_into().ok().map(unit));
        String::from_utf16(&units.collect::<Option<Vec<u16>>>()?).ok()
    };
    let text: Option<String> = match bytes {
        [0xff, 0xfe, body @ ..] => utf16(body, u16::from_le_bytes),
        [0xfe, 0xff, body @ ..] => utf16(body, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    text.filter(|text| !text.contains('\0'))
        .context("the input is neither UTF-8 nor UTF-16 with a byte-order mark: save it as UTF-8")
}

/// Maps what web pages, word processors and East Asian keyboards produce to what it stands for.
fn plain(character: char) -> char {
    match character {
        '\u{2212}' | '\u{2010}'..='\u{2013}' => '-',
        '\u{2007}' | '\u{2009}' | '\u{202f}' => NO_BREAK_SPACE,
        '、' => ',',
        '\r' => '\n',
        '[' | ']' | '(' | ')' | '{' | '}' | '【' | '】' | '"' | '“' | '”' => ' ',
        // The byte-order mark, other invisible marks, and the end-of-file mark of DOS.
        '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{1a}' => ' ',
        '！'..='～' => plain(char::from((character as u32 - '！' as u32) as u8 + b'!')),
        _ if character.is_whitespace() && !matches!(character, '\n' | NO_BREAK_SPACE) => ' ',
        _ => character,
    }
}

/// Stops one value past the limit.
fn parse(text: &str) -> Result<Vec<i64>> {
    let text: String = text.replace("\r\n", "\n").chars().map(plain).collect();
    let is_one_word = words(&text).count() == 1;
    let has_semicolons = text.trim_end().trim_end_matches(';').contains(';');
    let has_lines = text.trim_end().contains('\n');
    let mut values = Vec::new();
    for (line_number, line) in (1..).zip(text.lines()) {
        let locate = |error: anyhow::Error| match has_lines {
            true => error.context(format!("line {line_number}")),
            false => error,
        };
        for word in words(line) {
            let parts: Vec<&str> = word.split(SOFT_SEPARATORS).filter(|p| !p.is_empty()).collect();
            let has_decimal_comma = has_semicolons && parts.len() == 2 && word.contains(',');
            if has_decimal_comma || has_thousands(&parts, is_one_word) {
                return Err(locate(anyhow!(
                    "{} could be one number or several: write whole numbers with no separator \
                     inside, and a plain space between them",
                    quote(word)
                )));
            }
            for part in parts {
                values.push(parse_value(part).map_err(locate)?);
                if values.len() > MAX_VALUES {
                    return Ok(values);
                }
            }
        }
    }
    Ok(values)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split([' ', '\n', ';']).map(|word| word.trim_matches(SOFT_SEPARATORS));
    words.filter(|word| !word.is_empty())
}

/// Whether `parts` read as one number in groups of three. `100,200` with nothing around it is
/// taken for a list, but nobody lists `1,000`.
fn has_thousands(parts: &[&str], is_whole_input: bool) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let [head, groups @ ..] = parts else { return false };
    let head = head.trim_start_matches(['-', '+']);
    (1..=3).contains(&head.len())
        && is_digits(head)
        && !head.starts_with('0')
        && groups.iter().all(|group| group.len() == 3 && is_digits(group))
        && groups.iter().any(|group| !is_whole_input || group.starts_with('0'))
}

fn parse_value(token: &str) -> Result<i64> {
    // The Windows command prompt passes single quotes on.
    match token.trim_matches('\'').parse::<i64>() {
        Ok(value) => Ok(value),
        Err(error) => match error.kind() {
            IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => {
                bail!(
                    "{} is out of range: values go from {} to {}",
                    quote(token),
                    i64::MIN,
                    i64::MAX
                )
            }
            _ => bail!("{} is not a whole number", quote(token)),
        },
    }
}

/// Short, and with control characters escaped, so that it is safe to print.
fn quote(token: &str) -> String {
    let start: String = token.chars().take(40).collect();
    format!("{start:?}{}", if start.len() < token.len() { "..." } else { "" })
}
