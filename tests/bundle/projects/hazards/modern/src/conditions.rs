#[cfg(not(test))]
pub const BUILD: &str = "not a test";
#[cfg(test)]
pub const BUILD: &str = "only_in_tests";

#[cfg_attr(feature = "latest", derive(Debug, Default))]
pub struct Features {
    #[cfg(feature = "latest")]
    pub latest: u8,
    /// Cargo's metadata has this feature on, but a build of the binary does not.
    #[cfg(feature = "unwanted")]
    pub unwanted: u8,
}

#[derive(Debug, PartialEq)]
struct Drive(char);

fn drive() -> Drive {
    Drive('C')
}

pub fn system() -> String {
    #[cfg(all(windows, feature = "latest"))]
    if drive() == Drive('C') {
        return format!("Windows, {:?}", drive());
    }
    "another system".to_owned()
}

#[cfg(test)]
mod a_file_that_is_not_shipped;
