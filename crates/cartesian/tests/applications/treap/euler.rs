//! Linking and cutting, against searches in a list of edges.

use cartesian::EulerEdgeError::{ClosesCycle, NoSuchEdge, NoSuchVertex};
use cartesian::{AddOrAssign, EulerTreapForest, Least, Pair, Sum};
use fastrand::Rng;

use crate::panic_message;

type Forest = EulerTreapForest<i64, Pair<Sum<i64>, Least<i64>>, AddOrAssign<i64>>;

/// The vertices that `start` reaches without stepping on `barred`.
fn reached(edges: &[(usize, usize)], start: usize, barred: Option<usize>) -> Vec<usize> {
    let mut found = vec![start];
    let mut done = 0;
    while let Some(&vertex) = found.get(done) {
        for next in edges
            .iter()
            .filter(|edge| edge.0 == vertex || edge.1 == vertex)
            .map(|edge| edge.0 + edge.1 - vertex)
        {
            if Some(next) != barred && !found.contains(&next) {
                found.push(next);
            }
        }
        done += 1;
    }
    found
}

#[test]
fn trees_are_linked_cut_folded_and_updated() {
    for seed in 0..40 {
        let (rng, len) = (&mut Rng::with_seed(seed), 1 + seed as usize);
        let mut values = Vec::from_iter((0..len).map(|_| rng.i64(-99..99)));
        let reach = [1, 3, len][len % 3];
        let mut edges =
            Vec::from_iter((1..len).map(|v| (v, rng.usize(v.saturating_sub(reach)..v))));
        rng.shuffle(&mut edges);
        edges.truncate(len * 7 / 8);
        let mut forest = Forest::from_edges(values.clone(), edges.clone()).unwrap();
        for _ in 0..200 {
            let (u, v) = (rng.usize(..len), rng.usize(..len));
            let tree = reached(&edges, u, None);
            let edge = rng.choice(&edges).map(|&(a, b)| if rng.bool() { (a, b) } else { (b, a) });
            let side = edge.map_or(Vec::new(), |(a, b)| reached(&edges, a, Some(b)));
            let fold = |part: &[usize]| {
                let values = part.iter().map(|&vertex| values[vertex]);
                Pair(Sum(values.clone().sum()), Least(values.min()))
            };
            assert_eq!((forest.get(u), forest.fold_tree(u)), (values[u], fold(&tree)));
            assert_eq!(forest.are_connected(u, v), tree.contains(&v));
            assert!(edge.is_none_or(|(a, b)| forest.fold_side(a, b) == Ok(fold(&side))));

            let number = rng.i64(-99..99);
            match (rng.u8(..8), edge) {
                (0, _) => {
                    forest.set(u, number);
                    values[u] = number;
                }
                (1, _) => {
                    forest.update_tree(u, AddOrAssign::Add(number));
                    tree.iter().for_each(|&vertex| values[vertex] += number);
                }
                (2, Some((a, b))) => {
                    forest.update_side(a, b, AddOrAssign::Assign(number)).unwrap();
                    side.iter().for_each(|&vertex| values[vertex] = number);
                }
                (3, Some((a, b))) => {
                    assert_eq!(
                        (forest.cut(a, b), forest.cut(a, b)),
                        (Ok(()), Err(NoSuchEdge(a, b)))
                    );
                    edges.retain(|&edge| edge != (a, b) && edge != (b, a));
                }
                _ if tree.contains(&v) => assert_eq!(forest.link(u, v), Err(ClosesCycle(u, v))),
                _ => {
                    forest.link(u, v).unwrap();
                    edges.push((u, v));
                }
            }
        }
    }
}

#[test]
fn what_is_no_forest_is_named() {
    let built = |edges: &[(usize, usize)]| Forest::from_edges([1, 2, 3], edges.iter().copied());
    assert_eq!(built(&[(0, 1), (1, 2), (2, 0)]).unwrap_err(), ClosesCycle(2, 0));
    assert_eq!(built(&[(1, 1)]).unwrap_err(), ClosesCycle(1, 1));
    assert_eq!(built(&[(0, 3)]).unwrap_err(), NoSuchVertex(3));

    let mut forest = built(&[(2, 0)]).unwrap();
    assert_eq!(forest.fold_side(0, 1), Err(NoSuchEdge(0, 1)));
    assert_eq!(forest.cut(0, usize::MAX), Err(NoSuchVertex(usize::MAX)));
    assert_eq!(panic_message(|| forest.get(3)), "vertex 3 does not lie in 0..3");
    assert_eq!(format!("{forest:?}"), "EulerTreapForest { values: [1, 2, 3], edges: [(0, 2)] }");
    assert!(Forest::new([]).is_empty());
}
