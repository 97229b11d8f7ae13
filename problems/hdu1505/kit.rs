//! HDU 1505's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX_SIDE: usize = 1000;

/// An array's shape gives the skyline of the taken cells. `scattered` ones lie anywhere.
fn grid(g: &mut Gen, rows: usize, columns: usize) -> Vec<bool> {
    if g.is("scattered") || g.is("many-tiny-cases") {
        let odds = if g.is("sparse") { 20 } else { 1 };
        return g.array(rows * columns, 0..=odds).into_iter().map(|lot| lot > 0).collect();
    }
    let heights = g.array(columns, 0..=rows);
    (0..rows * columns).map(|cell| rows - cell / columns <= heights[cell % columns]).collect()
}

fn generate(g: &mut Gen, input: &mut Writer) {
    // The judge does not bound the number of grids.
    let grids = g.cases(5, 100_000);
    input.line([grids]);
    for _ in 0..grids {
        // Only the columns grow past the judge's size, so that the cells grow in proportion.
        let (rows, columns) = (g.len_up_to(1..=MAX_SIDE).min(MAX_SIDE), g.len(1..=MAX_SIDE));
        input.line([rows, columns]);
        let is_free = grid(g, rows, columns);
        let letters: Vec<_> = is_free.iter().map(|&free| if free { "F" } else { "R" }).collect();
        if g.is("unspaced") {
            input.line([letters.concat()]);
        } else {
            letters.chunks(columns).for_each(|row| input.line(row));
        }
        input.line([""]);
    }
}

/// For each top and bottom row, finds the longest run of columns that are free between them.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    for _ in 0..input.read() {
        let (rows, columns): (usize, usize) = (input.read(), input.read());
        let mut letters = Vec::new();
        while letters.len() < rows * columns {
            letters.extend(input.read::<String>().bytes());
        }
        let mut best = 0;
        for top in 0..rows {
            let mut is_free = vec![true; columns];
            for (height, row) in (1..).zip(letters.chunks(columns).skip(top)) {
                is_free.iter_mut().zip(row).for_each(|(free, &letter)| *free &= letter == b'F');
                best = is_free
                    .split(|free| !free)
                    .map(|run| run.len() * height)
                    .fold(best, usize::max);
            }
        }
        answer.line([3 * best]);
    }
}

fn main() {
    Kit::new(MAX_SIDE, generate, brute_force)
        .shapes(&["scattered", "scattered+sparse", "scattered+unspaced"])
        .shapes(shapes::ARRAYS)
        .shapes(shapes::CASES)
        .run();
}
