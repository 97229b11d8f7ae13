//! `cart bundle`: makes the file, runs it on the samples, and only then hands it over.

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::Duration;

use anyhow::{ensure, Context, Result};
use bundler::{Bundle, Judge, Options, UnknownBinary};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use indicatif::{ProgressBar, ProgressStyle};
use runner::{Project, Workspace};

use crate::output::replace_file;
use crate::samples;

/// Shows on a terminal what the bundler is doing, and for how long it has run.
static PROGRESS: LazyLock<ProgressBar> = LazyLock::new(|| {
    let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}");
    ProgressBar::new_spinner().with_style(style.expect("it is valid")).with_message("asking Cargo")
});

/// Make one source file that a judge compiles, from a solution and the crates that it uses
#[derive(clap::Args)]
pub struct Args {
    /// A binary or an example of the Cargo project around this folder, or the path of its main file; in a
    /// checkout, also any .rs file
    name: String,
    /// Sets the edition, the size limit, and the crates that need no inlining
    #[arg(long, default_value = Judge::all()[0].name(), value_parser = judge_parser())]
    judge: &'static Judge,
    /// Drop the libraries' white space; if that is not enough, shorten their local variables to
    /// letters and drop `#[inline]`. Some contests bar this as obfuscation
    #[arg(long)]
    minify: bool,
    /// Leave out the libraries' vector paths and keep their scalar twins, for a shorter file
    #[arg(long)]
    portable: bool,
    /// Turn on these features, separated by commas or spaces
    #[arg(short = 'F', long)]
    features: Vec<String>,
    /// Turn on all features
    #[arg(long)]
    all_features: bool,
    /// Leave the `default` feature off
    #[arg(long)]
    no_default_features: bool,
    /// Write to FILE, replacing it, instead of to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    samples: samples::Args,
}

impl Args {
    fn options(&self) -> Options {
        let mut options = Options::default();
        options.minify = self.minify;
        options.portable = self.portable;
        options.features = self.features.clone();
        options.all_features = self.all_features;
        options.no_default_features = self.no_default_features;
        options.progress = Some(|step| PROGRESS.set_message(step.to_owned()));
        options
    }
}

fn judge_parser() -> impl TypedValueParser<Value = &'static Judge> {
    PossibleValuesParser::new(Judge::all().iter().map(Judge::name))
        .try_map(|name| Judge::all().iter().find(|judge| judge.name() == name).ok_or("unknown"))
}

pub fn run(args: Args) -> Result<()> {
    let folder = env::current_dir().context("cannot find the current folder")?;
    PROGRESS.enable_steady_tick(Duration::from_millis(100));
    let made = make(&folder, &args);
    PROGRESS.finish_and_clear();
    let bundle = made?;
    let samples = args.samples.check(&bundle)?;
    match &args.output {
        Some(path) => {
            save(&bundle, path).with_context(|| format!("cannot write {}", path.display()))?
        }
        None => io::stdout().write_all(bundle.source.as_bytes())?,
    }
    for note in &bundle.notes {
        eprintln!("note: {note}");
    }
    for warning in &bundle.warnings {
        eprintln!("warning: {warning}");
    }
    let checked = match samples {
        None => "the samples were not run".to_owned(),
        Some(0) => "there are no samples to run".to_owned(),
        Some(1) => "it passes the sample".to_owned(),
        Some(count) => format!("it passes {count} samples"),
    };
    eprintln!("{}: {} bytes; it compiles, and {checked}", bundle.binary, bundle.source.len());
    Ok(())
}

/// Bundles a binary of the project. A checkout also serves what Cargo does not see there: a practice
/// solution in a file of its own, and a problem while another's manifest is broken.
fn make(folder: &Path, args: &Args) -> Result<Bundle> {
    let bundle =
        |folder: &Path, name: &str| bundler::bundle_with(folder, name, args.judge, &args.options());
    let error = match bundle(folder, &args.name) {
        Err(error) if error.is::<UnknownBinary>() => error,
        result => return result,
    };
    let Some(workspace) = checkout(folder) else {
        // `cart test` takes more names than Cargo does, such as cargo-compete's aliases.
        let task = Project::find_with(folder, &args.name).map(|(_, task)| task);
        return task.map_err(|_| error).and_then(|task| bundle(&task.problem.dir, &task.binary));
    };
    let file = folder.join(&args.name);
    if file.is_file() {
        return bundle(&workspace.solution_package(&file)?, "solution");
    }
    let Ok(problem) = workspace.problem(&args.name) else { return Err(error) };
    let mut apart = bundle(&workspace.problem_package(&problem)?, &problem.id)?;
    apart.samples = problem.samples();
    Ok(apart)
}

/// The checkout around `folder`, unless a project of the user's own lies in between.
fn checkout(folder: &Path) -> Option<Workspace> {
    let project = folder.ancestors().find(|dir| dir.join("Cargo.toml").is_file())?;
    let is_ours = |root: &Path| project == root || project.parent() == Some(&root.join("problems"));
    Workspace::find(folder).ok().filter(|workspace| is_ours(workspace.root()))
}

fn save(bundle: &Bundle, path: &Path) -> Result<()> {
    if let Ok(target) = path.canonicalize() {
        let is_input = |input: &PathBuf| input.canonicalize().is_ok_and(|input| input == target);
        ensure!(!bundle.inputs.iter().any(is_input), "the bundle is made from that file");
    }
    Ok(replace_file(path, &bundle.source)?)
}
