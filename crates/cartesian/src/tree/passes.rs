//! Passes over a whole tree. Every kind of tree has them under the same names, so they are written
//! once here, over a list of nodes and a function for the links.

/// The nodes below `roots`, each before its children. `mirrored` takes siblings from right to left.
pub(crate) fn top_down<I: Iterator<Item = usize>>(
    roots: impl Iterator<Item = usize>,
    children: impl Fn(usize) -> I,
    mirrored: bool,
) -> Vec<usize> {
    let mut order = Vec::new();
    let mut pending: Vec<usize> = roots.filter(|&root| root != 0).collect();
    let mut waiting = 0;
    loop {
        if !mirrored {
            pending[waiting..].reverse();
        }
        match pending.pop() {
            Some(node) => {
                order.push(node);
                waiting = pending.len();
                pending.extend(children(node));
            }
            None => return order,
        }
    }
}

/// A table of `slots` entries, in which `step` fills those of `nodes` in turn from what is there.
pub(crate) fn fill<R: Clone>(
    slots: usize,
    blank: R,
    nodes: impl Iterator<Item = usize>,
    mut step: impl FnMut(usize, &[R]) -> R,
) -> Vec<R> {
    let mut table = vec![blank; slots];
    for node in nodes {
        table[node] = step(node, &table);
    }
    table
}

/// The step down that numbers the levels, from 1 at a root.
pub(crate) fn next_level(_: usize, above: &u32) -> u32 {
    above + 1
}
