//! HDU 1505. The free cells that stand on a row are a histogram, so solve one histogram a row.

use cartesian::largest_rectangle_in_grid;
use itertools::Itertools;
use judge_io::Count;
use proconio::input;

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, grids: Count }
    for _ in 0..grids {
        input! { from &mut io, rows: Count, columns: Count }
        let cells = io.grid(rows, columns, "FR");
        let is_free = cells.into_iter().map(|cell| cell == b'F').collect_vec();
        io.line(3 * largest_rectangle_in_grid(is_free.chunks(columns.max(1))).area());
    }
}
