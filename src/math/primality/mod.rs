//! One file per primality test.
