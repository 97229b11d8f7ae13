use itertools::{chain, izip, repeat_n, Either, EitherOrBoth, Itertools, Position};

macro_rules! show {
    ($($iterator:expr;)*) => { $(println!("{:?}", $iterator.collect_vec());)* };
}

fn main() {
    let values = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3];
    let all = || values.iter().copied();
    show! {
        all().interleave(0..3);
        all().interleave_shortest(0..3);
        Itertools::intersperse(all(), 0);
        all().zip_eq(0..10);
        all().batching(|rest| Some(rest.next()? + rest.next()?));
        all().chunk_by(|value| value % 2).into_iter().map(|(key, run)| (key, run.count()));
        all().chunks(3).into_iter().map(|chunk| chunk.sum::<i32>());
        all().circular_tuple_windows::<(_, _, _)>();
        all().tuples::<(_, _)>();
        all().tee().1;
        all().map_into::<i64>();
        all().sorted().merge(0..4);
        [0..3, 1..4].into_iter().kmerge();
        (0..2).cartesian_product("ab".chars());
        [0..2, 0..3].into_iter().multi_cartesian_product();
        all().coalesce(|a, b| if a < b { Ok(a + b) } else { Err((a, b)) });
        all().sorted().dedup_with_count();
        all().duplicates();
        all().unique_by(|value| value % 3);
        all().peekable().peeking_take_while(|&value| value < 5);
        all().take_while_inclusive(|&value| value < 5);
        all().map(|value| (value < 9).then_some(value)).while_some();
        (0..4).tuple_combinations::<(_, _, _)>();
        (0..4).array_combinations::<2>();
        (0..4).combinations(2).skip(2);
        (0..3).combinations_with_replacement(2);
        (0..3).powerset();
        (0..2).pad_using(4, |i| 10 * i).rev();
        all().with_position().filter(|item| item.0 != Position::Middle);
        all().positions(|value| value == 5);
        all().update(|value| *value += 1);
        all().k_smallest(3);
        all().k_largest_relaxed(3);
        all().tail(2);
        all().get(2..4);
        izip!(all(), 0..3, "xyz".chars());
        chain!(0..1, 5..6, repeat_n(7, 2));
        itertools::chain(0..1, 5..6);
        itertools::iterate(1, |value| value * 3).take(4);
        itertools::multizip((0..2, 2..4));
        [Ok(0..2), Err("no")].into_iter().flatten_ok();
        (0..2).zip_longest(0..3).map(EitherOrBoth::or_default);
        all().sorted().merge_join_by(0..3, i32::cmp);
    }
    let (even, odd): (Vec<_>, Vec<_>) =
        all().partition_map(|v| if v % 2 == 0 { Either::Left(v) } else { Either::Right(v) });
    println!("{even:?} {odd:?} {:?}", (0..5).permutations(3).size_hint());
    println!("{:?} {:?}", all().minmax().into_option(), all().position_max());
    println!("{:?} {:?}", all().counts()[&5], all().map(|v| (v % 2, v)).into_group_map()[&0]);
    println!("{:?}", all().into_grouping_map_by(|value| value % 2).sum()[&1]);
    println!("{:?} {}", all().tree_reduce(|a, b| a - b), all().all_unique());
    println!("{:.1} {:?}", all().map(f64::from).format("/"), all().collect_tuple::<(_, _)>());
    println!("{}", all().exactly_one().unwrap_err());
    println!("{:?} {:?}", all().min_set(), all().multipeek().peek());
    let (left, right): (Vec<_>, Vec<_>) = all().enumerate().multiunzip();
    println!("{left:?} {right:?} {}", itertools::equal(0..2, [0, 1]));
}
