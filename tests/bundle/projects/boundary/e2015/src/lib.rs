use std::collections::HashMap;

pub trait Mix {
    fn mix(&self, u32, HashMap<u8, u8>, named: u32, &Fn(u32) -> u32) -> u32;
}

impl Mix for u32 {
    fn mix(&self, async: u32, _: HashMap<u8, u8>, dyn: u32, then: &Fn(u32) -> u32) -> u32 {
        then(self + async + dyn)
    }
}

pub type Step = Fn(u8) -> u8;

pub fn doubler() -> Box<Step> {
    let boxed: Box<Fn(u8) -> u8> = Box::new(|await| 2 * await);
    boxed
}

pub fn parse(text: &str) -> Result<u8, ::std::num::ParseIntError> {
    Ok(try!(text.parse::<u8>()))
}

pub const WORDS: &str = stringify!(async try gen);
