use std::fmt::Arguments;
use std::ops::Deref;

pub trait Named {
    const KIND: &'static str = "default";

    fn name(&self) -> &'static str {
        "default"
    }

    fn size(&self) -> &'static str {
        "the trait's"
    }

    fn secret(&self) -> &'static str {
        "the trait's"
    }

    fn never_asked(&self) {}
}

#[derive(Debug, Hash)]
pub struct Thing;

impl Named for Thing {
    const KIND: &'static str = "overridden";

    fn name(&self) -> &'static str {
        "overridden"
    }

    fn never_asked(&self) {}
}

impl Thing {
    pub fn size(&self) -> &'static str {
        "inherent"
    }

    pub(crate) fn secret(&self) -> &'static str {
        "private"
    }

    pub fn reveal(&self) -> &'static str {
        self.secret()
    }

    pub fn write_fmt(&self, text: Arguments) {
        println!("written: {text}");
    }
}

impl Drop for Thing {
    fn drop(&mut self) {
        println!("dropped");
    }
}

/// Its own `clone` and `to_string` hide those of the text behind it.
pub struct Wrapper(pub String);

impl Deref for Wrapper {
    type Target = String;

    fn deref(&self) -> &String {
        &self.0
    }
}

impl Clone for Wrapper {
    fn clone(&self) -> Self {
        Self("a clone".to_owned())
    }
}

impl std::fmt::Display for Wrapper {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("wrapped")
    }
}

/// Nobody calls `nth` by name, but `skip` does.
pub struct Shortcut;

impl Iterator for Shortcut {
    type Item = &'static str;

    fn next(&mut self) -> Option<Self::Item> {
        Some("next")
    }

    fn nth(&mut self, _: usize) -> Option<Self::Item> {
        Some("nth")
    }
}
