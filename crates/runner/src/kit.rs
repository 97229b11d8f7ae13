//! Talks to a problem's built kit. `casegen::Kit` is the other side.

use std::fs::File;
use std::io::{Seek, Write};
use std::path::Path;
use std::process::Stdio;

use anyhow::{bail, ensure, Context, Result};
use casegen::Choices;
use serde::Deserialize;

use crate::process::{scratch_file, Limits, Program, Run};

/// A problem's generator, brute force and checker, built and ready to run.
#[derive(Clone, Debug)]
pub struct Kit {
    program: Program,
    description: Description,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Description {
    max_size: usize,
    brute_force_size: usize,
    has_checker: bool,
    shapes: Vec<String>,
}

/// What to ask a generator for.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub shape: &'a str,
    pub size: usize,
    pub seed: u64,
}

/// A generated input, the brute force's answer, and the choices that give the input again.
pub(crate) struct Trial {
    pub choices: Choices,
    pub input: String,
    pub answer: String,
}

impl Kit {
    pub(crate) fn load(program: Program) -> Result<Self> {
        let run =
            succeeded(program.with_args(["describe"]).run_on(Stdio::null(), &Limits::GENEROUS)?)?;
        let description: Description =
            toml::from_slice(&run.stdout).context("its `main` does not run a `casegen::Kit`")?;
        ensure!(!description.shapes.is_empty(), "it has no shapes");
        Ok(Self { program, description })
    }

    /// The generator's shapes, `random` first.
    pub fn shapes(&self) -> &[String] {
        &self.description.shapes
    }

    /// The size of the judge's largest inputs.
    pub fn max_size(&self) -> usize {
        self.description.max_size
    }

    /// The greatest size that stress tests give the brute force.
    pub fn brute_force_size(&self) -> usize {
        self.description.brute_force_size
    }

    /// The brute force, as a solver.
    pub fn brute_force(&self) -> Program {
        self.program.with_args(["solve"])
    }

    /// The checker, if several answers are right.
    pub fn checker(&self) -> Option<Program> {
        self.description.has_checker.then(|| self.program.with_args(["check"]))
    }

    /// Writes one input to the file `to`, replacing it. `size` may be beyond the judge's.
    pub fn generate(&self, shape: &str, size: usize, seed: u64, to: &Path) -> Result<()> {
        let known = self.shapes();
        ensure!(
            known.iter().any(|name| name == shape),
            "there is no shape `{shape}`; the shapes are {}",
            known.join(", ")
        );
        let file = File::create(to).with_context(|| format!("cannot write {}", to.display()))?;
        let generator = self.asked("generate", Request { shape, size, seed });
        succeeded(generator.run_into(Stdio::null(), &file, &Limits::GENEROUS)?)
            .with_context(|| format!("cannot generate shape {shape} at size {size}"))?;
        Ok(())
    }

    /// Generates an input, from fresh choices or from those given. Unless it is to be `answered`,
    /// the brute force is not run, and the answer is empty.
    pub(crate) fn trial(
        &self,
        request: Request,
        choices: Option<&Choices>,
        answered: bool,
    ) -> Result<Trial> {
        let (action, stdin) = match choices {
            None => ("trial", Stdio::null()),
            Some(choices) => {
                let mut file = scratch_file()?;
                file.write_all(choices.to_string().as_bytes())?;
                file.rewind()?;
                ("replay", file.into())
            }
        };
        let Request { shape, size, seed } = request;
        let program = self.asked(action, request).with_args((!answered).then_some("unanswered"));
        let run = succeeded(program.run_on(stdin, &Limits::GENEROUS)?).with_context(|| {
            format!("cannot generate and answer shape {shape}, size {size}, seed {seed}")
        })?;
        let text = String::from_utf8_lossy(&run.stdout);
        let [choices, input, answer] = text.split('\0').collect::<Vec<_>>()[..] else {
            bail!("the kit printed something other than an input and its answer");
        };
        let choices =
            choices.parse().context("the kit printed on its own; use `eprintln!` to debug it")?;
        Ok(Trial { choices, input: input.to_owned(), answer: answer.to_owned() })
    }

    fn asked(&self, action: &str, Request { shape, size, seed }: Request) -> Program {
        self.program.with_args([action, shape, &size.to_string(), &seed.to_string()])
    }
}

fn succeeded(run: Run) -> Result<Run> {
    match run.fault() {
        Some(fault) => bail!("the kit failed: {fault}"),
        None => Ok(run),
    }
}
