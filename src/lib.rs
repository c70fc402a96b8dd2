//! Prime Witness teaches the Miller–Rabin primality test.
//!
//! The library is the [`math`] module. Depend on it with `default-features = false`
//! to leave out the browser app.

// Each binary uses part of the core; the default build uses all of it and is checked for dead code.
#![cfg_attr(not(all(feature = "app", feature = "worker")), allow(dead_code, unused_imports))]

pub mod math;
