//! What tests and verdicts are called on the page.

use crate::math::{Test, Verdict};

pub fn test_title(test: Test) -> &'static str {
    match test {
        Test::Fermat => "Fermat",
        Test::SolovayStrassen => "Solovay–Strassen",
        Test::MillerRabin => "Miller–Rabin",
        Test::TrialDivision => "Trial division",
        Test::Aks => "AKS",
    }
}

pub fn verdict_words(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Prime => "prime",
        Verdict::ProbablePrime => "probably prime",
        Verdict::Composite => "composite",
        Verdict::Neither => "neither",
        Verdict::NotApplicable => "does not apply",
        Verdict::Undecided => "undecided",
    }
}
