//! A hint for type inference, on which released programs rely.

/// Makes `M` a `Sum` where the caller leaves it open, as in `Sequence<i64, _, Affine<i64>>`.
/// Two impls would be ambiguous there, but to find an associated type the compiler prefers what a
/// `dyn` type says of itself to the impl below. It holds for every `M`, so no error names it.
///
/// rustc's next trait solver (`-Znext-solver=globally`) has no such preference, and asks for the fold
/// to be written out. No other form is known that both infers a `Sum` and allows other folds.
pub trait Infers<M> {
    type Hint;
}

impl<Any: ?Sized, M> Infers<M> for Any {
    type Hint = ();
}
