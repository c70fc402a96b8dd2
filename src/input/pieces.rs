//! Lets a long text be read a piece at a time, so that the page can draw in between.
//!
//! A reader is an `async fn` that waits for nothing: it only calls [`pause`] now and then.

use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// About as much work as looking at this many characters, which takes a few milliseconds.
const PIECE: usize = 30_000;

/// Runs a reader up to its next pause. Gives its result if it finished instead.
pub(crate) fn next_piece<T>(reader: Pin<&mut dyn Future<Output = T>>) -> Option<T> {
    match reader.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    }
}

/// Runs a reader to its end.
pub(crate) fn at_once<T>(reader: impl Future<Output = T>) -> T {
    let mut reader = pin!(reader);
    loop {
        if let Some(result) = next_piece(reader.as_mut()) {
            return result;
        }
    }
}

pub(super) fn pause() -> impl Future<Output = ()> {
    let mut has_paused = false;
    poll_fn(move |_| {
        let state = if has_paused { Poll::Ready(()) } else { Poll::Pending };
        has_paused = true;
        state
    })
}

/// Counts the work done since the last pause.
#[derive(Default)]
pub(super) struct Pace {
    work: usize,
}

impl Pace {
    pub fn is_due_after(&mut self, work: usize) -> bool {
        self.work += work;
        let is_due = self.work >= PIECE;
        if is_due {
            self.work = 0;
        }
        is_due
    }
}
