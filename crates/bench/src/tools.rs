//! How fast `cart` bundles, judges and finds bugs.

use std::fs::{self, File};

use anyhow::{anyhow, ensure, Context, Result};
use runner::{Limits, Oracle, Program, Rules, Verdict};

use crate::lab::{succeed, Lab};
use crate::measure::{duel, table, time};

/// Each bug is one replacement in a right solution of hdu1506.
const SOLUTION: &str = r#"
fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut best = 0;
    while let Some(n @ 1..) = numbers.next() {
        let heights: Vec<u64> = numbers.by_ref().take(n as usize).collect();
        best = 0;
        for (i, &height) in heights.iter().enumerate() {
            let fits = |&&other: &&u64| other >= height;
            let left = heights[..i].iter().rev().take_while(fits).count();
            let width = 1 + left + heights[i + 1..].iter().take_while(fits).count();
            best = best.max(height * width as u64);
        }
        println!("{best}");
    }
}"#;
const BUGS: [(&str, &str, &str); 3] = [
    ("32-bit area", "height * width as u64", "height * width as u64 % (1 << 32)"),
    ("equal heights", "other >= height", "other > height"),
    ("state kept between cases", "        best = 0;\n", ""),
];

pub fn run(lab: &Lab) -> Result<()> {
    let (path, kit) = lab.problem("hdu1506")?;
    let solver = Program::new(&path);
    let rules = Rules::from(Limits::default());
    let bundle = lab.path("hdu1506.rs");
    let mut cart = lab.cart()?;
    cart.args(["bundle", "hdu1506"]);
    table("The tools, on `hdu1506`", "What | Measured");
    let mut bundle_once = || succeed(cart.stdout(File::create(&bundle)?));
    let [bundling] = duel(5, [&mut || time(|| bundle_once().expect("it bundles"))]);
    println!("| The default bundle | {} bytes |", fs::metadata(&bundle)?.len());
    println!("| Bundling it, with the check | {:.1} s |", bundling.value / 1e3);
    let portable = lab.cart()?.args(["bundle", "hdu1506", "--portable"]).output()?;
    ensure!(portable.status.success(), "{portable:?}");
    println!("| The portable bundle | {} bytes |", portable.stdout.len());

    let samples = lab.workspace.problem("hdu1506")?.samples();
    let (input, expected) = (samples.join("1.in"), samples.join("1.out"));
    let judged = || {
        assert_eq!(
            rules.test(&solver, &input, Some(&expected)).expect("it runs").verdict,
            Verdict::Accepted
        )
    };
    let [judged, bare] = duel(201, [&mut || time(judged), &mut || lab.time(&path, &input)]);
    println!("| Judging a case, beyond running it | {:.1} ms |", judged.value - bare.value);

    const RUNS: usize = 1000;
    let oracle = Oracle::Kit { kit: &kit, brute_force: None };
    let stress = |program: &Program| oracle.stress(program, &rules, 1, RUNS, |_| {});
    let took = time(|| assert!(stress(&solver).expect("it runs").failure.is_none()));
    println!("| Stress testing | {:.0} comparisons a second |", RUNS as f64 / took * 1e3);

    for (name, right, wrong) in BUGS {
        fs::write(lab.path("bug.rs"), SOLUTION.replace(right, wrong))?;
        let program = &lab.workspace.build_solution(&lab.path("bug.rs"))??;
        let mut found = Err(anyhow!("not run"));
        let took = time(|| found = stress(program));
        let numbers =
            found?.failure.context("the bug went unseen")?.input.split_whitespace().count();
        println!("| Catching a planted bug: {name} | {:.2} s, {numbers} numbers |", took / 1e3);
    }
    Ok(())
}
