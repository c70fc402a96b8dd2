//! The three kinds of liar, as the page names and colours them.

use crate::math::{BigUint, LiarCounts, Test};

pub struct LiarKind {
    /// As in `data-liars`.
    pub key: &'static str,
    pub name: &'static str,
    /// The test that this kind of liar fools.
    pub test: Test,
    pub count: fn(&LiarCounts) -> &BigUint,
}

/// Each kind includes the ones after it.
pub const KINDS: [LiarKind; 3] = [
    LiarKind { key: "fermat", name: "Fermat", test: Test::Fermat, count: |liars| &liars.fermat },
    LiarKind { key: "euler", name: "Euler", test: Test::SolovayStrassen, count: |liars| &liars.euler },
    LiarKind { key: "strong", name: "strong", test: Test::MillerRabin, count: |liars| &liars.strong },
];
