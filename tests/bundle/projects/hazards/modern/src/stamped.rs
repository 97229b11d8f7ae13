pub trait Width {
    fn width(self) -> usize;
}

macro_rules! impl_width {
    ($($int:ty),*) => {$(
        impl Width for $int {
            fn width(self) -> usize {
                bytes::<$int>()
            }
        }
    )*};
}

impl_width!(u8, i32);

fn bytes<T>() -> usize {
    std::mem::size_of::<T>()
}

macro_rules! unit {
    ($name:ident, $symbol:expr) => {
        pub struct $name;

        impl $name {
            pub fn symbol() -> &'static str {
                $symbol
            }
        }
    };
}

unit!(Metre, "m");
unit!(Furlong, "fur");

thread_local! {
    pub static DEPTH: u8 = 3;
}
