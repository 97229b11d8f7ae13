//! `-o FILE`.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::assert::Assert;
use tempfile::{tempdir, TempDir};

use crate::{assert_refused, run};

fn save(path: &Path, args: &[&str]) -> Assert {
    run(&[args, &["-o", path.to_str().unwrap()]].concat(), "")
}

fn existing_file() -> (TempDir, PathBuf) {
    let folder = tempdir().unwrap();
    let path = folder.path().join("my tree.svg");
    fs::write(&path, "precious").unwrap();
    (folder, path)
}

#[test]
fn the_extension_picks_the_format_unless_the_flag_does() {
    let folder = tempdir().unwrap();
    for (name, args, start) in [
        ("a.svg", &["1"][..], "<svg"),
        ("a.HTML", &["1"], "<!doctype html>"),
        ("a.dot", &["1"], "digraph"),
        ("a.txt", &["1"], "        1"),
        ("a.svg", &["1", "--format", "dot"], "digraph"),
    ] {
        let path = folder.path().join(name);
        save(&path, args).success().stdout("");
        assert!(fs::read_to_string(path).unwrap().starts_with(start), "{name} {args:?}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4, "a draft was left behind");
}

#[test]
fn an_error_leaves_the_file_as_it_was() {
    let (_folder, path) = existing_file();
    assert_refused(save(&path, &["1", "two"]), "\"two\"");
    assert_refused(save(&path, &["1"; 1001]), "too many");
    assert_refused(save(&path, &[]), "no values");
    assert_eq!(fs::read_to_string(path).unwrap(), "precious");
}

#[test]
fn a_path_that_cannot_be_written_is_named() {
    let folder = tempdir().unwrap();
    for path in [folder.path().to_owned(), folder.path().join("missing").join("a.svg")] {
        assert_refused(save(&path, &["1"]), &format!("cannot write {}", path.display()));
    }
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_the_file_as_it_was() {
    let (folder, path) = existing_file();
    // The shell caps the size of files, and has a write past the cap fail and not kill.
    let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" draw 1 2 3 -o "$1""#;
    let mut shell = assert_cmd::Command::new("sh");
    shell.args(["-c", script]).arg(tests::cart_path()).arg(&path);
    assert_refused(shell.assert(), "cannot write");
    assert_eq!(fs::read_to_string(path).unwrap(), "precious");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1, "a draft was left behind");
}

#[cfg(unix)]
#[test]
fn replacing_a_file_keeps_its_mode_and_the_symlink_to_it() {
    use std::os::unix::fs::{symlink, PermissionsExt};

    let (folder, path) = existing_file();
    let link = folder.path().join("link.svg");
    symlink(&path, &link).unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    save(&link, &["1"]).success();
    assert!(link.is_symlink());
    assert!(fs::read_to_string(&path).unwrap().starts_with("<svg"));
    assert_eq!(fs::metadata(path).unwrap().permissions().mode() & 0o777, 0o640);
}
