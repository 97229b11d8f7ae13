//! Solvers on versions, handles and updates, against the textbook's C++ on every shape.

use std::fs;

use anyhow::Result;
use runner::Program;

use crate::lab::Lab;
use crate::measure::{race, slowest, table, Figure};
use crate::problems::usage;

pub fn run(lab: &Lab) -> Result<()> {
    let mut summary = Vec::new();
    table(
        "Whole process at the judge's largest size",
        "Problem | Shape | Ours, ms | MB | Textbook, ms | MB | Ratio of times",
    );
    for id in ["luogu-p3835", "luogu-p5055", "luogu-p10284", "jsc2019-final-h"] {
        let ((solver, kit), peer) = (lab.problem(id)?, lab.peer(id)?);
        let rivals = [solver.as_path(), &peer];
        let (mut races, mut peaks) = (Vec::<[Figure; 2]>::new(), [0.0f64; 2]);
        for shape in kit.shapes() {
            let input = lab.input(&kit, shape, kit.max_size())?;
            lab.assert_agree(&rivals, &input)?;
            let [ours, theirs] = race(3, &[()], |(), rival| lab.time(rivals[rival], &input))[0];
            let [peak, their_peak] = rivals.map(|rival| usage(&Program::new(rival), &input));
            let (peak, their_peak) = (peak?.1, their_peak?.1);
            println!(
                "| `{id}` | {shape} | {:.0} | {peak:.0} | {:.0} | {their_peak:.0} | {} |",
                ours.value,
                theirs.value,
                ours / theirs
            );
            races.push([ours, theirs]);
            peaks = [peaks[0].max(peak), peaks[1].max(their_peak)];
            fs::remove_file(input)?;
        }
        let [ours, theirs] = slowest(&races);
        let worst = races.iter().map(|&[ours, theirs]| (ours / theirs).value).fold(0.0, f64::max);
        summary.push(format!(
            "| `{id}` | {} | {:.2} | {worst:.2} |",
            ours / theirs,
            peaks[0] / peaks[1]
        ));
    }
    table(
        "Over the textbook",
        "Problem | Slowest shape's time | Largest peak of memory | Worst ratio on one shape",
    );
    println!("{}", summary.join("\n"));
    Ok(())
}
