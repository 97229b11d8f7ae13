pub struct InMethod;
pub struct InConstant;
pub struct ByMacro;
pub struct InStamp;

macro_rules! loud {
    ($owner:ident) => {
        impl Drop for $owner {
            fn drop(&mut self) {
                println!("dropped {}", stringify!($owner));
            }
        }
    };
}

struct Unused;

impl Unused {
    fn never_called(&self) {
        use self::InMethod as Renamed;
        impl Drop for Renamed {
            fn drop(&mut self) {
                println!("dropped InMethod");
            }
        }
    }
}

const NEVER_READ: () = {
    loud!(InConstant);
};

fn never_called() {
    struct Bystander;
    loud!(ByMacro);
}

macro_rules! write_function {
    () => {
        fn written() {
            impl Drop for InStamp {
                fn drop(&mut self) {
                    println!("dropped InStamp");
                }
            }
        }
    };
}
write_function!();

pub fn only_local_impls() {
    struct Local;
    loud!(Local);
}
