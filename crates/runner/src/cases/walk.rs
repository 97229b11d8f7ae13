//! Lists the files of a folder that may be cases.

use std::path::{Path, PathBuf};

use anyhow::Result;
use walkdir::WalkDir;

/// Folders whose files only look like cases, each with the neighbours by which it is known:
/// Polygon's two, Library Checker's, Kattis's three and Cargo's. A last `*` stands for any ending.
const TOOLS_FOLDERS: [(&str, &[&str]); 7] = [
    ("files/tests", &["problem.xml", "tests"]),
    ("stresses", &["problem.xml", "files/tests"]),
    ("gen", &["info.toml"]),
    ("data/invalid_*", KATTIS),
    ("data/valid_output*", KATTIS),
    ("attachments", KATTIS),
    ("target", &["Cargo.toml", "target/CACHEDIR.TAG"]),
];

/// What marks a Kattis package: its settings, and then the folders of its cases.
const KATTIS: &[&str] = &["problem.yaml", "data/sample", "data/secret"];

/// The files down to `depth` under `root` and outside the folders `except`, relative to `root`;
/// and then the links that lead nowhere.
pub fn files(root: &Path, depth: usize, except: &[PathBuf]) -> Result<[Vec<PathBuf>; 2]> {
    let (mut files, mut broken) = (Vec::new(), Vec::new());
    let walk = WalkDir::new(root).max_depth(depth).follow_links(true).sort_by_file_name();
    for entry in walk.into_iter().filter_entry(|entry| {
        let path = entry.path();
        let is_foreign = || except.iter().any(|folder| folder == path) || is_tools_folder(path);
        entry.depth() == 0 || !(is_hidden(path) || (entry.file_type().is_dir() && is_foreign()))
    }) {
        match entry {
            Ok(entry) if entry.file_type().is_file() => {
                files.push(entry.path().strip_prefix(root)?.into())
            }
            Ok(_) => {}
            Err(error) => match error.path().filter(|path| path.is_symlink()) {
                Some(link) if is_hidden(link) => {}
                Some(link) => broken.push(link.strip_prefix(root)?.into()),
                None => return Err(error.into()),
            },
        }
    }
    Ok([files, broken])
}

pub fn is_hidden(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default();
    name.as_encoded_bytes().starts_with(b".") || name == "__MACOSX"
}

/// Whether a tool's folder is known by this file.
pub fn is_landmark(path: &Path) -> bool {
    TOOLS_FOLDERS.iter().flat_map(|(_, neighbours)| *neighbours).any(|name| path.ends_with(name))
}

fn is_tools_folder(path: &Path) -> bool {
    let path = std::path::absolute(path).unwrap_or_default();
    let is_listed = TOOLS_FOLDERS.iter().any(|(folder, neighbours)| {
        let Some(package) = path.ancestors().nth(folder.split('/').count()) else { return false };
        let name = path.strip_prefix(package).unwrap_or(&path).to_string_lossy().replace('\\', "/");
        folder.strip_suffix('*').map_or(name == *folder, |start| name.starts_with(start))
            && neighbours.iter().any(|neighbour| package.join(neighbour).exists())
    });
    is_listed || is_beside_kattis_data(&path)
}

/// A whole Kattis package has cases in two folders only, whatever its others are called.
fn is_beside_kattis_data(folder: &Path) -> bool {
    let package = folder.parent().map(|above| match above.ends_with("data") {
        true => above.with_file_name(""),
        false => above.to_owned(),
    });
    package.is_some_and(|package| {
        let mut data = KATTIS[1..].iter().map(|name| package.join(name));
        package.join(KATTIS[0]).is_file()
            && data.clone().any(|cases| cases.is_dir())
            && !data.any(|cases| cases.starts_with(folder))
    })
}
