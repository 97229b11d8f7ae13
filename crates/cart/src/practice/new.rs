//! `cart new`

use std::io::Write;

use anyhow::Result;
use runner::{Companion, Delivery, Project, Statement};

use crate::surroundings::current_folder;
use crate::terminal::{cart_command, note, one_line, printable, short_path};

/// Add a problem: a solver that builds, and a folder for its samples
///
/// In your own package these are src/bin/NAME.rs and samples/NAME/. In a checkout they are in
/// problems/NAME/, with a kit.
#[derive(clap::Args)]
pub struct Args {
    /// Its id, of letters, digits, `-` and `_` [default with --listen: from its title]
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
    let project = Project::find(&current_folder()?)?;
    let blank = Statement::default();
    match &args.name {
        Some(name) if !args.listen => return create(&project, name, &blank).map(|()| true),
        Some(name) => project.check_new_id(name, &blank)?,
        // Nobody should click before hearing that there is no place for a problem.
        None => drop(project.free_id("problem", &blank)?),
    }
    let companion = Companion::listen(args.port)?;
    eprintln!(
        "Listening on {}. Click Competitive Companion's button in the browser.",
        companion.address()?
    );

    let mut received = 0;
    let mut all_made = true;
    loop {
        let refused = |why| note(&format!("refused a request: {why:#}"));
        let delivery = companion.receive_delivery(refused)?;
        let expected = delivery.statement.batch.map_or(1, |batch| batch.size);
        // One failure must not lose the rest of a contest.
        if let Err(error) = take(&delivery, args.name.as_deref(), expected > 1) {
            eprintln!("error: {}", printable(&format!("{error:#}")));
            all_made = false;
        }
        received += 1;
        if received >= expected {
            return Ok(all_made);
        }
    }
}

/// Adds a problem that has arrived. In a contest, `name` is a prefix.
fn take(delivery: &Delivery, name: Option<&str>, is_contest: bool) -> Result<()> {
    let statement = &delivery.statement;
    // The problem before it has changed the project.
    let project = Project::find(&current_folder()?)?;
    let id = match (name, project.task_from(statement)?) {
        (Some(name), _) if !is_contest => name.to_owned(),
        (_, Some(earlier)) => {
            let id = one_line(&earlier.problem.id);
            return Ok(writeln!(std::io::stdout(), "{id} is here already, and is left as it is.")?);
        }
        (Some(prefix), None) => {
            project.free_id(&format!("{prefix}-{}", statement.id()), statement)?
        }
        (None, None) => project.free_id(&statement.id(), statement)?,
    };
    create(&project, &id, statement)?;

    if statement.interactive == Some(true) {
        note(&format!("{id} is interactive, and `cart test` cannot play the judge's part"));
    }
    let input = delivery.input_file.iter().map(|file| format!("reads `{file}` in place of stdin"));
    let output =
        delivery.output_file.iter().map(|file| format!("writes `{file}` in place of stdout"));
    let files: Vec<_> = input.chain(output).collect();
    if !files.is_empty() {
        let files = files.join(" and ");
        note(&format!("on the judge, {id} {files}; `cart test` uses only stdin and stdout"));
    }
    Ok(())
}

fn create(project: &Project, id: &str, statement: &Statement) -> Result<()> {
    let (solver, samples) = project.create(id, statement)?;
    let [solver, folder] = [solver, samples].map(|path| one_line(&short_path(&path)));
    let samples = match statement.tests.len() {
        0 => format!("put a sample in {folder}/1.in and 1.out"),
        count => format!("{folder}/ has {count} already"),
    };
    let next = cart_command(["test", id]);
    Ok(writeln!(
        std::io::stdout(),
        "Made {solver}. Write your solution there; {samples}. Then: {next}"
    )?)
}
