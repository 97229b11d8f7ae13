//! Turns the panics of `input!` into causes, which the thread's `Io` reports as it is dropped.
#![allow(clippy::missing_const_for_thread_local)] // SPOJ's compiler is older than that.

use std::any::Any;
use std::cell::Cell;
use std::panic::{set_hook, take_hook};

use crate::failure::{parse_fault, report, READ_PAST};

/// The payload of a panic that the input caused.
struct BadInput(String);

/// Refuses the input where no `Io` is at hand.
#[cold]
pub(crate) fn refuse(cause: String) -> ! {
    #[cfg(cart_terse)]
    panic!("{}", cause);
    #[cfg(not(cart_terse))]
    std::panic::panic_any(BadInput(cause));
}

thread_local! {
    static HAS_IO: Cell<bool> = Cell::new(false);
    /// The cause of the panic that is unwinding. It is leaked, so that it needs no destructor and
    /// outlives an `Io` that is thread-local too.
    static UNWINDING: Cell<Option<&'static str>> = Cell::new(None);
}

/// Keeps the input's panics on this thread quiet until [`release`].
pub(crate) fn catch() {
    HAS_IO.with(|has_io| has_io.set(true));
    let usual_hook = take_hook();
    set_hook(Box::new(move |info| match cause(info.payload()) {
        None => usual_hook(info),
        Some(cause) if !HAS_IO.with(Cell::get) => report(&cause),
        Some(cause) => UNWINDING.with(|slot| slot.set(Some(Box::leak(cause.into_boxed_str())))),
    }));
}

/// The cause of the panic that was kept quiet, if any.
pub(crate) fn release() -> Option<&'static str> {
    HAS_IO.with(|has_io| has_io.set(false));
    UNWINDING.with(Cell::take)
}

/// `None` if the input did not cause the panic.
fn cause(payload: &(dyn Any + Send)) -> Option<String> {
    if let Some(BadInput(cause)) = payload.downcast_ref() {
        return Some(cause.clone());
    }
    let text = payload.downcast_ref::<String>()?;
    if let Some(rest) = text.strip_prefix("failed to parse the input `") {
        let (token, rest) = rest.split_once("` to the value of type `")?;
        Some(parse_fault(token, rest.split('`').next()?))
    } else if text.starts_with("failed to get the next token") {
        // Or the input has ended, which the `Io` can tell.
        Some(READ_PAST.into())
    } else {
        text.ends_with("as a Usize1").then(|| "expected a number from 1 up, found 0".into())
    }
}
