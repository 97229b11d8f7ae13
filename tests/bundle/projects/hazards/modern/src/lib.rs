//! A library with one of everything that a bundler can get wrong.

pub mod conditions;
#[path = "elsewhere/far.rs"]
pub mod far;
pub mod methods;
pub mod p;
pub mod stamped;
pub mod text;
pub mod wrapped;

mod inner {
    pub fn reexported() -> u8 {
        5
    }

    pub enum Side {
        Left,
        Right,
    }

    #[macro_export]
    macro_rules! twice {
        ($value:expr) => {
            2 * $value
        };
        (never_matched $value:expr) => {
            $crate::only_for_that_arm($value)
        };
    }
}

pub use inner::Side::*;
pub use inner::*;

#[derive(Debug)]
pub struct S;

#[macro_export(local_inner_macros)]
macro_rules! m {
    () => {
        ($crate::S, one!())
    };
}

#[macro_export]
macro_rules! one {
    () => {
        1
    };
}

#[macro_export]
macro_rules! call_in {
    ($module:ident, $function:ident) => {
        $crate::$module::$function()
    };
}

#[macro_export]
macro_rules! modern {
    () => {
        "named like its crate"
    };
}

pub mod z {
    pub fn f() -> u8 {
        one!()
    }

    pub fn greeting() -> String {
        format!("from {}", "std")
    }
}

/// A function may share its name with a macro.
pub fn twice(value: u8) -> u8 {
    crate::twice!(value)
}

pub fn only_for_that_arm(value: u8) -> u8 {
    value
}
