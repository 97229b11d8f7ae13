//! CSES 2101's generator and brute force.

use casegen::{shapes, Gen, Kit, Reader, Writer};

const MAX: usize = 200_000;

/// Random roads leave loops, repeats and cities apart. The other shapes are trees, whose roads are
/// built in the order of a permutation.
fn generate(g: &mut Gen, input: &mut Writer) {
    let n = g.len(1..=MAX);
    let roads: Vec<[usize; 2]> = if n == 1 || g.is("random") {
        (0..g.len_up_to(1..=MAX)).map(|_| [g.int(1..=n), g.int(1..=n)]).collect()
    } else {
        let parents = g.parents(n);
        g.permutation(n - 1).into_iter().map(|child| [parents[child - 1] + 1, child + 1]).collect()
    };
    let queries = g.len_up_to(1..=MAX);
    input.line([n, roads.len(), queries]);
    roads.iter().for_each(|road| input.line(road));
    for _ in 0..queries {
        input.line([g.int(1..=n), g.int(1..=n)]);
    }
}

/// Keeps each day's colouring, in which connected cities have one colour.
fn brute_force(input: &mut Reader, answer: &mut Writer) {
    let (n, m, queries): (usize, usize, usize) = (input.read(), input.read(), input.read());
    let mut days: Vec<Vec<usize>> = vec![(0..=n).collect()];
    for day in 0..m {
        let [old, new] = [(); 2].map(|()| days[day][input.read::<usize>()]);
        days.push(
            days[day].iter().map(|&colour| if colour == old { new } else { colour }).collect(),
        );
    }
    for _ in 0..queries {
        let (a, b): (usize, usize) = (input.read(), input.read());
        let first = days.iter().position(|colours| colours[a] == colours[b]);
        answer.line([first.map_or(-1, |day| day as i64)]);
    }
}

fn main() {
    Kit::new(MAX, generate, brute_force)
        .shapes(shapes::TREES)
        .shapes(&["path+sorted", "path+reversed", "path+balanced-max"])
        .run();
}
