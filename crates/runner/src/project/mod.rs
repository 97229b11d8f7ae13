//! Wherever the user stands: a checkout, or a Cargo project of their own.

mod add;
mod binary;
mod own;
mod task;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use cargo_metadata::Package;
use tempfile::TempDir;

use self::own::OwnProject;
pub use self::task::Task;
use crate::build::{Build, Targets};
use crate::cargo::Profile;
use crate::process::Program;
use crate::scaffold::Statement;
use crate::workspace::Workspace;
use crate::{manifest, text};

/// An id that is not free with any of so many numbers is at fault itself.
const MOST_NAMESAKES: usize = 10_000;

/// A place with problems: a checkout's `problems/`, or the binaries of any other Cargo project.
#[derive(Debug)]
pub struct Project {
    kind: Kind,
    _temporary: Option<TempDir>,
}

#[derive(Debug)]
enum Kind {
    Checkout(Workspace),
    Own(Box<OwnProject>),
}

impl Project {
    /// The project that `start` lies in.
    pub fn find(start: &Path) -> Result<Self> {
        let start = std::path::absolute(start)?;
        let here = nearest_manifest(&start).with_context(|| {
            format!(
                "{} is not inside a checkout or a Cargo project; make one with \
                 `cargo new practice`, and run `cart new a` in it",
                start.display()
            )
        })?;
        let checkout = Workspace::find(&start).ok().filter(|checkout| {
            let is_in = |folder: &str| here.starts_with(checkout.root().join(folder));
            here == checkout.root() || ["problems", "crates", "tests"].into_iter().any(is_in)
        });
        // Anyone's project may have a folder called problems/, but kits need casegen.
        let has = |checkout: &Workspace, keys: &[&str]| {
            let root = manifest::read(checkout.root());
            root.is_ok_and(|root| manifest::lookup(&root, keys).is_some())
        };
        let kind = match checkout {
            Some(checkout) if has(&checkout, &["workspace", "dependencies", "casegen"]) => {
                Kind::Checkout(checkout)
            }
            checkout => match (OwnProject::open(&start, here), checkout) {
                (Ok(own), _) => Kind::Own(own.into()),
                // One broken manifest under problems/ stops Cargo, but need not stop the others.
                (Err(_), Some(checkout)) if has(&checkout, &["workspace"]) => {
                    Kind::Checkout(checkout)
                }
                (Err(error), _) => return Err(error),
            },
        };
        Ok(Self { kind, _temporary: None })
    }

    /// The project around `start` and its problem `id`. From a project that lies in a checkout,
    /// the checkout's problems are in reach too; and from anywhere, a problem by its path.
    pub fn find_with(start: &Path, id: &str) -> Result<(Self, Task)> {
        let with_task = |project: Self| project.task(id).map(|task| (project, task));
        Self::find(start).and_then(with_task).or_else(|error| {
            let around = Workspace::find(start).and_then(|checkout| Self::find(checkout.root()));
            around.and_then(with_task).or_else(|_| Self::find_at(start, id).unwrap_or(Err(error)))
        })
    }

    /// The problem at `path`, if that lies in another package than `start` does.
    fn find_at(start: &Path, path: &str) -> Option<Result<(Self, Task)>> {
        let (start, path) = (start.canonicalize().ok()?, start.join(path).canonicalize().ok()?);
        let package =
            nearest_manifest(&path).filter(|&dir| Some(dir) != nearest_manifest(&start))?;
        Some(Self::find(package).and_then(|project| {
            let task = project.task(&path.to_string_lossy())?;
            Ok((project, task))
        }))
    }

    /// [`find`](Self::find); but outside any project, an empty one in a temporary folder, in which
    /// a solution that needs only `std` can be built.
    pub fn find_or_empty(start: &Path) -> Result<Self> {
        if nearest_manifest(&std::path::absolute(start)?).is_some() {
            return Self::find(start);
        }
        let folder = tempfile::tempdir()?;
        text::write(&folder.path().join("Cargo.toml"), "[workspace]\nresolver = '2'")?;
        let kind = Kind::Own(OwnProject::open(start, folder.path())?.into());
        Ok(Self { kind, _temporary: Some(folder) })
    }

    /// Whether this is a checkout, where everything under `problems/` is meant as a problem.
    pub fn is_checkout(&self) -> bool {
        matches!(self.kind, Kind::Checkout(_))
    }

    /// Its problems, in the order of [`Workspace::problems`]. In a package of someone's own
    /// workspace, they are that package's.
    pub fn tasks(&self) -> Result<Vec<Task>> {
        Ok(match &self.kind {
            Kind::Checkout(checkout) => {
                checkout.problems()?.into_iter().map(Task::of_folder).collect()
            }
            Kind::Own(own) => own.tasks(),
        })
    }

    /// The problem called `id`. Outside a checkout, that may also be its binary's name,
    /// `PACKAGE/ID`, or the path of its source. The error suggests the likeliest one.
    pub fn task(&self, id: &str) -> Result<Task> {
        match &self.kind {
            Kind::Checkout(checkout) => checkout.problem(id).map(Task::of_folder),
            Kind::Own(own) => own.task(id),
        }
    }

    /// Builds `tasks`, and answers in their order. None stops another. `profile` is the solvers';
    /// kits are always built for release.
    pub fn build(&self, tasks: &[Task], targets: Targets, profile: Profile) -> Result<Vec<Build>> {
        if profile != Profile::Release && targets != Targets::Solver {
            let mut builds = self.build(tasks, Targets::Kit, Profile::Release)?;
            if targets == Targets::Both {
                let solvers = self.build(tasks, Targets::Solver, profile)?;
                builds.iter_mut().zip(solvers).for_each(|(both, one)| both.solver = one.solver);
            }
            return Ok(builds);
        }
        match &self.kind {
            Kind::Checkout(checkout) => {
                let problems: Vec<_> = tasks.iter().map(|task| task.problem.clone()).collect();
                checkout.build_in(profile, &problems, targets)
            }
            Kind::Own(own) => own.build(tasks, targets, profile),
        }
    }

    /// [`build`](Self::build) for one task.
    pub fn build_one(&self, task: &Task, targets: Targets, profile: Profile) -> Result<Build> {
        Ok(self.build(std::slice::from_ref(task), targets, profile)?.remove(0))
    }

    /// Builds a user's Rust file, which may use the project's dependencies. If it lies in none of
    /// several packages, it gets those of `task`'s. The inner error is the compiler's.
    pub fn build_solution(
        &self,
        file: &Path,
        task: Option<&Task>,
        profile: Profile,
    ) -> Result<Result<Program>> {
        match &self.kind {
            Kind::Checkout(checkout) => checkout.build_solution_in(profile, file),
            Kind::Own(own) => own.build_solution(file, task, profile),
        }
    }

    /// Whether [`create`](Self::create) would take `id` for `statement`.
    pub fn check_new_id(&self, id: &str, statement: &Statement) -> Result<()> {
        match &self.kind {
            Kind::Checkout(checkout) => checkout.check_new_id(id),
            Kind::Own(own) => add::check_new_id(package_to_add_to(own)?, id, statement),
        }
    }

    /// `wanted` if it is free for `statement`, and otherwise the first free one of `wanted-2`,
    /// `wanted-3` and so on.
    pub fn free_id(&self, wanted: &str, statement: &Statement) -> Result<String> {
        let Err(error) = self.check_new_id(wanted, statement) else { return Ok(wanted.to_owned()) };
        let mut ids = (2..MOST_NAMESAKES).map(|number| format!("{wanted}-{number}"));
        ids.find(|id| self.check_new_id(id, statement).is_ok()).ok_or(error)
    }

    /// Adds a problem whose solver builds, and returns that solver's file and the folder of its
    /// samples. It overwrites nothing. [Find](Self::find) the project again to see the problem.
    pub fn create(&self, id: &str, statement: &Statement) -> Result<(PathBuf, PathBuf)> {
        match &self.kind {
            Kind::Checkout(checkout) => {
                let problem = checkout.create(id, statement)?;
                Ok((problem.dir.join("main.rs"), problem.samples()))
            }
            Kind::Own(own) => add::create(package_to_add_to(own)?, id, statement),
        }
    }

    /// The problem that was made from `statement`, if any: it has the same link and title.
    /// Some judges give a whole contest one link.
    pub fn task_from(&self, statement: &Statement) -> Result<Option<Task>> {
        let has_link = statement.url.as_ref().is_some_and(|url| !url.is_empty());
        let has_its_sample = |task: &Task| {
            let saved = fs::read_to_string(task.samples_folder().join("1.in")).ok();
            saved.is_some() && saved.as_ref() == statement.tests.first().map(|first| &first.input)
        };
        Ok(self.tasks()?.into_iter().find(|task| {
            let title = &task.problem.title;
            task.problem.url == statement.url
                && (*title == statement.name || (has_link && title.is_none()))
                && (has_link || has_its_sample(task))
        }))
    }
}

fn nearest_manifest(start: &Path) -> Option<&Path> {
    start.ancestors().find(|dir| dir.join("Cargo.toml").is_file())
}

fn package_to_add_to(own: &OwnProject) -> Result<&Package> {
    own.package().context(
        "this is a workspace, not a package; go into one of its packages, or make one with `cargo new`",
    )
}
