use proconio::marker::Usize1;
use proconio::{derive_readable, fastout, input};

#[derive_readable]
#[derive(Debug)]
struct Edge {
    pub from: Usize1,
    to: Usize1,
    weight: Weight,
}

#[proconio::derive_readable]
#[derive(Debug)]
struct Weight(pub(crate) i64, Unit);

#[derive_readable]
#[derive(Debug)]
struct Unit;

impl Edge {
    #[cfg_attr(not(target_os = "none"), fastout)]
    fn show(&self) -> Result<usize, ()> {
        //! An inner doc comment.
        if self.from == 1 {
            println!("early");
            return Err(());
        }
        print!("{} {:?} {:?}", self.to, self.weight.0, self.weight.1);
        println!();
        Ok(self.from)
    }
}

#[fastout]
fn main() {
    #![allow(non_snake_case)]
    input! { E: [Edge; 2] }
    // Each function has a buffer of its own, so this comes out last.
    println!("main");
    for edge in &E {
        println!("{:?}", edge.show());
    }
}
