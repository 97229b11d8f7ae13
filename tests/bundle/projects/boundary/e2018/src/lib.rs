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

pub struct Boxed<T>(pub T);

pub trait Length {
    fn len(&self) -> usize {
        0
    }
}

/// With this impl the compiler counts `Length` as used, whoever imports it.
impl<'a, T: Length> From<&'a T> for &'a Boxed<T> {
    fn from(_: &'a T) -> Self {
        unimplemented!()
    }
}

impl Length for Boxed<u8> {}
