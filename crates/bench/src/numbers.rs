//! Reading and writing integers with `judge-io`, against stock proconio.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{ensure, Result};
use itertools::Itertools;

use crate::lab::{succeed, Lab};
use crate::measure::{race, table, time};

const COUNT: usize = 3_000_000;
const RANGES: [(&str, i64, i64); 3] = [
    ("0 to 10⁹", 0, 10i64.pow(9)),
    ("−10⁹ to 10⁹", -10i64.pow(9), 10i64.pow(9)),
    ("−10¹⁸ to 10¹⁸", -10i64.pow(18), 10i64.pow(18)),
];
/// The arguments of `examples/numbers.rs`.
const READING: [&str; 3] = ["proconio", "ints", "input"];
const WRITING: [&str; 2] = ["row", "line"];

pub fn run(lab: &Lab) -> Result<()> {
    let program = lab.example(&lab.workspace, "numbers")?;
    let open = |input: &PathBuf| Stdio::from(File::open(input).expect("the input is there"));
    let read = |input: &PathBuf, way| lab.time_from(Command::new(&program).arg(way), open(input));

    let mut rng = fastrand::Rng::with_seed(1);
    let mut inputs = Vec::new();
    for (_, low, high) in RANGES {
        let values = (0..COUNT).map(|_| rng.i64(low..=high)).collect_vec();
        let sum = values.iter().copied().fold(0, i64::wrapping_add);
        let input = lab.path(&format!("numbers-from-{low}.in"));
        fs::write(&input, format!("{COUNT}\n{}\n", values.iter().join(" ")))?;
        File::open(&input)?.sync_all()?;
        for way in READING {
            read(&input, way);
            ensure!(lab.output()? == format!("{sum}\n").as_bytes(), "`{way}` has another sum");
        }
        inputs.push(input);
    }

    table(
        "Summing 3x10^6 `i64`, whole process",
        "Numbers | proconio, ms | Speed-up of `io.ints` | Of `input!` from `Io`",
    );
    let times = race(15, &inputs, |input, way| read(input, READING[way]));
    for ((name, ..), [stock, ints, declared]) in RANGES.iter().zip(times) {
        println!("| {name} | {:.0} | {} | {} |", stock.value, stock / ints, stock / declared);
    }

    table(
        "Printing 3x10^6 `i64` to the null device, whole process",
        "Numbers | `io.row`, ms | Over the first row | `io.line`, ms | Over the first row",
    );
    let times = race(15, &inputs, |input, way| {
        let mut command = Command::new(&program);
        command.arg(WRITING[way]).stdin(open(input)).stdout(Stdio::null());
        time(|| succeed(&mut command).expect("the program succeeds"))
    });
    let [small_row, small_line] = times[0];
    for ((name, ..), [row, line]) in RANGES.iter().zip(times) {
        let (row_ratio, line_ratio) = (row / small_row, line / small_line);
        println!("| {name} | {:.0} | {row_ratio} | {:.0} | {line_ratio} |", row.value, line.value);
    }
    Ok(inputs.iter().try_for_each(fs::remove_file)?)
}
