//! Words of school arithmetic, and of arithmetic with remainders.

use num_integer::Integer;

use super::{Definition, Subject};
use crate::ui::link::states::WhyState;
use crate::ui::link::{Count, PageState, Spelling};

pub const DEFINITIONS: &[Definition] = &[
    Definition {
        name: "prime",
        title: "Prime",
        meaning: "A whole number above 1 that can be divided exactly only by 1 and by itself.",
        example: prime,
        more: None,
    },
    Definition {
        name: "composite",
        title: "Composite",
        meaning: "A whole number above 1 that is not prime. It is a product of two smaller numbers.",
        example: composite,
        more: None,
    },
    Definition {
        name: "factor",
        title: "Factor, and “divides”",
        meaning: "One number divides another if the division leaves no remainder. It is then a factor of the other.",
        example: factor,
        more: None,
    },
    Definition {
        name: "mod",
        title: "mod",
        meaning: "x mod n is the remainder when x is divided by n. To work “modulo n” is to keep only remainders.",
        example: |&Subject { n, .. }| format!("{0} = 2 × {n} + 3, so {0} mod {n} = 3.", 2 * n + 3),
        more: None,
    },
    Definition {
        name: "congruent",
        title: "The sign ≡",
        meaning: "x ≡ y (mod n) means that x and y leave the same remainder when they are divided by n.",
        example: |&Subject { n, .. }| format!("{} ≡ 3 (mod {n}), because both leave the remainder 3.", n + 3),
        more: None,
    },
    Definition {
        name: "minus-one",
        title: "−1, modulo n",
        meaning: "Adding or taking away n does not change a remainder, so n − 1 and −1 count as the same number. \
                  Its square is 1, because (−1) × (−1) = 1. “±1” means “1 or −1”.",
        example: |&Subject { n, .. }| format!("{0} = {n} − 1, so modulo {n} the number {0} is −1.", n - 1),
        more: None,
    },
    Definition {
        name: "gcd",
        title: "gcd: greatest common divisor",
        meaning: "The largest number that divides both of two numbers. It is quick to find, even for long numbers.",
        example: gcd,
        more: None,
    },
    Definition {
        name: "coprime",
        title: "Coprime",
        meaning: "Two numbers are coprime if no number above 1 divides both.",
        example: coprime,
        more: None,
    },
    Definition {
        name: "root-of-one",
        title: "Square root of 1",
        meaning: "A number whose square leaves the remainder 1. Modulo an odd prime there are only two: 1 and n − 1. \
                  So any other one proves that n is composite.",
        example: |&Subject { n, .. }| format!("{0} × {0} = {1} × {n} + 1, so {0} is a square root of 1.", n - 1, n - 2),
        more: Some(|subject| {
            WhyState {
                n: Spelling::of(subject.n),
                section: Some(Count::new(2)),
                ..WhyState::default()
            }
            .link()
        }),
    },
];

fn prime(subject: &Subject) -> String {
    let n = subject.n;
    if subject.is_prime() {
        format!("{n} is prime.")
    } else {
        format!(
            "{} is prime. {n} is not, because {n} = {}.",
            subject.least_factor(),
            subject.product()
        )
    }
}

fn composite(subject: &Subject) -> String {
    let n = subject.n;
    if subject.is_prime() {
        format!("{} = 3 × {n} is composite. {n} itself is not.", 3 * n)
    } else {
        format!("{n} = {}, so {n} is composite.", subject.product())
    }
}

fn factor(subject: &Subject) -> String {
    let n = subject.n;
    let factor = subject.least_factor();
    if subject.is_prime() {
        format!("The only factors of {n} are 1 and {n}.")
    } else {
        format!("{n} = {factor} × {}, so {factor} divides {n}.", n / factor)
    }
}

fn gcd(subject: &Subject) -> String {
    let n = subject.n;
    let factor = subject.least_factor();
    format!(
        "gcd({0}, {n}) = {factor}, because {factor} divides both {0} and {n}, and nothing larger does.",
        2 * factor
    )
}

fn coprime(subject: &Subject) -> String {
    let n = subject.n;
    let coprime = if subject.base.gcd(&n) == 1 { subject.base } else { 2 };
    let factor = subject.least_factor();
    format!(
        "{coprime} and {n} are coprime. {} and {n} are not, because {factor} divides both.",
        2 * factor
    )
}
