pub const VERSION: u8 = 2;
