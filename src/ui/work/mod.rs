//! Running jobs from pages: one pool of workers, and one hook for progress, cancelling and failure.

mod hook;
pub mod parallel;
pub mod pool;
mod status;
pub mod timing;

pub use hook::{Publisher, Status, use_job, use_work};
pub use pool::Failure;
pub use status::use_budget;
