//! The tests whose growth is drawn.

use super::fit::Law;
use crate::math::Test;
use crate::ui::catalogue::{Group, entry};

#[derive(Clone, Copy, PartialEq)]
pub struct Contestant {
    pub test: Test,
    pub law: Law,
    /// Its cost for b bits and the schoolbook multiplication used here, in markup.
    pub theory: &'static str,
}

impl Contestant {
    const fn new(test: Test, law: Law, theory: &'static str) -> Self {
        Self { test, law, theory }
    }

    pub fn is_added(&self) -> bool {
        can_be_added(self.test)
    }
}

const USUAL: [Contestant; 7] = [
    Contestant::new(Test::TrialDivision, Law::Exponential, "2^{0.5b}"),
    Contestant::new(Test::Aks, Law::Polynomial, "b^{7} to b^{9}"),
    Contestant::new(Test::MillerGrh, Law::Polynomial, "just under b^{5}"),
    Contestant::new(Test::FixedBases, Law::Polynomial, "b^{3}"),
    Contestant::new(Test::SolovayStrassen, Law::Polynomial, "b^{3}"),
    Contestant::new(Test::Fermat, Law::Polynomial, "b^{3}"),
    Contestant::new(Test::MillerRabin, Law::Polynomial, "b^{3}"),
];

/// The ones that the headline is about. More would crowd a slide.
const ON_A_SLIDE: [Test; 3] = [Test::TrialDivision, Test::Aks, Test::MillerRabin];

/// A curve would say little about these.
const NEVER_DRAWN: [Test; 6] = [
    // Their time depends on the factors of n − 1, more than on its length.
    Test::Pocklington,
    Test::Lucas,
    // These are Miller–Rabin again.
    Test::MillerRabinParallel,
    Test::Recursive,
    // One is for short numbers only, and the other cannot recognise a prime.
    Test::Sieve,
    Test::PerfectPower,
];

pub fn can_be_added(test: Test) -> bool {
    let is_usual = USUAL.iter().any(|contestant| contestant.test == test);
    !is_usual && !NEVER_DRAWN.contains(&test) && entry(test).group != Group::SpecialForm
}

/// The usual ones, and any others of `chosen` that can be drawn.
pub fn contestants(chosen: &[Test], is_slide: bool) -> Vec<Contestant> {
    let added = chosen.iter().copied().filter(|&test| can_be_added(test));
    let added = added.map(|test| Contestant::new(test, Law::Polynomial, theory(test)));
    let has_room = |usual: &Contestant| !is_slide || ON_A_SLIDE.contains(&usual.test);
    USUAL.into_iter().filter(has_room).chain(added).collect()
}

fn theory(test: Test) -> &'static str {
    match test {
        Test::Ecpp => "about b^{5}, not proved",
        _ => entry(test).cost,
    }
}
