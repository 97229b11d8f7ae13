pub mod own {
    pub const SHARED: u8 = 100;
}
