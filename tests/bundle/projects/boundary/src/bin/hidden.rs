use e2021::hidden_impls::{ByMacro, InConstant, InMethod};

fn main() {
    let _all = (InMethod, InConstant, ByMacro);
}
