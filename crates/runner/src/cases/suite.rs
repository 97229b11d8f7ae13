//! Reads the YAML file in which cargo-compete keeps a problem's cases.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{bail, Context, Result};
use ignore::overrides::{Override, OverrideBuilder};
use ignore::WalkBuilder;
use yaml_rust2::parser::{Event, MarkedEventReceiver, Parser};
use yaml_rust2::scanner::{Marker, TScalarStyle};
use yaml_rust2::{Yaml, YamlLoader};

use super::layout::{self, File, Pairing, Role};
use crate::compare::{Spacing, Tolerance};
use crate::process::{Limits, Program};
use crate::rules::Rules;
use crate::{compete, text};

/// Runs the script in `$0` as a testlib checker. It gets its files in the environment, and any
/// failure is a wrong answer, unless it could not even start a command.
const AS_TESTLIB: &str = r#"export INPUT="$1" ACTUAL_OUTPUT="$2" EXPECTED_OUTPUT="$3"
[ $# = 3 ] || unset EXPECTED_OUTPUT
bash -c "$0"
case $? in 0) ;; 126 | 127) exit 3 ;; *) exit 1 ;; esac"#;

#[derive(Default)]
pub struct Suite {
    pub rules: Rules,
    pub cases: Vec<SuiteCase>,
    pub folders: Vec<Folder>,
    /// What cannot be run here.
    pub left_out: Option<String>,
}

/// A folder of further cases, which need not exist.
pub struct Folder {
    pub path: PathBuf,
    pub rules: Rules,
    /// Which of its files are inputs and outputs. Without any, their names tell.
    globs: Vec<(Role, Override)>,
}

impl Folder {
    /// Pairs its `files`, after adding any hidden ones that a glob asks for.
    pub fn pair<'a>(&self, files: &'a mut Vec<PathBuf>) -> Pairing<'a> {
        if self.globs.is_empty() {
            return layout::pair(files);
        }
        let mut roles = BTreeMap::new();
        for (role, glob) in &self.globs {
            let mut walk = WalkBuilder::new(glob.path());
            walk.standard_filters(false).follow_links(true).overrides(glob.clone());
            let paths = walk.build().flatten().map(|entry| entry.into_path());
            for path in paths.filter(|path| path.is_file()) {
                roles.extend(path.strip_prefix(glob.path()).map(|file| (file.to_owned(), *role)));
            }
        }
        files.retain(|file| !roles.contains_key(file));
        files.extend(roles.keys().cloned());
        let classify = |file: &'a Path| Some(File::stated(file, *roles.get(file)?));
        layout::pair_as(files, classify, "fits no glob under `extend`, so it is not judged")
    }
}

pub struct SuiteCase {
    pub name: String,
    pub input: String,
    pub expected: Option<String>,
    pub rules: Rules,
}

pub fn is_yaml(path: &Path) -> bool {
    text::has_extension(path, "yml") || text::has_extension(path, "yaml")
}

/// Whether a file is meant as one, even if it is broken. Judges' packages have other YAML files.
pub fn is_suite(path: &Path) -> bool {
    let has_cases = |bytes: Vec<u8>| {
        let text = String::from_utf8_lossy(&text::plain(&bytes)).into_owned();
        let has =
            |start| text.lines().any(|line| line.trim_start_matches([' ', '-']).starts_with(start));
        has("type: Batch") || (has("cases:") && has("in:"))
    };
    is_yaml(path) && fs::read(path).is_ok_and(has_cases)
}

impl Suite {
    /// Reads the `file` of the problem at `url`.
    pub fn read(file: &Path, url: Option<&str>) -> Result<Self> {
        let root = parse(&String::from_utf8_lossy(&text::plain(&text::read(file)?)))?;
        match root["type"].as_str() {
            None | Some("Batch") => {}
            Some(kind @ ("Interactive" | "Unsubmittable")) => {
                let left_out = Some(format!("the problem is {}", kind.to_lowercase()));
                return Ok(Self { left_out, ..Self::default() });
            }
            Some(other) => bail!("its type is `{other}`, not `Batch`"),
        }
        let absolute = std::path::absolute(file)?;
        let package = absolute.ancestors().find(|dir| dir.join("Cargo.toml").is_file());
        let package = package.unwrap_or(".".as_ref());

        // A suite that states no time limit has none.
        let endless = Rules { time_limit: Some(Duration::MAX), ..Rules::default() };
        let mut suite = Self { rules: rules(&root, &endless, package)?, ..Self::default() };
        for (number, case) in (1..).zip(list(&root, "cases")?) {
            let name = case["name"].as_str().map_or(format!("{number}"), str::to_owned);
            let rules = rules(case, &suite.rules, package).with_context(|| format!("in {name}"))?;
            let input = case["in"].as_str().with_context(|| format!("{name} has no `in`"))?.into();
            let expected = case["out"].as_str().map(Into::into);
            suite.cases.push(SuiteCase { name, input, expected, rules });
        }
        for more in list(&root, "extend")? {
            let url = more["problem"].as_str().or(url).map(str::to_owned);
            let path = match more["path"].as_str() {
                Some(path) => Ok(file.with_file_name("").join(path)),
                None => compete::system_cases(url.or_else(|| compete::link_of(package, file))),
            };
            let rules = rules(more, &suite.rules, package)?;
            match path {
                Ok(path) => suite.folders.push(Folder { globs: globs(more, &path)?, path, rules }),
                Err(error) => suite.left_out = Some(error.to_string()),
            }
        }
        Ok(suite)
    }
}

/// The first document, with every scalar but null as the text that was written: `007` is not 7.
fn parse(text: &str) -> Result<Yaml> {
    struct AsWritten(YamlLoader);
    impl MarkedEventReceiver for AsWritten {
        fn on_event(&mut self, mut event: Event, mark: Marker) {
            if let Event::Scalar(text, style, ..) = &mut event {
                if !matches!(text.as_str(), "" | "~" | "null") {
                    *style = TScalarStyle::DoubleQuoted;
                }
            }
            self.0.on_event(event, mark);
        }
    }
    let mut loader = AsWritten(YamlLoader::default());
    Parser::new_from_str(text).load(&mut loader, false)?;
    loader.0.documents().first().cloned().context("it is empty, or has a key twice")
}

fn list<'a>(table: &'a Yaml, key: &str) -> Result<&'a [Yaml]> {
    match &table[key] {
        Yaml::Array(items) => Ok(items),
        Yaml::Null | Yaml::BadValue => Ok(&[]),
        _ => bail!("`{key}` is not a list"),
    }
}

/// The `in` and `out` of `table`, for the files in `folder`.
fn globs(table: &Yaml, folder: &Path) -> Result<Vec<(Role, Override)>> {
    // The matcher mistakes a folder that starts with `./`.
    let folder = &std::path::absolute(folder)?;
    let glob = |(key, role): (&str, Role)| {
        let text = table[key].as_str()?;
        let glob = OverrideBuilder::new(folder).add(text).and_then(|glob| glob.build());
        Some(glob.map(|glob| (role, glob)).with_context(|| format!("the glob `{text}`")))
    };
    // The later one wins, as `*.a` beside `*` is the narrower.
    [("in", Role::Input), ("out", Role::Output)].into_iter().filter_map(glob).collect()
}

/// The `timelimit` and `match` of `table`, each in place of the `outer` one.
fn rules(table: &Yaml, outer: &Rules, package: &Path) -> Result<Rules> {
    let duration = |text| Limits::seconds(humantime::parse_duration(text)?.as_secs_f64());
    let time_limit = table["timelimit"].as_str().map(duration).transpose().context("timelimit")?;
    let mut rules = Rules::default();
    let method = &table["match"];
    match (method.as_str(), &method["Float"], method["Checker"]["cmd"].as_str()) {
        _ if method.is_null() || method.is_badvalue() => rules = outer.clone(),
        (Some("Lines"), ..) => rules.spacing = Some(Spacing::LineBreaks),
        (Some("Exact"), ..) => rules.spacing = Some(Spacing::All),
        (Some("SplitWhitespace"), ..) => rules.spacing = Some(Spacing::Nothing),
        (_, errors @ Yaml::Hash(_), _) => {
            let error = |key: &'static str| {
                let bound = errors[key].as_str().unwrap_or("0").parse().context(key)?;
                Tolerance::new(bound).map(|_| bound).context(key)
            };
            let (absolute, relative) = (error("absolute_error")?, error("relative_error")?);
            rules.tolerance = Some(Tolerance { absolute, relative });
            rules.spacing = Some(Spacing::LineBreaks);
        }
        (.., Some(script)) => {
            let mut checker = Program::new("bash").with_args(["-c", AS_TESTLIB, script]);
            checker.may_lack_answer = true;
            rules.checker = Some(checker.in_folder(&compete::checkers_folder(script, package)));
        }
        _ => bail!("`match` is none of Exact, Lines, SplitWhitespace, Float and Checker"),
    }
    Ok(Rules { time_limit: time_limit.or(outer.time_limit), ..rules })
}
