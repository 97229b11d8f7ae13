use modern::methods::{Named, Shortcut, Thing, Wrapper};

fn main() {
    let thing = Thing;
    println!("{} {} {}", Thing::KIND, thing.name(), thing.size());
    println!("{}, {}", thing.secret(), thing.reveal());
    write!(thing, "{}", 1);
    let wrapper = Wrapper("text".to_owned());
    println!("{} {}", wrapper.clone().as_str(), wrapper.to_string());
    println!("{:?}", Shortcut.skip(1).next());
}
