//! HDU 1505. The free cells that stand on a row are a histogram, so solve one histogram a row.

use cartesian::largest_rectangle_in_grid;
use judge_io::{Count, Io};
use proconio::{input, source::Source};

/// Whether each of the next `count` cells is free. A token may hold any number of letters.
fn read_cells(io: &mut Io, count: usize) -> Vec<bool> {
    let mut is_free = Vec::new();
    while is_free.len() < count {
        let letters = io.next_token_unwrap();
        is_free.extend(letters.bytes().map(|letter| letter == b'F'));
        if let Some(stray) = letters.chars().find(|letter| !matches!(letter, 'F' | 'R')) {
            io.fail(format_args!("expected F or R, found {:?}", stray));
        }
    }
    io.ensure(is_free.len() == count, "the grid has more letters than cells");
    is_free
}

fn main() {
    let mut io = judge_io::stdio();
    input! { from &mut io, grids: Count }
    for _ in 0..grids {
        input! { from &mut io, rows: Count, columns: Count }
        let is_free = read_cells(&mut io, rows.saturating_mul(columns));
        io.line(3 * largest_rectangle_in_grid(is_free.chunks(columns.max(1))).area());
    }
}
