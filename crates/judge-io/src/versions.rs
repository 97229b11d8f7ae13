//! Serves the versions of proconio that features ask for. Their traits are alike, yet distinct.

#[cfg(not(any(feature = "proconio04", feature = "proconio06")))]
pub(crate) use proconio::source::Readable;
#[cfg(all(feature = "proconio04", not(feature = "proconio06")))]
pub(crate) use proconio04::source::Readable;
#[cfg(feature = "proconio06")]
pub(crate) use proconio06::source::Readable;

#[cfg(any(feature = "proconio04", feature = "proconio06"))]
macro_rules! serve {
    () => {
        impl Source<std::io::Empty> for crate::Io {
            #[inline]
            fn next_token(&mut self) -> Option<&str> {
                self.token()
            }

            fn is_empty(&mut self) -> bool {
                !self.has_more()
            }
        }

        impl Readable for crate::Count {
            type Output = usize;

            #[inline]
            fn read<R: std::io::BufRead, S: Source<R>>(source: &mut S) -> usize {
                crate::markers::count(u64::read(source))
            }
        }

        impl Readable for crate::Word {
            type Output = Vec<u8>;

            fn read<R: std::io::BufRead, S: Source<R>>(source: &mut S) -> Vec<u8> {
                crate::markers::word(source.next_token_unwrap())
            }
        }
    };
}

#[cfg(feature = "proconio04")]
mod v04 {
    use proconio04::source::{Readable, Source};
    serve!();
}

#[cfg(feature = "proconio06")]
mod v06 {
    use proconio06::source::{Readable, Source};
    serve!();
}
