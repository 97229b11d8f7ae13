//! Modules and imports that only a macro's expansion shows.

macro_rules! items {
    ($($item:item)*) => { $($item)* };
}

const BASE: u8 = 20;

items! {
    mod hidden;
    use hidden as chosen;
}

pub use self::chosen::answer;

pub struct Apple;
pub struct Pear;

macro_rules! impl_display {
    () => {};
    (for $fruit:ty => $text:expr; $($rest:tt)*) => {
        impl std::fmt::Display for $fruit {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str($text)
            }
        }
        impl_display!($($rest)*);
    };
}

impl_display! {
    for Pear => "pear";
    for Apple => "apple";
}
