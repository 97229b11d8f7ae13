use e2021::hidden_impls::{ByMacro, InConstant, InMethod, InStamp};

fn main() {
    let _all = (InMethod, InConstant, ByMacro, InStamp);
}
