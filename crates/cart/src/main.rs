//! The `cart` command: parses arguments, calls `bundler`, `runner` or `draw`, and prints.

mod bundle;
mod draw;
mod judging;
mod output;
mod practice;
mod remedy;
mod samples;
mod surroundings;
mod terminal;
mod verdict;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

/// Practise Cartesian tree problems offline, and bundle a solution for a judge.
#[derive(Parser)]
#[command(name = "cart", version)]
enum Command {
    #[command(flatten)]
    Practice(practice::Command),
    Draw(draw::Args),
    Bundle(bundle::Args),
    /// Print a completion script for your shell
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

fn run(command: Command) -> anyhow::Result<ExitCode> {
    match command {
        Command::Practice(command) => return practice::run(command),
        Command::Draw(args) => draw::run(args)?,
        Command::Bundle(args) => bundle::run(args)?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "cart", &mut script);
            io::stdout().write_all(&script)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn main() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        if !is_closed_pipe(&error) {
            eprintln!("error: {}", remedy::with_remedy(&error));
        }
        ExitCode::from(2)
    })
}
