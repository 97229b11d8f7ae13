//! The project around the current folder, and the problem that the command is about.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use runner::{Profile, Program, Project, Task};

use crate::terminal::while_building;

/// The project is looked for only once it is needed, since some commands work without one.
#[derive(Default)]
pub struct Surroundings {
    project: OnceCell<Project>,
    pub task: Option<Task>,
}

pub fn current_folder() -> Result<PathBuf> {
    std::env::current_dir().context("cannot find the current folder")
}

impl Surroundings {
    /// With the problem `id`, if one is named.
    pub fn of(id: Option<&str>) -> Result<Self> {
        let Some(id) = id else { return Ok(Self::default()) };
        let (project, task) = Project::find_with(&current_folder()?, id)?;
        Ok(Self { project: project.into(), task: Some(task) })
    }

    /// Outside any project, an empty one.
    pub fn project(&self) -> Result<&Project> {
        if let Some(project) = self.project.get() {
            return Ok(project);
        }
        let project = Project::find_or_empty(&current_folder()?)?;
        Ok(self.project.get_or_init(|| project))
    }

    /// The project's binary whose id or name is exactly `name`.
    pub fn binary(&self, name: &str) -> Option<(&Project, Task)> {
        let project = self.project().ok()?;
        let task = project.task(name).ok()?;
        (task.problem.id == name || task.binary == name).then_some((project, task))
    }

    /// Frees what is known of the project's problems. On Linux a program starts from the resident
    /// size of `cart`, which would hide a short run's own. An empty project may hold a build, and stays.
    pub fn forget_project(&mut self) {
        if self
            .project
            .get()
            .is_some_and(|project| project.tasks().is_ok_and(|tasks| !tasks.is_empty()))
        {
            self.project.take();
        }
    }

    /// The inner error is the compiler's.
    pub fn build_solution(&self, file: &Path, profile: Profile) -> Result<Result<Program>> {
        while_building(|| self.project()?.build_solution(file, self.task.as_ref(), profile))
    }
}
