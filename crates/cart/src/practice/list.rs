//! `cart list`

use std::io::Write;

use anyhow::Result;
use runner::{Problem, Project};

use crate::surroundings::current_folder;
use crate::terminal::{note, one_line, BOLD, DIM};

/// List the problems by technique, easiest first
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> Result<()> {
    let project = Project::find(&current_folder()?)?;
    let problems: Vec<_> = project.tasks()?.into_iter().map(|task| task.problem).collect();
    if problems.is_empty() {
        note("there are no problems yet; `cart new NAME` makes one");
    }
    let has_headings =
        project.is_checkout() || problems.iter().any(|problem| problem.technique.is_some());
    let text = |field: &Option<String>| one_line(field.as_deref().unwrap_or_default());
    let columns =
        |problem: &Problem| [one_line(&problem.id), text(&problem.title), text(&problem.judge)];

    let mut out = anstream::stdout();
    for (index, group) in problems.chunk_by(|a, b| a.technique == b.technique).enumerate() {
        let technique = one_line(group[0].technique.as_deref().unwrap_or("Other"));
        if has_headings {
            writeln!(out, "{}{BOLD}{technique}{BOLD:#}", if index > 0 { "\n" } else { "" })?;
        }
        let width = |column: usize| {
            group.iter().map(|problem| columns(problem)[column].chars().count()).max()
        };
        let [id_width, title_width, judge_width] =
            [0, 1, 2].map(|column| width(column).unwrap_or(0));
        for problem in group {
            let [id, title, judge] = columns(problem);
            let link = match &problem.fault {
                Some(_) => {
                    format!("its Cargo.toml is missing or broken: `cart test {id}` says how")
                }
                None => text(&problem.url),
            };
            let columns = format!("  {id:id_width$}  {title:title_width$}  {judge:judge_width$}");
            match link.as_str() {
                "" => writeln!(out, "{}", columns.trim_end())?,
                _ => writeln!(out, "{columns}  {DIM}{link}{DIM:#}")?,
            }
        }
    }
    Ok(())
}
