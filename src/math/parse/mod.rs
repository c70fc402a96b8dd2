//! Reads numbers as people type and paste them.
