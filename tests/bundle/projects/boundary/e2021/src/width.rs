pub const IS_WIDE: bool = true;
