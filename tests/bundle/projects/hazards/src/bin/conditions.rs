use modern::conditions::{BUILD, Features, system};

fn main() {
    println!("{BUILD} {:?}", Features::default());
    println!("{}", system() == "another system" || cfg!(windows));
    println!("{} {} {}", scripted::MADE, scripted::IS_PROBED, scripted::NAME);
}
