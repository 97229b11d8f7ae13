//! Writing the file that `-o` names.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::Path;

/// Replaces an existing file in one move, so that a failed write leaves it as it was.
pub fn replace_file(path: &Path, contents: &str) -> io::Result<()> {
    if !path.is_file() {
        return fs::write(path, contents);
    }
    let target = path.canonicalize()?;
    // Opening it fails on a read-only file, which a rename would replace.
    let permissions = OpenOptions::new().write(true).open(&target)?.metadata()?.permissions();
    if permissions.readonly() {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
    }
    let mut draft = tempfile::NamedTempFile::new_in(target.parent().unwrap_or(&target))?;
    draft.write_all(contents.as_bytes())?;
    draft.as_file().set_permissions(permissions)?;
    draft.persist(&target)?;
    Ok(())
}
