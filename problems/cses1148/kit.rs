//! CSES 1148's generator and brute force.

use casegen::{Gen, Kit, Reader, Writer};

const MAX_SIDE: usize = 1000;

/// Blocked cells lie anywhere, or above a `skyline` in the shape of an array.
fn generate(g: &mut Gen, input: &mut Writer) {
    // Only the columns grow past the judge's size, so that the cells grow in proportion.
    let rows = g.len_up_to(1..=MAX_SIDE).min(MAX_SIDE);
    let columns = g.len(1..=MAX_SIDE);
    input.line([rows, columns]);
    let floor = if g.is("skyline") { g.array(columns, 0..=rows) } else { vec![rows; columns] };
    let odds = if g.is("sparse") { 30 } else { 1 };
    for level in (1..=rows).rev() {
        let is_scattered = g.is("random") || g.is("sparse");
        let lots = if is_scattered { g.array(columns, 0..=odds) } else { vec![1; columns] };
        let cell = |(&height, lot)| if level <= height && lot > 0 { '.' } else { '*' };
        input.line([floor.iter().zip(lots).map(cell).collect::<String>()]);
    }
}

/// From each top left corner, goes down while the free width narrows.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (rows, columns): (usize, usize) = (input.read(), input.read());
    let grid: Vec<String> = input.vec(rows);
    let mut counts = vec![vec![0u64; columns]; rows];
    for top in 0..rows {
        for left in 0..columns {
            let mut width = columns - left;
            for (row, by_width) in grid[top..].iter().zip(&mut counts) {
                width = row[left..left + width].find('*').unwrap_or(width);
                by_width[..width].iter_mut().for_each(|count| *count += 1);
                if width == 0 {
                    break;
                }
            }
        }
    }
    counts.iter().for_each(|by_width| answer.line(by_width));
}

fn main() {
    Kit::new(MAX_SIDE, generate, brute_force)
        .shapes(&["sparse", "all-free", "skyline", "skyline+sorted", "skyline+mountain"])
        .shapes(&["skyline+zigzag", "skyline+few-distinct"])
        .run();
}
