pub mod q;
