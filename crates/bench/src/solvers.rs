//! Three solvers as a judge runs them, against tuned C++, and four without their vector paths.

use std::fs;

use anyhow::Result;
use casegen::shapes;

use crate::lab::Lab;
use crate::measure::{duel, race, slowest, table, Figure, SHAPES};

pub fn run(lab: &Lab) -> Result<()> {
    let mut summary = Vec::new();
    table(
        "Whole process at the judge's largest size, ms",
        "Problem | Shape | Bundle | C++ | Ratio",
    );
    for (id, more_shapes) in [
        ("hdu1506", &["mountain"][..]),
        ("lc-cartesian-tree", &[]),
        ("lc-staticrmq", shapes::RANGES),
    ] {
        let ((release, kit), bundle, peer) =
            (lab.problem(id)?, lab.bundle(id, &[])?, lab.peer(id)?);
        // A problem of distinct values has no shape with few of them.
        let is_known = |shape: &&&str| kit.shapes().iter().any(|known| known == *shape);
        let mut inputs = Vec::new();
        for shape in SHAPES.iter().chain(more_shapes).filter(is_known) {
            let input = lab.input(&kit, shape, kit.max_size())?;
            lab.assert_agree(&[&bundle, &peer, &release], &input)?;
            inputs.push((shape, input, lab.input(&kit, shape, 10 * kit.max_size())?));
        }
        let races: Vec<[Figure; 5]> = race(21, &inputs, |(_, input, tenfold), rival| match rival {
            0 => lab.time(&bundle, input),
            1 => lab.time(&peer, input),
            2 => lab.time_piped(&bundle, input),
            3 => lab.time(&release, input),
            _ => lab.time(&bundle, tenfold) / 10.0,
        });
        for ((shape, input, tenfold), &[ours, theirs, ..]) in inputs.iter().zip(&races) {
            let ratio = ours / theirs;
            println!("| `{id}` | {shape} | {:.1} | {:.1} | {ratio} |", ours.value, theirs.value);
            fs::remove_file(input).and_then(|()| fs::remove_file(tenfold))?;
        }
        let [ours, theirs, piped, release, tenfold] = slowest(&races);
        let ratios = [ours / theirs, piped / ours, tenfold / ours, ours / release];
        summary.push(format!("| `{id}` | {} |", ratios.map(|ratio| ratio.to_string()).join(" | ")));
    }
    table("Ratios of times, the slowest shape on each side", "Problem | Bundle / C++ | Pipe / file | A value at 10x the size / at 1x | Bundle / release binary");
    println!("{}", summary.join("\n"));
    portable(lab)
}

/// What is lost without the vector paths.
fn portable(lab: &Lab) -> Result<()> {
    table("Portable bundles, on random input", "Problem | ms | Over the release binary");
    for id in ["hdu1506", "lc-cartesian-tree", "lc-staticrmq", "lc-lca"] {
        let ((release, kit), bundle) = (lab.problem(id)?, lab.bundle(id, &["--portable"])?);
        let input = lab.input(&kit, "random", kit.max_size())?;
        lab.assert_agree(&[&bundle, &release], &input)?;
        let [ours, full] =
            duel(21, [&mut || lab.time(&bundle, &input), &mut || lab.time(&release, &input)]);
        println!("| `{id}` | {:.1} | {} |", ours.value, ours / full);
    }
    Ok(())
}
