//! Tells inputs from expected outputs by their paths, and pairs them.
//!
//! The rule: a word such as `in` or `out` gives a file its role, and two files whose paths differ
//! only by such words are a case. Polygon's `01` and `01.a` have no such word.

use std::collections::{HashMap, HashSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

/// Folders of a problem's package whose files look like cases, each with the neighbours by which
/// the package is known: Polygon's, and then Library Checker's.
const SETTERS_FOLDERS: [(&str, [&str; 2]); 3] = [
    ("files/tests", ["problem.xml", "tests"]),
    ("stresses", ["problem.xml", "files/tests"]),
    ("gen", ["info.toml", "in"]),
];

/// An answer comes before an output: an `.out` beside an `.ans` is what some solution printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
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

struct File<'a> {
    path: &'a Path,
    role: Role,
    sign: Sign,
    /// The path without its extension or an `in/`, and then without any word that tells a role.
    /// The first is tried first, since `max_input.in` and `max_output.in` are two cases.
    names: [String; 2],
}

/// An input, and its expected output if it has one.
pub struct Pair<'a> {
    pub name: String,
    pub input: &'a Path,
    pub expected: Option<&'a Path>,
}

pub fn is_setters_folder(path: &Path) -> bool {
    SETTERS_FOLDERS.iter().any(|(folder, neighbours)| {
        let package = path.ancestors().nth(folder.split('/').count());
        let has = |neighbour: &&str| package.is_some_and(|dir| dir.join(neighbour).exists());
        path.ends_with(folder) && neighbours.iter().any(has)
    })
}

/// Whether a file can bear on which cases there are.
pub fn matters(path: &Path) -> bool {
    let mut neighbours = SETTERS_FOLDERS.iter().flat_map(|(_, neighbours)| neighbours);
    classify(path).is_some() || neighbours.any(|neighbour| path.ends_with(neighbour))
}

/// The inputs among `paths`, and the expected outputs that belong to none.
pub fn pair(paths: &[PathBuf]) -> (Vec<Pair<'_>>, Vec<&Path>) {
    let files = paths.iter().filter_map(|path| classify(path));
    let (mut inputs, mut outputs): (Vec<_>, Vec<_>) =
        files.partition(|file| file.role == Role::Input);
    outputs.sort_by_key(|file| file.role);

    let mut pairs = Vec::new();
    let mut signs_in_use = HashSet::new();
    for pass in 0..2 {
        let key = |file: &File| (file.names[pass].clone(), file.sign == Sign::Number);
        let first_outputs: HashMap<_, _> =
            outputs.iter().rev().map(|file| (key(file), file.path)).collect();
        let mut paired = HashSet::new();
        inputs.retain(|input| {
            let Some(&expected) = first_outputs.get(&key(input)) else { return true };
            pairs.push(input.paired(pass, Some(expected)));
            paired.insert(key(input));
            signs_in_use.insert(input.sign);
            false
        });
        outputs.retain(|file| !paired.contains(&key(file)));
    }
    // Beside cases of another layout, half a case with a weak sign is just some file.
    let is_meant = |file: &&File| {
        file.sign == Sign::Sure || signs_in_use.is_empty() || signs_in_use.contains(&file.sign)
    };
    let unpaired = inputs.iter().filter(is_meant);
    pairs.extend(unpaired.map(|input| input.paired(usize::from(input.sign == Sign::Word), None)));
    // `a.out` is what a C compiler leaves.
    let unused = outputs.iter().filter(is_meant).filter(|file| !file.path.ends_with("a.out"));
    (pairs, unused.map(|file| file.path).collect())
}

impl<'a> File<'a> {
    fn paired(&self, pass: usize, expected: Option<&'a Path>) -> Pair<'a> {
        // Nothing is left of `input.txt` in the second pass.
        let name = if self.names[pass].is_empty() { &self.names[0] } else { &self.names[pass] };
        Pair { name: name.clone(), input: self.path, expected }
    }
}

fn role_of(word: &str) -> Option<Role> {
    match word.to_ascii_lowercase().as_str() {
        "in" | "input" | "inputs" => Some(Role::Input),
        "ans" | "answer" | "answers" | "expected" => Some(Role::Answer),
        "out" | "output" | "outputs" => Some(Role::Output),
        _ => None,
    }
}

/// Of several words the first tells, as in `in_time_out`, or else the last, as in `time_out_in`.
fn role_in(stem: &str) -> Option<Role> {
    let words = words(stem);
    role_of(words.first()?).or_else(|| words.into_iter().rev().find_map(role_of))
}

fn classify(path: &Path) -> Option<File<'_>> {
    let text = |part: Option<&OsStr>| part.unwrap_or_default().to_string_lossy().into_owned();
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let mut folders: Vec<String> = path.parent()?.iter().map(|part| text(Some(part))).collect();
    let folder = folders.last().map(|name| name.to_lowercase()).unwrap_or_default();
    let (stem, extension) = match text(path.extension()).to_lowercase() {
        // As in `task.in.1`.
        number if is_number(&number) => (text(path.file_name()), String::new()),
        extension => (text(path.file_stem()), extension),
    };
    let is_data = matches!(extension.as_str(), "" | "txt" | "dat");
    let folder_role = role_of(&folder);
    let number_sign = if folder_role.is_some() { Sign::Word } else { Sign::Number };
    let (role, sign) = match (folder.as_str(), extension.as_str()) {
        (_, "in" | "out" | "ans") => (role_of(&extension)?, Sign::Sure),
        ("in" | "out", "" | "txt") => (folder_role?, Sign::Sure),
        (_, "a") if is_number(&stem) => (Role::Answer, number_sign),
        (_, "") if is_number(&stem) => (folder_role.unwrap_or(Role::Input), number_sign),
        _ if is_data => (folder_role.or_else(|| role_in(&stem))?, Sign::Word),
        _ => (role_of(&extension)?, Sign::Word),
    };

    let joined = |folders: &[String], name: &str| {
        let parts = folders.iter().map(String::as_str).chain([name]);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
    };
    let outer = folders.len() - usize::from(matches!(folder.as_str(), "in" | "out"));
    let full_name = joined(&folders[..outer], &stem);
    if folder_role.is_some() {
        folders.pop();
    }
    Some(File { path, role, sign, names: [full_name, joined(&folders, &without_roles(&stem))] })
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

/// `a_input_0` gives `a_0`.
fn without_roles(stem: &str) -> String {
    const SEPARATORS: [char; 4] = ['_', '-', '.', ' '];
    let mut name = String::new();
    for word in words(stem).into_iter().filter(|word| role_of(word).is_none()) {
        let needs_no_separator = name.is_empty() || name.ends_with(SEPARATORS);
        name += if needs_no_separator { word.trim_start_matches(SEPARATORS) } else { word };
    }
    name.trim_end_matches(SEPARATORS).to_owned()
}
