pub const IS_WIDE: bool = false;
