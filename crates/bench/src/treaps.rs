//! Treaps against their peers, and against the last release where blocks could cost time.

use std::path::PathBuf;

use anyhow::{ensure, Result};
use cartesian::{Sequence, Sum};
use casegen::Gen;
use itertools::Itertools;
use runner::{Limits, Program, MB};

use crate::applications::{agreeing, ranges, row, RANGES};
use crate::boxed_treap::BoxedTreap;
use crate::lab::{Lab, RELEASE};
use crate::measure::{duel, table, SHAPES};

pub fn run(lab: &Lab) -> Result<()> {
    against_peers(lab)?;
    against_release(lab)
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

fn against_release(lab: &Lab) -> Result<()> {
    let ours = lab.example(&lab.workspace, "treap-costs")?;
    let released = lab.example(&lab.release()?, "treap-costs")?;
    let input = lab.path("workload.in");
    table(
        "Sequences of 2x10^5 values, whole process",
        &format!("Workload | ms | Over that at {RELEASE} | Peak MB | Over that at {RELEASE}"),
    );
    for workload in ["tail-swaps", "random-joins", "matrix-fold"] {
        std::fs::write(&input, workload)?;
        let run = |program: &PathBuf| {
            let run = Program::new(program).run(&input, &Limits::GENEROUS);
            run.ok().filter(|run| run.fault().is_none()).expect("the workload succeeds")
        };
        let [first, second] = [&ours, &released].map(run);
        ensure!(first.stdout == second.stdout, "the checksums of {workload} differ");
        // A short run that is smaller than this process cannot be measured.
        let memory =
            first.peak_memory.zip(second.peak_memory).map_or("? | ?".into(), |(new, old)| {
                format!("{} | {:.2}", new / MB, new as f64 / old as f64)
            });
        let ms = |program| run(program).time.as_secs_f64() * 1e3;
        let [time, old_time] = duel(3, [&mut || ms(&ours), &mut || ms(&released)]);
        println!("| `{workload}` | {:.0} | {} | {memory} |", time.value, time / old_time);
    }
    Ok(())
}
