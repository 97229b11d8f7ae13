//! Treaps against their peers, the last release, and each other.

use std::path::Path;

use anyhow::{ensure, Result};
use cartesian::{Sequence, Sum};
use casegen::Gen;
use itertools::Itertools;
use runner::{Limits, Program, Run, MB};

use crate::applications::{agreeing, ranges, row, RANGES};
use crate::boxed_treap::BoxedTreap;
use crate::lab::{Lab, RELEASE};
use crate::measure::{duel, race, table, SHAPES};

pub fn run(lab: &Lab) -> Result<()> {
    against_peers(lab)?;
    workloads(lab, "treap-kinds", KINDS)?;
    workloads(lab, "treap-costs", COSTS)
}

fn against_peers(lab: &Lab) -> Result<()> {
    table(
        "Keyed treap: `lc-ordered-set` at its largest, whole process",
        "Queries | Ours, ms | `__gnu_pbds::tree` | Speed-up",
    );
    let ((solver, kit), peer) = (lab.problem("lc-ordered-set")?, lab.peer("pbds")?);
    for shape in kit.shapes().iter().filter(|shape| SHAPES.contains(&shape.as_str())) {
        let input = lab.input(&kit, shape, kit.max_size())?;
        lab.assert_agree(&[&solver, &peer], &input)?;
        row(shape, duel(3, [&mut || lab.time(&solver, &input), &mut || lab.time(&peer, &input)]));
    }

    table(
        "Sequence treap: 2x10^5 values, build and 2x10^5 reversals and sums",
        "Ranges | Ours, ms | Boxed treap | Speed-up",
    );
    let values: Vec<u64> = Gen::new("random", 1).array(200_000, 0..=1_000_000_000);
    for shape in RANGES {
        let mut coin = fastrand::Rng::with_seed(3);
        let queries = ranges(shape, values.len(), 200_000)
            .into_iter()
            .map(|range| (range, coin.bool()))
            .collect_vec();
        let ours = || {
            let mut sequence: Sequence<u64, Sum<u64>> = values.iter().copied().collect();
            let mut sums = Vec::new();
            for (range, reverse) in queries.iter().cloned() {
                if reverse {
                    sequence.reverse(range)
                } else {
                    sums.push(sequence.fold(range).0)
                }
            }
            sums
        };
        let theirs = || {
            let mut treap = BoxedTreap::new(&values);
            let sum = |(range, reverse)| Some(treap.visit(range, reverse)).filter(|_| !reverse);
            queries.iter().cloned().filter_map(sum).collect()
        };
        row(shape, agreeing(3, ours, theirs));
    }
    Ok(())
}

/// One run of a workload of an example.
fn run_workload(lab: &Lab, example: &Path, workload: &str) -> Run {
    let input = lab.path("workload.in");
    std::fs::write(&input, workload).expect("the folder is writable");
    let run = Program::new(example).run(&input, &Limits::GENEROUS);
    run.ok().filter(|run| run.fault().is_none()).expect("the workload succeeds")
}

fn milliseconds(run: Run) -> f64 {
    run.time.as_secs_f64() * 1e3
}

/// A short run that is smaller than this process cannot be measured.
fn megabytes(run: &Run) -> String {
    run.peak_memory.map_or("?".into(), |bytes| (bytes / MB).to_string())
}

/// Groups of workloads. Those of a group of several answer alike, and are compared with its first.
const KINDS: &[&[&str]] = &[
    &["Sequence", "PersistentSequence", "SequenceForest"],
    &["shifts-in-a-vec", "shifts"],
    &["versions-by-insertion"],
    &["versions-by-reversal"],
    &["kept-pushes"],
    &["range-copies"],
    &["handles"],
    &["splits-and-merges"],
    &["splits-and-merges-10x"],
];
const COSTS: &[&[&str]] = &[
    &["tail-swaps"],
    &["random-joins"],
    &["matrix-fold"],
    &["four-integer-fold"],
    &["hash-fold"],
    &["few-runs"],
    &["alternating-keys"],
    &["random-merges"],
];

fn workloads(lab: &Lab, example: &str, groups: &[&[&str]]) -> Result<()> {
    let rivals = [lab.example(&lab.workspace, example)?, lab.example(&lab.release()?, example)?];
    table(
        &format!("The workloads of `{example}`, whole process"),
        &format!("Workload | ms | Over the first of its group | Peak MB | Time over that at {RELEASE} | MB there"),
    );
    for group in groups {
        let run = |workload: &&str, rival: usize| run_workload(lab, &rivals[rival], workload);
        let runs =
            group.iter().map(|workload| [0, 1].map(|rival| run(workload, rival))).collect_vec();
        ensure!(
            runs.iter().flatten().map(|run| &run.stdout).all_equal(),
            "the checksums of {group:?} differ"
        );
        let times = race(3, group, |workload, rival| milliseconds(run(workload, rival)));
        for ((workload, &[time, old_time]), runs) in group.iter().zip(&times).zip(&runs) {
            let [peak, old_peak] = runs.each_ref().map(megabytes);
            let (in_group, gain) = (time / times[0][0], time / old_time);
            println!(
                "| `{workload}` | {:.0} | {in_group} | {peak} | {gain} | {old_peak} |",
                time.value
            );
        }
    }
    Ok(())
}
