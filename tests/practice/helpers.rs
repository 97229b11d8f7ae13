//! `cart stress` with a generator and a brute force of the user's own, and no project.

use crate::support::{printing, subject, Place, Said};

/// Each is what the subject is to do.
fn stress(place: &Place, [solution, generator, brute_force]: [&str; 3], more: &[&str]) -> Said {
    let [solution, generator, brute_force] = [solution, generator, brute_force].map(subject);
    let args = ["stress", "--command", &solution, "--gen", &generator, "--brute", &brute_force];
    place.unhurried(&[&args, more].concat())
}

#[test]
fn the_shortest_failing_input_is_saved_and_can_be_repeated() {
    let place = Place::empty();
    // Seed 4 fails first, with three bars.
    let said = stress(&place, ["equal-heights", "generate", "no-bug"], &["--seed", "4"]);
    let said = said.is(1, &["WA", "input\n2 7 7 0\n", "--seed 7 --runs 1 "]);
    assert_eq!(place.read("failures/1.ans"), "14\n");
    #[cfg(unix)]
    {
        assert_eq!(place.paste(&said, "repeat: ").is(1, &[]).out, said.out);
        place.paste(&said, "retest: ").is(1, &["expected `14`, found `7`", "0 of 1"]);
    }
}

#[test]
fn a_right_solution_passes_by_the_rules_that_are_given() {
    let place = Place::empty();
    stress(&place, ["no-bug", "generate", "no-bug"], &["--runs", "9"])
        .is(0, &["AC 9"])
        .lacks(&["note"]);
    let constant = ["print-then-sleep 0 yes", "print-then-sleep 0 1", "print-then-sleep 0 YES"];
    stress(&place, constant, &["--runs", "3", "--ignore-case"])
        .is(0, &["every input was the same"]);
    let said = stress(&place, [constant[0], "generate", constant[2]], &[]);
    said.is(1, &["hint:   `--ignore-case`"]);
    stress(&place, ["panic", "generate", "no-bug"], &[]).is(1, &["RE", "\nstderr\n", "on purpose"]);
}

#[test]
fn a_helper_that_fails_is_not_the_solutions_fault() {
    let place = Place::empty();
    for (programs, cause) in [
        (["no-bug", "generate", "no-bug"], "the generator failed on seed 10"),
        (["no-bug", "echo", "no-bug"], "the generator printed nothing on seed 1"),
        (["panic", "generate", "print-then-exit 3"], "the brute force failed on the input\n3 1 4"),
    ] {
        assert_eq!(stress(&place, programs, &[]).is(2, &[cause]).out, "");
    }
    assert!(!place.dir.join("failures").exists());
    place.cart(&["stress", "--command", "x", "--gen", "x"]).is(2, &["give --brute CMD"]);
    let args = ["stress", "--command", "x", "--gen", "./absent", "--brute", "x"];
    place.cart(&args).is(2, &["there is no generator at ./absent"]);
}

#[test]
fn rust_files_need_no_project() {
    let place = Place::empty();
    let generator = subject("generate");
    let args = ["stress", "--solution", "a.rs", "--brute", "slow.rs", "--gen", &generator];
    place.write("a.rs", printing("1"));
    place.write("slow.rs", "fn main() { undefined() }");
    place.unhurried(&args).is(2, &["the brute force does not build", "`undefined`"]);
    place.write("slow.rs", printing("2"));
    place.unhurried(&args).is(1, &["expected `2`, found `1`"]);
}
