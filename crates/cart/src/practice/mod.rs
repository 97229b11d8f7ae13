//! The practice commands, one a file. The work is done by `runner`.

mod generate;
mod helpers;
mod list;
mod new;
mod options;
mod report;
mod round;
mod stress;
mod test;

use std::process::ExitCode;

use anyhow::{anyhow, Result};

#[derive(clap::Subcommand)]
pub enum Command {
    List(list::Args),
    Test(test::Args),
    Stress(stress::Args),
    Gen(generate::Args),
    New(new::Args),
}

pub fn run(command: Command) -> Result<ExitCode> {
    if matches!(command, Command::Test(_) | Command::Stress(_) | Command::Gen(_)) {
        runner::catch_interrupts()?;
    }
    let succeeded = match command {
        Command::List(args) => list::run(args).map(|()| true),
        Command::Test(args) => test::run(args),
        Command::Stress(args) => stress::run(args),
        Command::Gen(args) => generate::run(args).map(|()| true),
        Command::New(args) => new::run(args),
    };
    match succeeded {
        _ if runner::interrupted() => Ok(ExitCode::from(130)),
        Ok(true) => Ok(ExitCode::SUCCESS),
        Ok(false) => Ok(ExitCode::FAILURE),
        Err(error) if crate::is_closed_pipe(&error) => Err(error),
        // An error may quote a file's name or a program's output.
        Err(error) => Err(anyhow!(crate::terminal::printable(&format!("{error:#}")))),
    }
}
