//! The reader against a plain split-and-parse twin, and the writer against `Display`.
//!
//! `FUZZ_ROUNDS` in the environment makes the seeded tests run longer.

use std::cell::{Cell, RefCell};
use std::io::{self, Read, Write};
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::rc::Rc;

use fastrand::Rng;
use proconio::{input, source::Source};

use crate::plain::Run;
use crate::{Int, Io};

thread_local! {
    pub static CATCH_EXITS: Cell<bool> = const { Cell::new(false) };
}

/// Hands out its bytes in pieces of random length, as a pipe may.
struct Pieces {
    bytes: io::Cursor<Vec<u8>>,
    longest: usize,
    rng: Rng,
}

impl Read for Pieces {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let len = self.rng.usize(1..=self.longest).min(out.len());
        self.bytes.read(&mut out[..len])
    }
}

#[derive(Clone, Default)]
struct Sink(Rc<RefCell<Vec<u8>>>);

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What `solve` returns or the error it exits with, and what it printed.
fn run<R>(
    bytes: &[u8],
    longest: usize,
    solve: impl FnOnce(&mut Io) -> R,
) -> (Result<R, String>, String) {
    CATCH_EXITS.with(|catch| catch.set(true));
    let sink = Sink::default();
    let pieces = Pieces {
        bytes: io::Cursor::new(bytes.to_vec()),
        longest,
        rng: Rng::with_seed(bytes.len() as u64),
    };
    let mut io = Io::new(Box::new(pieces), Box::new(sink.clone()));
    let result = catch_unwind(AssertUnwindSafe(|| solve(&mut io)));
    drop(io);
    (
        result.map_err(|exit| *exit.downcast::<String>().unwrap()),
        String::from_utf8(sink.0.take()).unwrap(),
    )
}

fn rounds() -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(400, |rounds| rounds.parse().unwrap())
}

/// Beside the least or the greatest of some type, or a length where the conversion changes its way.
fn near_an_extreme(rng: &mut Rng) -> i128 {
    let powers = [7, 8, 15, 16, 31, 32, 63, 64].map(|bits| 1i128 << bits);
    let lengths = [1, 10, 100, 921, 922, 923, 1000].map(|head| head * 10i128.pow(16));
    let extreme = rng.choice([&powers[..], &lengths].concat()).unwrap() + rng.i128(-2..=2);
    extreme * [1, -1][rng.usize(..2)]
}

fn messy_text(rng: &mut Rng) -> String {
    const ODD_BLANKS: [&str; 9] = [
        "\r\n",
        "\t",
        "  ",
        "\n\n",
        "\u{a0}",
        "\u{3000}",
        "\u{1a}",
        "\x0c",
        "                    ",
    ];
    const ODD_TOKENS: [&str; 28] = [
        "+",
        "-0",
        "--7",
        "7-",
        "1-2",
        "+-7",
        "-x",
        "-0000000000000000000",
        "-00000000000000000000000000000007",
        "100000000000000000000000000000007",
        "99999999999999999999",
        "\x7f",
        "+7",
        "-7",
        "-",
        "007",
        "00000000000000000000009",
        "1,2",
        "x",
        "é",
        "😀",
        "1:",
        "/1",
        "255",
        "4294967295",
        "4294967296",
        "18446744073709551615",
        "10000000000000001",
    ];
    let most_bits = [3, 7, 15, 20, 31, 50, 60, 63, 64][rng.usize(..9)];
    let rarity = [3, 60, 3000, 1 << 28][rng.usize(..4)];
    let minus_rarity = [2, 300, 1 << 28, 1 << 28][rng.usize(..4)];
    let mut text = String::new();
    for _ in 0..[5, 100, 2000][rng.usize(..3)] {
        match rng.u32(..rarity * 4) {
            0 => text += ODD_TOKENS[rng.usize(..ODD_TOKENS.len())],
            1 => text += &near_an_extreme(rng).to_string(),
            _ => {
                text += if rng.u32(..minus_rarity) == 0 { "-" } else { "" };
                text += &(rng.u64(..) >> (64 - most_bits) >> rng.u32(..8)).to_string();
            }
        }
        match rng.u32(..rarity) {
            0 => text += ODD_BLANKS[rng.usize(..ODD_BLANKS.len())],
            _ => text.push(if rng.u8(..4) == 0 { '\n' } else { ' ' }),
        }
    }
    if rng.bool() {
        text.pop();
    }
    text
}

fn encode(text: &str, rng: &mut Rng) -> Vec<u8> {
    let marked = format!("\u{feff}{}", text);
    match rng.u8(..8) {
        0 => marked.into_bytes(),
        1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.as_bytes().to_vec(),
    }
}

/// The twin: the first `count` values, or the line of the first that is missing, malformed or refused.
fn split_and_parse<T: Int>(text: &str, count: usize, most: T) -> Result<Vec<T>, usize> {
    let mut tokens = text.split('\n').zip(1..).flat_map(|(words, line)| {
        words
            .split(|c: char| c.is_whitespace() || c == '\x1a')
            .filter(|word| !word.is_empty())
            .map(move |word| (word, line))
    });
    let mut last_line = 1;
    let next = |_| {
        let (word, line) = tokens.next().ok_or(last_line)?;
        last_line = line;
        word.parse().ok().filter(|value| *value <= most).ok_or(line)
    };
    (0..count).map(next).collect()
}

fn fuzz<T: Int + std::fmt::Debug>(least: T, most: T) {
    for seed in 0..rounds() {
        let rng = &mut Rng::with_seed(seed);
        let text = messy_text(rng);
        let count = text.split_whitespace().count() + rng.usize(..8) / 7;
        let longest = [1, 70, 700, 1 << 20][rng.usize(..4)];
        let (found, _) = run(&encode(&text, rng), longest, |io| {
            let mut values = Vec::new();
            while values.len() < count {
                let run = rng.usize(..=count - values.len());
                values.extend(io.ints_in(run, least..=most));
                io.has_more();
            }
            values
        });
        let line = |error: String| error["line ".len()..error.find(':').unwrap()].parse().unwrap();
        assert_eq!(found.map_err(line), split_and_parse(&text, count, most), "seed {}", seed);
    }
}

#[test]
fn reads_what_the_twin_reads_and_fails_on_the_same_line() {
    fuzz(0, u8::MAX);
    fuzz(i8::MIN, i8::MAX);
    fuzz(0, u16::MAX);
    fuzz(i16::MIN, i16::MAX);
    fuzz(0, u32::MAX);
    fuzz(0, 2_140_000_000u32);
    fuzz(i32::MIN, i32::MAX);
    fuzz(0, u64::MAX);
    fuzz(i64::MIN, i64::MAX);
}

/// A type's extremes at every place in a window, with no other token to stop the reading early.
#[test]
fn the_vector_reader_takes_the_extremes_of_every_type_and_no_more() {
    fn check<T: Int + std::fmt::Debug>(least: T, most: T) {
        for count in (1..40).chain([700]) {
            let values: Vec<T> = [least, most, most].into_iter().cycle().take(count).collect();
            let fit: String = values.iter().map(|value| format!("{} ", value)).collect();
            for beyond in [least.widen() - 1, most.widen() + 1] {
                let text = format!("{}\n{} {}", fit, beyond, "0 ".repeat(99));
                let read = |count| run(text.as_bytes(), 1 << 20, |io| io.ints::<T>(count)).0;
                assert_eq!(read(count).as_ref(), Ok(&values));
                assert!(read(count + 9).unwrap_err().starts_with(&format!("line 2: \"{}", beyond)));
            }
        }
    }
    macro_rules! check_each {
        ($($int:ident)*) => { $(check($int::MIN, $int::MAX);)* };
    }
    check_each!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
}

/// Where there is AVX2, the other tests bring it only the last bytes of each read.
#[test]
fn a_plain_run_is_what_parse_gives_and_stops_only_at_an_odd_token() {
    fn check<T: Int + std::fmt::Debug>(text: &str) {
        let padded = format!("{}{:20}", text, "");
        let mut run = Run::EMPTY;
        let mut at = 0;
        while at < text.len() {
            let values = run.read::<T>(padded.as_bytes(), at, usize::MAX).to_vec();
            for (&value, &end) in values.iter().zip(&run.ends) {
                let token = text[at..end].trim_start_matches(|c| c <= ' ');
                assert_eq!(token.parse().ok(), Some(T::from_bits(value as u64)), "{:?}", token);
                at = end;
            }
            if values.is_empty() {
                let rest = text[at..].trim_start_matches(|c| c <= ' ');
                let token = rest.split(|c| c <= ' ').next().unwrap();
                let is_plain = |value: T| {
                    let magnitude = value.widen().unsigned_abs();
                    value.to_string() == token
                        && magnitude <= T::LARGEST.min(10u64.pow(19) - 1).into()
                };
                assert!(!token.parse().map_or(false, is_plain), "{:?}", token);
                at = text.len() - rest.len() + token.len();
            }
        }
    }
    for seed in 0..rounds() {
        let text = messy_text(&mut Rng::with_seed(seed));
        [check::<u8>, check::<i32>, check::<u64>, check::<i64>][seed as usize % 4](&text);
    }
}

/// Reads of one byte fill neither a block nor a word, so they take the scalar way.
#[test]
fn any_mix_of_calls_gives_what_the_scalar_twin_gives() {
    for seed in 0..4 * rounds() {
        let rng = &mut Rng::with_seed(seed);
        let bytes = encode(&messy_text(rng), rng);
        let echo = |io: &mut Io| {
            let mut rng = Rng::with_seed(seed);
            let kinds = rng.u8(1..=8);
            while rng.bool() || io.has_more() {
                let count = rng.usize(..12);
                let read = match rng.u8(..kinds) {
                    0 => format!("{:?}", io.next_token()),
                    1 => format!("{:?}", io.rest_of_line()),
                    2 => format!("{:?}", io.letters(count, "-0123456789")),
                    3 | 4 => format!("{:?}", io.ints::<i64>(count)),
                    5 => format!("{:?}", io.ints::<u64>(count)),
                    6 => format!("{:?}", io.answer_each(count, |[a, b, c]| Ok(a ^ b ^ c))),
                    _ => format!("{:?}", io.ints::<i32>(count)),
                };
                io.line(read);
            }
            io.ints::<u8>(1)
        };
        let longest = [200, 5000, 1 << 20][rng.usize(..3)];
        assert!(run(&bytes, longest, echo) == run(&bytes, 1, echo), "seed {}", seed);
    }
}

#[test]
fn tokens_are_those_of_the_twin() {
    for seed in 0..rounds() {
        let rng = &mut Rng::with_seed(seed);
        let text = messy_text(rng);
        let words = text.replace('\x1a', " ");
        let words: Vec<String> = words.split_whitespace().map(String::from).collect();
        let (read, _) = run(&encode(&text, rng), [70, 1 << 20][rng.usize(..2)], |io| {
            (io.many::<String>(words.len()), io.has_more())
        });
        assert!(read == Ok((words, false)), "seed {}", seed);
    }
}

#[test]
fn lines_come_as_they_were_written() {
    let text = "\u{feff}a title\r\n2 b\u{3000}c \n\n  d\nlast\x1a";
    for longest in [1, 99] {
        let (read, _) = run(text.as_bytes(), longest, |io| {
            let title = io.rest_of_line();
            assert_eq!(io.ints::<u8>(1), [2]);
            let mut lines = vec![title.unwrap()];
            while io.has_more() {
                lines.extend(io.rest_of_line());
            }
            (lines, io.rest_of_line())
        });
        let lines = ["a title", " b\u{3000}c ", "", "  d", "last"].map(String::from);
        assert_eq!(read, Ok((lines.to_vec(), None)));
    }
    let (read, _) = run(b"a\nb \xe9\nc", 99, |io| [io.rest_of_line(), io.rest_of_line()]);
    assert_eq!(read.unwrap_err(), "line 2: not text: save it as UTF-8, or UTF-16 with a BOM");
}

#[test]
fn lines_are_counted_across_many_reads() {
    let text = format!("{}{}x", "7\n".repeat(100_000), "\n".repeat(100_000));
    let (read, _) = run(text.as_bytes(), 1 << 20, |io| io.ints::<u8>(100_001));
    assert_eq!(read.unwrap_err(), "line 200001: \"x\" is not an integer");
}

#[test]
fn arbitrary_bytes_give_numbers_or_one_line_of_error() {
    for seed in 0..rounds() {
        let rng = &mut Rng::with_seed(seed);
        let mut bytes = messy_text(rng).into_bytes();
        let at = rng.usize(..bytes.len());
        bytes[at] = rng.u8(..);
        let read = |io: &mut Io| io.ints::<u64>(3000);
        let (in_bulk, one_by_one) = (run(&bytes, 1 << 20, read).0, run(&bytes, 1, read).0);
        assert_eq!(in_bulk, one_by_one, "seed {}", seed);
        assert_eq!(in_bulk.unwrap_err().lines().count(), 1, "seed {}", seed);
    }
}

#[test]
fn errors_name_the_cause() {
    for (text, error) in [
        ("1\nabc", "line 2: \"abc\" is not an integer"),
        ("1,2", "line 1: \"1,2\" is not an integer"),
        ("1\r\n\r\n-4", "line 3: \"-4\" is negative, which is not allowed here"),
        ("4294967296", "line 1: \"4294967296\" is too large for u32"),
        ("1\n2\n\n", "line 2: the input ends in the middle of a case"),
        ("1 2\n1", "line 2: 1 appears twice in a permutation"),
        ("1 4 2", "line 1: 4 is not between 1 and 3"),
        ("1\n2\0 3", "line 2: not text: save it as UTF-8, or UTF-16 with a BOM"),
    ] {
        assert_eq!(run(text.as_bytes(), 99, |io| io.permutation(3)).0.unwrap_err(), error);
    }
}

#[test]
fn a_long_permutation_is_checked_once_it_has_come() {
    let read = |last: u32| {
        let text: String = (2..=200).chain(Some(last)).map(|value| format!("{} ", value)).collect();
        run(text.as_bytes(), 99, |io| io.permutation(200).len()).0
    };
    assert_eq!(read(1), Ok(200));
    for last in [2, 200] {
        assert_eq!(read(last), Err(format!("line 1: {} appears twice in a permutation", last)));
    }
}

#[test]
fn the_fields_of_a_query_are_held_to_their_bounds() {
    let read = |text: &str| {
        let fields = |io: &mut Io| {
            (io.checked_int_in(-1..3i8), io.checked_range(4), io.checked_range_from_one(4))
        };
        run(text.as_bytes(), 99, fields).0
    };
    assert_eq!(read("-1 4 4 1 4"), Ok((-1, 4..4, 0..4)));
    assert_eq!(read("3").unwrap_err(), "line 1: 3 does not lie in -1..3");
    assert_eq!(read("2\n0 5").unwrap_err(), "line 2: the range 0..5 passes the end, 4");
    assert_eq!(read("2 0 4 0 4").unwrap_err(), "line 1: 0 to 4 is no range within 1 to 4");
}

#[test]
fn tokens_may_be_longer_than_the_buffer() {
    let word = "é".repeat(200_000);
    let (read, _) = run(format!("3 {} x", word).as_bytes(), 5000, |io| {
        input! { from &mut *io, number: u8, long: String, last: char }
        (number, long, last, io.has_more())
    });
    assert_eq!(read, Ok((3, word, 'x', false)));
}

#[test]
fn letters_may_be_spaced_in_any_way() {
    for longest in [1, 4, 99] {
        let read = |text: &str| run(text.as_bytes(), longest, |io| io.letters(5, "FR")).0;
        assert_eq!(read("F\u{a0}RR\r\n\n  F\tF 7"), Ok(b"FRRFF".to_vec()));
        assert_eq!(read("FF\nRé").unwrap_err(), "line 2: expected one of \"FR\", found 'é'");
        assert_eq!(
            read("FF\nR\n\n").unwrap_err(),
            "line 2: the input ends in the middle of a case"
        );
    }
}

#[test]
fn letters_may_stop_inside_a_token_but_a_grid_may_not() {
    for longest in [1, 99] {
        let rows = run(b"FRRF", longest, |io| [io.letters(2, "FR"), io.letters(2, "FR")]).0;
        assert_eq!(rows, Ok([b"FR".to_vec(), b"RF".to_vec()]));
        let grid = |text: &str| run(text.as_bytes(), longest, |io| io.grid(2, 2, "FR")).0;
        assert_eq!(grid("FR\nRF F"), Ok(b"FRRF".to_vec()));
        assert_eq!(grid("FR\nRFF").unwrap_err(), "line 2: the grid has more letters than cells");
    }
}

/// Any call that scanned all that is left of the run would keep this from ending for hours.
#[test]
fn a_long_run_may_be_taken_in_small_steps() {
    const STEPS: usize = 1 << 20;
    let steps = |text: String, step: fn(&mut Io)| {
        let count = |io: &mut Io| std::iter::from_fn(|| io.has_more().then(|| step(io))).count();
        run(text.as_bytes(), 1 << 20, count).0
    };
    assert_eq!(
        steps("LR".repeat(STEPS / 2), |io| assert_eq!(io.letters(1, "LR").len(), 1)),
        Ok(STEPS)
    );
    assert_eq!(steps("\n".repeat(STEPS) + "x", |io| drop(io.rest_of_line())), Ok(STEPS + 1));
}

/// The input would fail if it were read again, as a terminal would keep its user waiting.
#[test]
fn letters_and_has_more_do_not_wait_for_a_token_to_end() {
    struct Unready;
    impl Read for Unready {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("more was read than is needed")
        }
    }
    let mut io = Io::new(Box::new(b" LRL".chain(Unready)), Box::new(io::sink()));
    assert!(io.has_more());
    assert_eq!(io.letters(3, "LR"), b"LRL");
}

#[test]
fn queries_are_answered_up_to_the_bad_one() {
    let queries: String = (0..3000).map(|i| format!("{} {}\n", i, i + 2)).collect();
    for longest in [3, 1000, 1 << 20] {
        let (result, printed) = run(queries.as_bytes(), longest, |io| {
            io.answer_each(3000, |[l, r]| Ok(crate::range(l, r, 2001, 1)?.start));
        });
        assert_eq!(result.unwrap_err(), "line 2001: the range 2000..2002 passes the end, 2001");
        assert_eq!(printed, (0..2000).map(|i| format!("{}\n", i)).collect::<String>());
    }
}

#[test]
fn writes_what_display_writes() {
    let mut rng = Rng::with_seed(1);
    let powers =
        (0..19).flat_map(|power| [10i64.pow(power) - 1, 10i64.pow(power), -(10i64.pow(power))]);
    let mut values: Vec<i64> = powers.chain([i64::MIN, i64::MAX]).chain(0..20_000).collect();
    values.extend(
        (0..10)
            .flat_map(|power| [10i64.pow(power) - 1, 10i64.pow(power), u32::MAX.into()])
            .cycle()
            .take(200),
    );
    for bits in (0..64).cycle().take(rounds().min(50_000) as usize) {
        values.extend((0..100).map(|_| (rng.u64(..) >> bits) as i64));
    }
    let (_, printed) = run(b"", 1, |io| {
        io.row(values.iter().copied());
        io.row([0u8; 0]);
        io.line(u64::MAX);
        writeln!(io, "Case #{}", 1);
    });
    let row: Vec<String> = values.iter().map(i64::to_string).collect();
    assert!(printed == format!("{}\n\n{}\nCase #1\n", row.join(" "), u64::MAX));
}

#[test]
fn writes_what_people_print() {
    fn print_generically<T: Int>(io: &mut Io, values: &[T]) {
        io.line(values[0]);
        io.row::<T>(values.iter().copied());
        io.row(values);
    }
    let long = "é".repeat(100_000);
    let (_, printed) = run(b"", 1, |io| {
        io.line("Yes");
        io.line(i128::MIN);
        io.line(1.5);
        io.line(std::num::Wrapping(7u32));
        io.row(["a", "", "b "]);
        io.row([&&1, &&-2]);
        print_generically(io, &[i8::MIN, 0, i8::MAX]);
        io.row([&long, &long]);
        io.row([""; 0]);
    });
    let short = "1.5\n7\na  b \n1 -2\n-128\n-128 0 127\n-128 0 127";
    assert!(printed == format!("Yes\n{}\n{}\n{} {}\n\n", i128::MIN, short, long, long));
}

#[test]
fn flush_sends_at_once() {
    let sink = Sink::default();
    let mut io = Io::new(Box::new(io::empty()), Box::new(sink.clone()));
    io.line(1);
    assert_eq!(*sink.0.borrow(), b"");
    io.flush();
    assert_eq!(*sink.0.borrow(), b"1\n");
}
