pub fn braces() {
    assert!(false, "{{literal}}");
}

pub fn throws(value: u8) {
    panic!(value);
}

pub trait Narrow {
    fn try_into(self) -> u8;
}

impl Narrow for u32 {
    fn try_into(self) -> u8 {
        7
    }
}

pub fn narrow() -> u8 {
    1u32.try_into()
}

pub struct Stamped<M>(Option<M>);
pub struct OnlyMark;

macro_rules! only_impl {
    () => {
        impl Default for Stamped<OnlyMark> {
            fn default() -> Self {
                Self(None)
            }
        }
    };
}
only_impl!();
