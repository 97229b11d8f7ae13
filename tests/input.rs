//! Runs every problem's real solver on input as people save it, and on input that it must refuse.

#[path = "practice/every_problem.rs"]
mod every_problem;

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, ExitCode, Output, Stdio};

use anyhow::{ensure, Context, Result};
use every_problem::{programs, trial};
use libtest_mimic::Trial;
use runner::{Cases, Problem};

fn start(problem: &Problem) -> Result<Child> {
    let mut solver = Command::new(programs(problem)?.0.path().context("a solver is a file")?);
    Ok(solver.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?)
}

fn run(problem: &Problem, input: &[u8]) -> Result<Output> {
    let mut solver = start(problem)?;
    let mut stdin = solver.stdin.take().context("stdin is piped")?;
    std::thread::scope(|scope| {
        // A solver may stop reading before the end.
        scope.spawn(move || stdin.write_all(input));
        Ok(solver.wait_with_output()?)
    })
}

fn first_sample(problem: &Problem) -> Result<String> {
    let cases = Cases::find(&problem.samples())?;
    Ok(fs::read_to_string(&cases.into_iter().next().context("no samples")?.input)?)
}

/// `refused/NAME.in` must give the line in `NAME.err`, after the answers in `NAME.out`.
fn refuses(problem: &Problem, input: &Path) -> Result<()> {
    let output = run(problem, &fs::read(input)?)?;
    let due = fs::read(input.with_extension("out")).unwrap_or_default();
    let expected = (Some(1), due, fs::read(input.with_extension("err"))?);
    ensure!(
        (output.status.code(), output.stdout.clone(), output.stderr.clone()) == expected,
        "{output:?}"
    );
    Ok(())
}

fn reads_any_saved_form(problem: &Problem) -> Result<()> {
    let text = first_sample(problem)?;
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let padded = |word: &str| {
        if word.trim().parse::<u64>().is_ok() {
            format!("+00{word}")
        } else {
            word.into()
        }
    };
    let forms: [Vec<u8>; 8] = [
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.clone().into(),
        text.replace(' ', "\t").replace('\n', " \n\n").into(),
        text.replace(' ', "\u{a0}").replace('\n', "\u{3000}\n").into(),
        text.split_inclusive([' ', '\n']).map(padded).collect::<String>().into(),
        text.strip_suffix("\n0\n").unwrap_or(text.trim_end()).into(),
        format!("{text}\x1a").into(),
    ];
    // The golden test holds this output to the sample's.
    let plain = run(problem, text.as_bytes())?;
    for form in forms {
        let output = run(problem, &form)?;
        ensure!(
            output.status.success() && output == plain,
            "{:?}: {output:?}",
            String::from_utf8_lossy(&form)
        );
    }
    Ok(())
}

/// Swaps each token of a sample for awkward ones, and cuts the sample there.
fn never_crashes(problem: &Problem) -> Result<()> {
    const TOKENS: [&str; 8] =
        ["0", "1", "-1", "x", "1000", "1000000000", "4294967295", "18446744073709551615"];
    let text = first_sample(problem)?;
    let tokens: Vec<&str> = text.split_whitespace().collect();
    for at in 0..tokens.len().min(16) {
        let (before, after) = (tokens[..at].join(" "), tokens[at + 1..].join(" "));
        for input in
            TOKENS.map(|token| format!("{before} {token} {after}")).into_iter().chain([before])
        {
            let output = run(problem, input.as_bytes())?;
            let error = String::from_utf8_lossy(&output.stderr);
            let is_refused = output.status.code() == Some(1)
                && error.starts_with("error: line 1: ")
                && error.lines().count() == 1;
            ensure!(
                is_refused || (output.status.success() && error.is_empty()),
                "{input:?}: {output:?}"
            );
        }
    }
    Ok(())
}

/// Would wait for ever if an answer were held back until more input came.
fn answers_before_the_next_case(problem: &Problem) -> Result<()> {
    let mut solver = start(problem)?;
    let (mut stdin, stdout) =
        solver.stdin.take().zip(solver.stdout.take()).context("they are piped")?;
    let mut answers = BufReader::new(stdout).lines();
    for (case, answer) in [("7 2 1 4 5 1 3 3\n", "8"), ("4 1000 1000 1000 1000\n", "4000")] {
        stdin.write_all(case.as_bytes())?;
        ensure!(answers.next().transpose()?.as_deref() == Some(answer));
    }
    stdin.write_all(b"0\n")?;
    ensure!(solver.wait()?.success());
    Ok(())
}

fn ends_quietly_on_a_closed_pipe(problem: &Problem) -> Result<()> {
    let mut solver = start(problem)?;
    drop(solver.stdout.take());
    let mut stdin = solver.stdin.take().context("stdin is piped")?;
    ensure!((0..10_000_000).any(|_| stdin.write_all(b"1 5\n").is_err()), "it went on reading");
    let output = solver.wait_with_output()?;
    ensure!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    Ok(())
}

fn trials(problem: &'static Problem) -> Vec<Trial> {
    let named = |name: &str, test: fn(&Problem) -> Result<()>| {
        trial(format!("{}::{name}", problem.id), move || test(problem))
    };
    let mut trials = vec![
        named("reads_any_saved_form", reads_any_saved_form),
        named("never_crashes", never_crashes),
    ];
    if problem.id == "hdu1506" {
        trials.push(named("answers_before_the_next_case", answers_before_the_next_case));
        trials.push(named("ends_quietly_on_a_closed_pipe", ends_quietly_on_a_closed_pipe));
    }
    for path in fs::read_dir(problem.dir.join("refused"))
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
    {
        if let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".in")) {
            trials.push(trial(format!("{}::refuses::{name}", problem.id), move || {
                refuses(problem, &path)
            }));
        }
    }
    trials
}

fn main() -> ExitCode {
    every_problem::run(trials)
}
