//! Unpacks the cases of a zip.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use anyhow::{ensure, Context, Result};
use tempfile::TempDir;

use super::{layout, suite, walk};
use crate::process::{interrupted, MB};
use crate::text;

/// The most that a zip may unpack to.
const ZIP_LIMIT: u64 = 4096 * MB;

/// Whether a file is meant as one, even if it is broken.
pub fn is_zip(path: &Path) -> bool {
    let opens = |file| zip::ZipArchive::new(file).is_ok();
    text::has_extension(path, "zip") || File::open(path).is_ok_and(opens)
}

pub fn unzip(path: &Path) -> Result<TempDir> {
    let mut archive = zip::ZipArchive::new(File::open(path)?)?;
    let (folder, mut room) = (tempfile::tempdir()?, ZIP_LIMIT);
    for index in 0..archive.len() {
        ensure!(!interrupted(), "interrupted");
        let mut entry = archive.by_index(index)?;
        // Some Windows tools write backslashes.
        let name = PathBuf::from(entry.name().replace('\\', "/"));
        let matters = layout::matters(&name) || suite::is_yaml(&name) || walk::is_landmark(&name);
        if entry.is_dir() || walk::is_hidden(&name) || !matters {
            continue;
        }
        let shown = name.display();
        let is_inside = |part| matches!(part, Component::Normal(_) | Component::CurDir);
        ensure!(name.components().all(is_inside), "{shown} points outside the zip");
        ensure!(!entry.is_symlink(), "{shown} is a link, not a file");
        let target = folder.path().join(&name);
        fs::create_dir_all(target.parent().unwrap_or(folder.path()))?;
        let mut file =
            File::create_new(target).with_context(|| format!("cannot unpack {shown}"))?;
        room -= io::copy(&mut (&mut entry).take(room), &mut file)?;
        ensure!(room > 0, "it unpacks to more than {} MB", ZIP_LIMIT / MB);
    }
    Ok(folder)
}
