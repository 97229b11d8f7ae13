use e2021::Cube;

fn main() {
    let _marked = e2021::Marked::default();
    println!("{} {}", 3u8.cube(), e2021::width::IS_WIDE);
}
