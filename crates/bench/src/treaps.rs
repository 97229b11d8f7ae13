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
    against_release(lab)?;
    kinds(lab)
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

fn against_release(lab: &Lab) -> Result<()> {
    let ours = lab.example(&lab.workspace, "treap-costs")?;
    let released = lab.example(&lab.release()?, "treap-costs")?;
    table(
        "Treaps of 2x10^5 values, whole process",
        &format!("Workload | ms | Over that at {RELEASE} | Peak MB | At {RELEASE}"),
    );
    let sequences = ["tail-swaps", "random-joins", "matrix-fold", "four-integer-fold", "hash-fold"];
    for workload in sequences.into_iter().chain(["few-runs", "alternating-keys", "random-merges"]) {
        let run = |example: &Path| run_workload(lab, example, workload);
        let (new, old) = (run(&ours), run(&released));
        ensure!(new.stdout == old.stdout, "the checksums of {workload} differ");
        let [time, old_time] =
            duel(6, [&mut || milliseconds(run(&ours)), &mut || milliseconds(run(&released))]);
        let [peak, old_peak] = [&new, &old].map(megabytes);
        println!(
            "| `{workload}` | {:.0} | {} | {peak} | {old_peak} |",
            time.value,
            time / old_time
        );
    }
    Ok(())
}

fn kinds(lab: &Lab) -> Result<()> {
    let example = lab.example(&lab.workspace, "treap-kinds")?;
    let run = |workload: &str| run_workload(lab, &example, workload);
    let kinds = ["Sequence", "PersistentSequence", "SequenceForest"];
    ensure!(kinds.iter().map(|kind| run(kind).stdout).all_equal(), "the kinds' checksums differ");
    table(
        "Versions, handles and merges, whole process",
        "Workload | ms | Over the first of its group | Peak MB",
    );
    for group in [
        &kinds[..],
        &["versions-by-insertion", "versions-by-reversal"],
        &["splits-and-merges", "splits-and-merges-10x"],
    ] {
        let times = race(3, group, |workload, _| milliseconds(run(workload)));
        for (workload, &[time]) in group.iter().zip(&times) {
            let peak = megabytes(&run(workload));
            println!("| `{workload}` | {:.0} | {} | {peak} |", time.value, time / times[0][0]);
        }
    }
    Ok(())
}
