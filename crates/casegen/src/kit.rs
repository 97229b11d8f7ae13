//! The program that a `kit.rs` becomes.

use std::error::Error;
use std::io::{self, Write};
use std::{env, fs, process};

use crate::{Gen, Reader, Writer, SMALL_SIZE};

// testlib's exit codes.
const WRONG_ANSWER: i32 = 1;
const KIT_FAILED: i32 = 3;

const USAGE: &str = "expected one of: describe | generate SHAPE SIZE SEED | solve | \
                     trial SHAPE SIZE SEED [unanswered] | replay SHAPE SIZE SEED [unanswered] | \
                     check INPUT OUTPUT ANSWER";

/// Judges an output: `check(input, output, answer)`, where `answer` is one right answer. The error
/// says what is wrong with `output`. Tokens left unread in `output` are wrong too.
///
/// It also judges the largest inputs, so it should be about linear. Trust nothing in `output`:
/// test a position before indexing by it.
pub type Checker = fn(&mut Reader, &mut Reader, &mut Reader) -> Result<(), String>;

/// A problem's generator, brute force and checker. See the [crate's example](crate).
#[must_use = "a kit does nothing until `run`"]
pub struct Kit {
    max_size: usize,
    generate: fn(&mut Gen, &mut Writer),
    brute_force: fn(&mut Reader, &mut Writer),
    brute_force_size: usize,
    shapes: Vec<&'static str>,
    checker: Option<Checker>,
}

impl Kit {
    /// A kit with the one shape `random`. `max_size` is the judge's bound on the input's main
    /// length; `generate` writes one whole input, and `brute_force` answers one.
    pub fn new(
        max_size: usize,
        generate: fn(&mut Gen, &mut Writer),
        brute_force: fn(&mut Reader, &mut Writer),
    ) -> Self {
        assert!(max_size > 0, "a kit's largest size must be at least 1");
        let (brute_force_size, shapes) = (SMALL_SIZE.min(max_size), vec!["random"]);
        Self { max_size, generate, brute_force, brute_force_size, shapes, checker: None }
    }

    /// Adds a group of [`shapes`](crate::shapes), or names of the kit's own. A name is made of
    /// ASCII letters, digits, `-` and `+`.
    pub fn shapes(mut self, names: &[&'static str]) -> Self {
        for name in names {
            let plain =
                name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-+".contains(&byte));
            assert!(plain && !name.is_empty(), "{name:?} cannot be the name of a shape");
            if !self.shapes.contains(name) {
                self.shapes.push(name);
            }
        }
        self
    }

    /// Keeps stress tests to `size`, for a brute force that cannot answer [`SMALL_SIZE`] in some
    /// milliseconds. A last resort: faults that need 32 values or more then go unseen.
    pub fn brute_force_up_to(mut self, size: usize) -> Self {
        self.brute_force_size = self.brute_force_size.min(size);
        self
    }

    /// Judges outputs with `checker`, for a problem with several right answers.
    pub fn checker(mut self, checker: Checker) -> Self {
        self.checker = Some(checker);
        self
    }

    /// Does what the program's arguments ask. They are how `runner` talks to a kit:
    ///
    /// | Arguments | Prints |
    /// |---|---|
    /// | `describe` | the sizes, the shapes and whether there is a checker |
    /// | `generate SHAPE SIZE SEED` | an input |
    /// | `solve` | the brute force's answer to standard input |
    /// | `trial SHAPE SIZE SEED` | the choices, the input and its answer, with a NUL between them |
    /// | `replay SHAPE SIZE SEED` | the same, for the choices on standard input |
    /// | either of those, and `unanswered` | the same with an empty answer, for another brute force to give |
    /// | `check INPUT OUTPUT ANSWER` | what is wrong, and exits as a testlib checker does |
    pub fn run(self) {
        let args: Vec<String> = env::args().skip(1).collect();
        let args: Vec<&str> = args.iter().map(String::as_str).collect();
        let print = |text: String| Ok(io::stdout().write_all(text.as_bytes())?);
        if let Err(error) = self.respond(&args).and_then(print) {
            eprintln!("{error}");
            process::exit(KIT_FAILED);
        }
    }

    fn respond(&self, args: &[&str]) -> Result<String, Box<dyn Error>> {
        match *args {
            ["describe"] => Ok(format!(
                "max-size = {}\nbrute-force-size = {}\nhas-checker = {}\nshapes = {:?}\n",
                self.max_size,
                self.brute_force_size,
                self.checker.is_some(),
                self.shapes,
            )),
            [action @ ("generate" | "trial" | "replay"), shape, size, seed]
            | [action @ ("trial" | "replay"), shape, size, seed, "unanswered"] => {
                let mut g = Gen::sized(shape, seed.parse()?, size.parse()?, self.max_size);
                if action == "replay" {
                    g.replay(io::read_to_string(io::stdin())?.parse()?);
                }
                let mut input = Writer::default();
                (self.generate)(&mut g, &mut input);
                if action == "generate" {
                    return Ok(input.0);
                }
                let is_answered = args.last() != Some(&"unanswered");
                let answer = if is_answered { self.solve(&input.0) } else { String::new() };
                Ok(format!("{}\0{}\0{answer}", g.into_choices(), input.0))
            }
            ["solve"] => Ok(self.solve(&io::read_to_string(io::stdin())?)),
            ["check", input, output, answer] => {
                let checker = self.checker.ok_or("this kit has no checker")?;
                let mut input = Reader::new(&fs::read(input)?, "input", KIT_FAILED);
                let mut output = Reader::new(&fs::read(output)?, "output", WRONG_ANSWER);
                let mut answer = Reader::new(&fs::read(answer)?, "answer", KIT_FAILED);
                match checker(&mut input, &mut output, &mut answer) {
                    Ok(()) if !output.has_more() => return Ok(String::new()),
                    Ok(()) => eprintln!("the output goes on after the answer"),
                    Err(fault) => eprintln!("{fault}"),
                }
                process::exit(WRONG_ANSWER)
            }
            _ => Err(USAGE.into()),
        }
    }

    fn solve(&self, input: &str) -> String {
        let mut answer = Writer::default();
        (self.brute_force)(&mut Reader::new(input.as_bytes(), "input", KIT_FAILED), &mut answer);
        answer.0
    }
}
