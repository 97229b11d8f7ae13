pub mod hidden_impls;

#[cfg_attr(target_pointer_width = "16", path = "narrow.rs")]
#[cfg_attr(target_pointer_width = "32", path = "narrow.rs")]
pub mod width;

#[cfg(target_os = "none")]
mod not_rust;

#[macro_export]
macro_rules! kind {
    ($value:expr) => {
        "an expression"
    };
    ($other:tt) => {
        "something else"
    };
}

#[macro_export]
macro_rules! name_of {
    ($name:ident) => {
        stringify!($name)
    };
}

#[macro_export]
macro_rules! helper {
    () => {
        "the library's helper"
    };
}

/// Without `$crate`, the helper is whichever the caller has.
#[macro_export]
macro_rules! asks_helper {
    () => {
        helper!()
    };
}

pub struct Safe;

#[macro_export]
macro_rules! with_secret {
    ($owner:ty) => {
        impl $owner {
            pub(crate) fn secret(&self) -> &'static str {
                crate::PRIVATE
            }
        }
    };
}

const PRIVATE: &str = "private";
with_secret!(Safe);

pub fn reveal() -> String {
    macro_rules! local {
        () => {
            format!("{} {}", Safe.secret(), stringify!(crate::gen + 1))
        };
    }
    local!()
}

pub mod shared {
    macro_rules! three {
        () => {
            3
        };
    }
    pub(crate) use three;

    pub enum Side {
        Left,
    }
    use Side::Left;

    pub fn left() -> (bool, usize) {
        (matches!(Left, Left), core::mem::size_of::<u8>())
    }
}

pub fn three() -> u8 {
    use crate::shared::three;
    three!() + helper!().len() as u8
}

pub struct Graph(pub usize);

impl Graph {
    pub fn scaled<T: Copy>(&self, by: T, skip: impl Fn(usize) -> bool) -> impl Iterator<Item = (usize, T)> {
        (0..self.0).filter(move |&node| !skip(node)).map(move |node| (node, by))
    }
}

pub struct Marked<M>(std::marker::PhantomData<M>);
pub struct OnlyMark;

impl Default for Marked<OnlyMark> {
    fn default() -> Self {
        Self(std::marker::PhantomData)
    }
}

pub trait Cube {
    fn cube(self) -> Self;
    fn never_cubed(self) -> Self;
}

macro_rules! impl_cube {
    ($($int:ty)*) => {$(
        impl Cube for $int {
            fn cube(self) -> Self {
                self * self * self
            }

            #[inline]
            fn never_cubed(self) -> Self {
                self
            }
        }
    )*};
}
impl_cube!(u8 i64);

pub fn place() -> &'static str {
    module_path!()
}
