//! Words from the proof that the test works.

use num_integer::Integer;

use super::{Definition, Subject};
use crate::math::LiarCounts;
use crate::ui::link::states::{WhySection, WhyState};
use crate::ui::link::{Link, PageState};
use crate::ui::text::{count, listed};

pub const DEFINITIONS: &[Definition] = &[
    Definition {
        name: "prime-power",
        title: "Prime power",
        meaning: "A prime, or a prime multiplied by itself, such as 7, 7^{2} or 7^{3}. \
                  Every number above 1 is a product of powers of different primes, in just one way.",
        example: prime_power,
        more: None,
    },
    Definition {
        name: "crt",
        title: "The Chinese remainder theorem",
        meaning: "Write n as a product of numbers that share no factor, and choose a remainder for each of them. \
                  Exactly one number from 0 to n − 1 leaves those remainders.",
        example: remainders,
        more: Some(|subject| small_example(subject, WhySection::Remainders)),
    },
    Definition {
        name: "subgroup",
        title: "Subgroup",
        meaning: "A set of bases that share no factor with n, such that the product of any two members, mod n, \
                  is also a member. It always contains 1.",
        example: subgroup,
        more: Some(|subject| small_example(subject, WhySection::Subgroup)),
    },
    Definition {
        name: "lagrange",
        title: "Lagrange’s theorem",
        meaning: "The size of a subgroup divides the number of bases that share no factor with n. \
                  So a subgroup that leaves out one of those bases contains at most half of them.",
        example: lagrange,
        more: Some(|subject| small_example(subject, WhySection::Lagrange)),
    },
    Definition {
        name: "bit-length",
        title: "Bits",
        meaning: "The length of a number when it is written in binary, with the digits 0 and 1. \
                  Ten bits are about three decimal digits.",
        example: |&Subject { n, .. }| format!("{n} has {} bits.", n.ilog2() + 1),
        more: None,
    },
];

fn small_example(subject: &Subject, section: WhySection) -> Link {
    WhyState::of(subject.n, subject.base).at(section).link()
}

fn prime_power(subject: &Subject) -> String {
    let n = subject.n;
    match subject.factors.0.len() {
        1 => format!("{n} is a prime power."),
        primes => format!("{n} = {} is a product of {primes} prime powers.", subject.product()),
    }
}

fn remainders(subject: &Subject) -> String {
    let n = subject.n;
    let powers = subject.factors.powers();
    if powers.len() == 1 {
        return format!("{n} cannot be split in that way. {}", remainders(&Subject::new(15, 2)));
    }
    let x = n / 3 + 1;
    let remainders: Vec<_> = powers
        .iter()
        .map(|power| format!("{} modulo {power}", x % power))
        .collect();
    format!("Below {n}, only {x} leaves {}.", listed(&remainders))
}

fn subgroup(&Subject { n, .. }: &Subject) -> String {
    let last = n - 1;
    format!("Modulo {n}, the numbers 1 and {last} are a subgroup, because {last} × {last} mod {n} = 1.")
}

fn lagrange(subject: &Subject) -> String {
    let n = subject.n;
    let liars = LiarCounts::from_factors(&n.into(), &subject.factors);
    let units = count(&liars.units);
    let not_a_size = (3u32..)
        .find(|&size| !liars.units.is_multiple_of(&size.into()))
        .expect("no positive number is a multiple of every number");
    format!(
        "{units} bases share no factor with {n}. {not_a_size} does not divide {units}, so no subgroup has exactly \
         {not_a_size} members."
    )
}
