//! Reads and writes files, and undoes what editors and shells do to them.

use std::borrow::Cow;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tempfile::TempPath;

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
}

/// Like [`write()`], but fails if the file exists.
pub fn write_new(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let written = fs::File::create_new(path).and_then(|mut file| file.write_all(contents.as_ref()));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// In capitals or not.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// The text as a judge would hold it: not UTF-16, no BOM, no closing Ctrl-Z, `\n` for every line
/// end, and plain blanks for those of a web page. Other bytes stay, UTF-8 or not.
pub fn plain(bytes: &[u8]) -> Cow<'_, [u8]> {
    if bytes.is_ascii() && !bytes.contains(&b'\r') && !bytes.ends_with(b"\x1a") {
        return Cow::Borrowed(bytes);
    }
    let decoded = from_utf16(bytes);
    let mut rest = decoded.as_ref().map_or(bytes, String::as_bytes);
    rest = rest.strip_prefix("\u{feff}".as_bytes()).unwrap_or(rest);
    rest = rest.strip_suffix(b"\x1a").unwrap_or(rest);
    let mut text = Vec::with_capacity(rest.len());
    loop {
        let (byte, after) = match rest {
            [] => return Cow::Owned(text),
            [b'\r', b'\r', b'\n', after @ ..]
            | [b'\r', b'\n', after @ ..]
            | [b'\r', after @ ..] => (b'\n', after),
            // The no-break space and the ideographic space.
            [0xc2, 0xa0, after @ ..] | [0xe3, 0x80, 0x80, after @ ..] => (b' ', after),
            [byte, after @ ..] => (*byte, after),
        };
        text.push(byte);
        rest = after;
    }
}

fn from_utf16(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return None,
    };
    let units = bytes.chunks(2).map(|pair| pair.try_into().ok().map(unit));
    String::from_utf16(&units.collect::<Option<Vec<u16>>>()?).ok()
}

/// One line for a person to read. Text of any script stays; control characters other than tabs,
/// and bytes that are not UTF-8, are spelt out.
pub fn shown(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                _ if c == '\t' || !c.is_control() => text.push(c),
                _ if c.is_ascii() => text.extend((c as u8).escape_ascii().map(char::from)),
                _ => text.extend(c.escape_unicode()),
            }
        }
        text.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    text
}

/// The nearest offset at or before `at` where `text` can be cut without parting a character.
pub fn character_start(text: &[u8], at: usize) -> usize {
    const LONGEST_CHARACTER: usize = 4;
    let at = at.min(text.len());
    let continues = |offset: &usize| matches!(text.get(*offset), Some(0x80..0xc0));
    (0..=at).rev().take(LONGEST_CHARACTER).find(|offset| !continues(offset)).unwrap_or(at)
}

/// The offset of the line in which the offset `at` lies.
pub fn line_start(text: &[u8], at: usize) -> usize {
    text[..at].iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1)
}

pub fn count_line_ends(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| byte == b'\n').count()
}

pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

/// A key that puts `2` before `10`.
pub fn natural_order(name: &str) -> Vec<(usize, Vec<u8>)> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec()))
        .collect()
}

/// A file of [plain] text: the original if that is plain, or else a passing copy.
pub struct PlainFile {
    pub path: PathBuf,
    _copy: Option<TempPath>,
}

impl PlainFile {
    pub fn of(path: &Path) -> Result<Self> {
        let bytes = read(path)?;
        let plain = plain(&bytes);
        if plain == bytes {
            return Ok(Self { path: std::path::absolute(path)?, _copy: None });
        }
        Self::holding(&plain)
    }

    pub fn holding(bytes: &[u8]) -> Result<Self> {
        let copy = tempfile::NamedTempFile::new()?.into_temp_path();
        write(&copy, bytes)?;
        Ok(Self { path: copy.to_path_buf(), _copy: Some(copy) })
    }
}
