//! The comments around the code: what this is, and whose code it holds.

use std::fs;

use cargo_metadata::{Edition, Package};

use crate::project::{Crate, Project};

/// Text as line comments. Nothing in it can end a comment early, or reorder the code on display.
fn comment(text: &str) -> String {
    let is_hazard =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let line =
        |line: &str| format!("// {}", line.replace(is_hazard, " ")).trim_end().to_owned() + "\n";
    text.lines().map(line).collect()
}

pub fn header(
    project: &Project,
    edition: Edition,
    libraries: &[&Crate],
    are_below: bool,
) -> String {
    let problem = &project.package.metadata["problem"];
    let mut text = project.binary.name.clone();
    text.extend(problem["title"].as_str().map(|title| format!(": {title}")));
    text.extend(problem["url"].as_str().map(|url| format!("\n{url}")));
    text += &format!("\nRust, edition {edition}.");
    if !libraries.is_empty() {
        let side = if are_below { "Below" } else { "Above" };
        text += &format!(" {side} the solution are the parts that it uses of:");
    }
    for Crate { package, .. } in libraries {
        text += &format!("\n  {} {}", package.name, package.version);
        text.extend(package.license.as_ref().map(|licence| format!(" ({licence})")));
        text.extend(package.repository.as_ref().map(|url| format!(" {url}")));
    }
    comment(&text) + "\n"
}

/// The notice of each library whose licence asks for one. One that several share is given once.
pub fn licences(libraries: &[&Crate]) -> String {
    let mut notices: Vec<(String, Vec<&str>)> = Vec::new();
    let needs_none = |licence: &str| matches!(licence, "MIT-0" | "CC0-1.0" | "0BSD" | "Unlicense");
    for krate in
        libraries.iter().filter(|krate| !krate.package.license.as_deref().is_some_and(needs_none))
    {
        let Some(text) = licence_file(&krate.package).or_else(|| source_notice(krate)) else {
            continue;
        };
        match notices.iter_mut().find(|(known, _)| *known == text) {
            Some((_, names)) => names.push(&krate.package.name),
            None => notices.push((text, vec![&krate.package.name])),
        }
    }
    let block = |(text, names): &(String, Vec<&str>)| {
        format!("\n{}", comment(&format!("Licence of {}:\n{text}", names.join(", "))))
    };
    notices.iter().map(block).collect()
}

/// The shortest licence that the package offers. Of a long one, only the copyright lines.
fn licence_file(package: &Package) -> Option<String> {
    const MAX_BYTES: usize = 2000;
    let is_licence =
        |name: &str| ["LICENSE", "LICENCE", "COPYING"].iter().any(|p| name.starts_with(p));
    let files = fs::read_dir(package.manifest_path.parent()?).ok()?.flatten();
    let files = files.filter(|file| is_licence(&file.file_name().to_string_lossy().to_uppercase()));
    let files = files.map(|file| file.path()).chain(package.license_file().map(Into::into));
    let text = files
        .filter_map(|path| fs::read_to_string(path).ok())
        .min_by_key(|t| (t.len(), t.clone()))?;
    let is_copyright =
        |line: &str| line.starts_with("Copyright") && line.contains(char::is_numeric);
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let lines: Vec<_> =
        lines.filter(|line| text.len() <= MAX_BYTES || is_copyright(line)).collect();
    (!lines.is_empty()).then(|| lines.join("\n"))
}

/// The comment at the top of the crate's root file, if it claims a copyright.
fn source_notice(krate: &Crate) -> Option<String> {
    let source = fs::read_to_string(&krate.files[0]).ok()?;
    let lines = source
        .lines()
        .map_while(|line| line.strip_prefix("//").filter(|l| !l.starts_with(['!', '/'])));
    let notice =
        lines.map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n");
    notice.contains("Copyright").then_some(notice)
}
