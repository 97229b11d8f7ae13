//! `cart gen`

use std::fs::File;
use std::io;

use anyhow::{Context, Result};
use runner::{Profile, Project, Targets};

use crate::surroundings::current_folder;
use crate::terminal::while_building;

/// Print one generated input of a problem
#[derive(clap::Args)]
pub struct Args {
    /// The problem, as `cart list` names it
    id: String,
    /// The same seed gives the same input
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The input's main length, which may exceed the judge's; `max` is the judge's
    #[arg(long, default_value = "10")]
    size: String,
    /// Such as `sorted` or `all-equal`; an unknown name lists the problem's shapes
    #[arg(long, default_value = "random")]
    shape: String,
}

pub fn run(args: Args) -> Result<()> {
    let size = (args.size != "max").then(|| args.size.parse::<u32>()).transpose();
    let size =
        size.with_context(|| format!("--size takes a whole number or `max`, not `{}`", args.size))?;
    let (project, task) = Project::find_with(&current_folder()?, &args.id)?;
    let kit = while_building(|| project.build_one(&task, Targets::Kit, Profile::Release))?.kit?;

    let input = tempfile::NamedTempFile::new()?.into_temp_path();
    kit.generate(
        &args.shape,
        size.map_or(kit.max_size(), |size| size as usize),
        args.seed,
        &input,
    )?;
    io::copy(&mut File::open(&input)?, &mut io::stdout())?;
    Ok(())
}
