//! Three solvers as a judge runs them, against tuned C++.

use std::fs;
use std::path::PathBuf;

use anyhow::Result;
use casegen::shapes;

use crate::lab::Lab;
use crate::measure::{passes, race, slowest, table, SHAPES};

pub fn run(lab: &Lab) -> Result<()> {
    let mut summary = Vec::new();
    table(
        "Whole process at the judge's largest size, ms",
        "Problem | Shape | Bundle | C++ | Ratio",
    );
    for (id, more_shapes) in
        [("hdu1506", &[][..]), ("lc-cartesian-tree", &[]), ("lc-staticrmq", shapes::RANGES)]
    {
        let ((release, kit), bundle, peer) = (lab.problem(id)?, lab.bundle(id)?, lab.peer(id)?);
        // A problem of distinct values has no shape with few of them.
        let is_known = |shape: &&&str| kit.shapes().iter().any(|known| known == *shape);
        let mut inputs = Vec::new();
        for shape in SHAPES.iter().chain(more_shapes).filter(is_known) {
            let input = lab.input(&kit, shape, kit.max_size())?;
            lab.assert_agree(&[&bundle, &peer, &release], &input)?;
            inputs.push((shape, input, lab.input(&kit, shape, 10 * kit.max_size())?));
        }
        let races = passes(10, || {
            let on = |(_, input, tenfold): &(_, PathBuf, PathBuf)| {
                let [ours, theirs, piped, release] = race(
                    4,
                    [
                        &mut || lab.time(&bundle, input),
                        &mut || lab.time(&peer, input),
                        &mut || lab.time_piped(&bundle, input),
                        &mut || lab.time(&release, input),
                    ],
                );
                [ours, theirs, piped, release, lab.time(&bundle, tenfold)]
            };
            inputs.iter().map(on).collect()
        });
        for ((shape, input, tenfold), [ours, theirs, ..]) in inputs.iter().zip(&races) {
            println!("| `{id}` | {shape} | {ours:.1} | {theirs:.1} | {:.2} |", ours / theirs);
            fs::remove_file(input).and_then(|()| fs::remove_file(tenfold))?;
        }
        let [ours, theirs, piped, release, tenfold] = slowest(races);
        let ratios = [ours / theirs, piped / ours, tenfold / 10.0 / ours, ours / release];
        summary.push(format!(
            "| `{id}` | {} |",
            ratios.map(|ratio| format!("{ratio:.2}")).join(" | ")
        ));
    }
    table("Ratios of times, the slowest shape on each side", "Problem | Bundle / C++ | Pipe / file | A value at 10x the size / at 1x | Bundle / release binary");
    println!("{}", summary.join("\n"));
    Ok(())
}
