//! `cart new`

use std::io::Write;

use anyhow::Result;
use runner::{Companion, Statement, Workspace};

use super::terminal::{cart_command, note, one_line, printable, short_path};

/// Make a folder for a new problem, with a solver and a kit that build
#[derive(clap::Args)]
pub struct Args {
    /// Its id: a letter, then letters, digits, `-` or `_` [default with --listen: from its title]
    #[arg(required_unless_present = "listen")]
    name: Option<String>,
    /// Take the samples, limits and URL from the Competitive Companion browser extension
    #[arg(long)]
    listen: bool,
    /// The port of 127.0.0.1 to listen on; the extension also posts to 4244 and 10043
    #[arg(long, default_value_t = 27121, requires = "listen")]
    port: u16,
}

pub fn run(args: Args) -> Result<bool> {
    let workspace = super::checkout()?;
    match &args.name {
        Some(name) if !args.listen => {
            return create(&workspace, name, &Statement::default()).map(|()| true)
        }
        Some(name) => workspace.check_new_id(name)?,
        None => {}
    }
    let companion = Companion::listen(args.port)?;
    eprintln!(
        "Listening on {}. Click Competitive Companion's button in the browser.",
        companion.address()?
    );

    let (mut received, mut all_made) = (0, true);
    loop {
        let statement = companion.receive(|why| note(&format!("refused a request: {why:#}")))?;
        let expected = statement.batch.map_or(1, |batch| batch.size);
        let id = match &args.name {
            Some(name) if expected > 1 => format!("{name}-{}", statement.id()),
            Some(name) => name.clone(),
            None => statement.id(),
        };
        // One clash must not lose the rest of a contest.
        if let Err(error) = create(&workspace, &id, &statement) {
            eprintln!("error: {}", printable(&format!("{error:#}")));
            all_made = false;
        }
        received += 1;
        if received >= expected {
            return Ok(all_made);
        }
    }
}

fn create(workspace: &Workspace, id: &str, statement: &Statement) -> Result<()> {
    let problem = workspace.create(id, statement)?;
    let samples = match statement.tests.len() {
        0 => "put a sample in samples/1.in and samples/1.out".to_owned(),
        count => format!("samples/ has {count} already"),
    };
    writeln!(
        std::io::stdout(),
        "Made {}. Write main.rs; {samples}. Then: {}",
        one_line(&short_path(&problem.dir)),
        cart_command(["test", id]),
    )?;
    if statement.interactive == Some(true) {
        note(&format!("{id} is interactive, and `cart test` cannot play the judge's part"));
    }
    Ok(())
}
