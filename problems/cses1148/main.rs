//! CSES 1148. The free cells that stand on a row are a histogram, and each node of its min-tree is a
//! run of free columns at the heights between its parent's and its own.

use cartesian::count_rectangles_in_grid;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, rows: Count, columns: Count }
    io.ensure(rows > 0 && columns > 0, "the grid has no cells");
    let cells = io.letters(rows.saturating_mul(columns), ".*");
    let is_free: Vec<bool> = cells.into_iter().map(|cell| cell == b'.').collect();

    for by_width in &count_rectangles_in_grid(is_free.chunks(columns))[1..] {
        io.row(by_width[1..].iter().copied());
    }
}
