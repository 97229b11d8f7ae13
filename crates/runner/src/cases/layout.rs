//! Tells inputs from expected outputs by their paths, and pairs them.
//!
//! The rule: a word such as `in` or `out` gives a file its role, and two files whose paths differ
//! only by such words are a case. Polygon's `01` and `01.a` have no such word.

use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::text;

/// Extensions of programs and documents, which are no cases whatever they are called.
const NOT_DATA: [&str; 12] =
    ["rs", "py", "c", "cc", "cpp", "h", "hpp", "java", "tex", "md", "yml", "yaml"];

/// An answer comes before an output: an `.out` beside an `.ans` is what some solution printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Input,
    Answer,
    Output,
}

/// What tells a file's role.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Sign {
    /// The extension `in`, `out` or `ans`, or the folder `in` or `out`.
    Sure,
    /// Any other word, which a file such as `input.txt` may have without being a case.
    Word,
    /// A number for a name, which a compiled solution may have too.
    Number,
}

/// Half a case.
pub struct File<'a> {
    path: &'a Path,
    sign: Sign,
    /// Its role and its case's name, in the order in which they are tried. The first name is the
    /// whole one, since `max_input.in` and `max_output.in` are two cases. The last has no word that
    /// tells a role.
    readings: [(Role, String); 3],
}

/// An input, and its expected output if it has one.
pub struct Pair<'a> {
    pub name: String,
    pub input: &'a Path,
    pub expected: Option<&'a Path>,
}

/// The inputs among some files, and each other file that the user may take for part of a case,
/// with why it is none.
#[derive(Default)]
pub struct Pairing<'a> {
    pub pairs: Vec<Pair<'a>>,
    pub strays: Vec<(&'a Path, &'static str)>,
}

/// Whether [`pair`] can have anything to say of a file.
pub fn matters(path: &Path) -> bool {
    classify(path).is_some() || looks_like_input(path)
}

/// Pairs files by their paths alone.
pub fn pair(paths: &[PathBuf]) -> Pairing<'_> {
    let unknown = "is named like an input, but fits no layout, so it is not judged";
    pair_as(paths, classify, unknown)
}

/// Pairs the files that `classify` knows. Any other that looks like an input is `unknown`.
pub fn pair_as<'a>(
    paths: &'a [PathBuf],
    classify: impl Fn(&'a Path) -> Option<File<'a>>,
    unknown: &'static str,
) -> Pairing<'a> {
    let (mut files, mut found) = (Vec::new(), Pairing::default());
    for path in paths {
        match classify(path) {
            Some(file) => files.push(file),
            None if looks_like_input(path) => found.strays.push((path, unknown)),
            None => {}
        }
    }
    let mut signs_in_use = HashSet::new();
    for pass in 0..3 {
        let key = |file: &File| (file.readings[pass].1.clone(), file.sign == Sign::Number);
        let is_input = |file: &File| file.readings[pass].0 == Role::Input;
        files.sort_by_key(|file| file.readings[pass].0);
        let outputs = files.iter().rev().filter(|file| !is_input(file));
        let first_outputs: HashMap<_, _> = outputs.map(|file| (key(file), file.path)).collect();
        let mut paired = HashSet::new();
        for input in files.iter().filter(|file| is_input(file)) {
            let Some(&expected) = first_outputs.get(&key(input)) else { continue };
            found.pairs.push(input.paired(pass, Some(expected)));
            paired.insert(key(input));
            signs_in_use.insert(input.sign);
        }
        files.retain(|file| !paired.contains(&key(file)));
    }
    for file in files {
        // Beside cases of another layout, half a case with a weak sign may be just some file.
        let is_meant =
            file.sign == Sign::Sure || signs_in_use.is_empty() || signs_in_use.contains(&file.sign);
        match (file.readings[2].0, is_meant) {
            (Role::Input, true) => {
                found.pairs.push(file.paired(if file.sign == Sign::Word { 2 } else { 0 }, None))
            }
            (Role::Input, false) => {
                found.strays.push((file.path, "has no expected output, so it is not judged"))
            }
            // `a.out` is what a C compiler leaves.
            (_, true) if !file.path.ends_with("a.out") => {
                found.strays.push((file.path, "has no input"))
            }
            _ => {}
        }
    }
    found
}

impl<'a> File<'a> {
    /// A file whose `role` is stated. Its folder need not be named for that.
    pub fn stated(path: &'a Path, role: Role) -> Self {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let folders = folders(path).into_iter().filter(|folder| role_of(folder).is_none());
        let full_name = joined(&Vec::from_iter(folders), &stem);
        let names = [full_name, stem.to_string(), without_roles(&stem, 0)];
        Self { path, sign: Sign::Sure, readings: names.map(|name| (role, name)) }
    }

    fn paired(&self, pass: usize, expected: Option<&'a Path>) -> Pair<'a> {
        // Nothing is left of `input.txt` in the last pass.
        let name = &self.readings[if self.readings[pass].1.is_empty() { 0 } else { pass }].1;
        Pair { name: name.clone(), input: self.path, expected }
    }
}

pub fn role_of(word: &str) -> Option<Role> {
    match word.to_ascii_lowercase().as_str() {
        "in" | "input" | "inputs" => Some(Role::Input),
        "ans" | "answer" | "answers" | "expected" => Some(Role::Answer),
        "out" | "output" | "outputs" => Some(Role::Output),
        _ => None,
    }
}

/// Whether a word for an input is anywhere in the path of what may be data.
fn looks_like_input(path: &Path) -> bool {
    let is_input = |word: &str| role_of(word) == Some(Role::Input);
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    !NOT_DATA.iter().any(|extension| text::has_extension(path, extension))
        && (words(&name).into_iter().any(is_input)
            || folders(path).iter().any(|name| is_input(name)))
}

fn classify(path: &Path) -> Option<File<'_>> {
    let text = |part: Option<&OsStr>| part.unwrap_or_default().to_string_lossy().into_owned();
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let mut folders = folders(path);
    let folder = folders.last().map(|name| name.to_lowercase()).unwrap_or_default();
    let (stem, extension) = match text(path.extension()).to_lowercase() {
        // As in `task.in.1` and `task.in.1a`.
        label if label.starts_with(|c: char| c.is_ascii_digit()) && label != "7z" => {
            (text(path.file_name()), String::new())
        }
        extension => (text(path.file_stem()), extension),
    };
    let is_data = matches!(extension.as_str(), "" | "txt" | "dat");
    let folder_role = role_of(&folder);
    let number_sign = if folder_role.is_some() { Sign::Word } else { Sign::Number };
    let told: Vec<_> = words(&stem).into_iter().map(role_of).collect();
    let last_word = told.iter().enumerate().rev().find_map(|(at, role)| Some((at, (*role)?)));
    let mut other_word = None;
    let (role, sign) = match (folder.as_str(), extension.as_str(), folder_role) {
        (_, "in" | "out" | "ans", _) => (role_of(&extension)?, Sign::Sure),
        ("in" | "out", "" | "txt", _) => (folder_role?, Sign::Sure),
        (_, "a", _) if is_number(&stem) => (Role::Answer, number_sign),
        (_, "", _) if is_number(&stem) => (folder_role.unwrap_or(Role::Input), number_sign),
        (.., Some(role)) if is_data => (role, Sign::Word),
        // The last word tells, as in `In_Line_input0`, or else the first, as in `in_time_out`.
        _ if is_data => {
            let (at, role) = last_word?;
            other_word = last_word.filter(|_| told[0].is_some() && at > 0);
            (told[0].unwrap_or(role), Sign::Word)
        }
        _ => (role_of(&extension)?, Sign::Word),
    };

    let outer = folders.len() - usize::from(matches!(folder.as_str(), "in" | "out"));
    let whole = (role, joined(&folders[..outer], &stem));
    if folder_role.is_some() {
        folders.pop();
    }
    let other = other_word.map(|(at, role)| (role, joined(&folders, &without_roles(&stem, at))));
    let bare = (role, joined(&folders, &without_roles(&stem, 0)));
    Some(File { path, sign, readings: [whole.clone(), other.unwrap_or(whole), bare] })
}

fn folders(path: &Path) -> Vec<String> {
    path.parent().into_iter().flatten().map(|part| part.to_string_lossy().into_owned()).collect()
}

fn joined(folders: &[String], name: &str) -> String {
    let parts = folders.iter().map(String::as_str).chain([name]);
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
}

/// `text` cut into runs of letters, each starting anew at a capital, and what lies between them.
fn words(text: &str) -> Vec<&str> {
    let together = |a: &u8, b: &u8| {
        a.is_ascii_alphabetic() == b.is_ascii_alphabetic()
            && !(a.is_ascii_lowercase() && b.is_ascii_uppercase())
    };
    // Every cut is beside an ASCII letter, so each run is whole characters.
    text.as_bytes().chunk_by(together).flat_map(std::str::from_utf8).collect()
}

/// `a_input_0` gives `a_0`. Only the [`words`] from the one at `first` on are dropped.
fn without_roles(stem: &str, first: usize) -> String {
    const SEPARATORS: [char; 4] = ['_', '-', '.', ' '];
    let mut name = String::new();
    let words = words(stem).into_iter().enumerate();
    for (_, word) in words.filter(|(at, word)| *at < first || role_of(word).is_none()) {
        let needs_no_separator = name.is_empty() || name.ends_with(SEPARATORS);
        name += if needs_no_separator { word.trim_start_matches(SEPARATORS) } else { word };
    }
    name.trim_end_matches(SEPARATORS).to_owned()
}
