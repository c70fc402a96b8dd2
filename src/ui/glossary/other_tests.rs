//! The other tests for primes, and the words that they need.

use num_integer::Roots;

use super::{Definition, Subject};
use crate::math::Test;
use crate::math::candidate::split_twos;
use crate::math::jacobi::jacobi;
use crate::math::observer::Silent;
use crate::ui::link::states::TestsState;
use crate::ui::link::{Link, PageState};

pub const DEFINITIONS: &[Definition] = &[
    Definition {
        name: "trial-division",
        title: "Trial division",
        meaning: "Divide n by 2, 3, 5, 7, 9 and so on, up to √n. If no division is exact, n is prime. This is a \
                  proof, but it is far too slow for long primes.",
        example: least_divisor,
        more: Some(|subject| calculation(subject, Test::TrialDivision)),
    },
    Definition {
        name: "sieve",
        title: "Sieve",
        meaning: "A way to remove composites from a list: cross out the larger multiples of 2, then those of 3, then \
                  those of 5, and so on.",
        example: sieve,
        more: Some(|subject| calculation(subject, Test::Sieve)),
    },
    Definition {
        name: "solovay-strassen",
        title: "The Solovay–Strassen test",
        meaning: "A test with random bases. It compares a power of each base with the base’s Jacobi symbol. For a \
                  prime, the two always agree.",
        example: |&Subject { n, .. }| format!("For {n}, it would compare a^{{{}}} mod {n} with (a/{n}).", n / 2),
        more: Some(|subject| calculation(subject, Test::SolovayStrassen)),
    },
    Definition {
        name: "jacobi",
        title: "Jacobi symbol",
        meaning: "It is written (a/n), but it is not a fraction. It is 0 if a and n share a factor, and otherwise 1 \
                  or −1. For a prime n, 1 means that a is the remainder of a square, and −1 means that it is not. \
                  For a composite n, multiply the symbols for its prime factors.",
        example: jacobi_symbol,
        more: None,
    },
    Definition {
        name: "recursive-variant",
        title: "The recursive variant",
        meaning: "Miller–Rabin with one more check after each base a that passes. It looks for a product (a + 1)(a + \
                  2)… of numbers below n that n divides. That cannot happen for a prime.",
        example: |_| "15 divides 5 × 6, so 15 is composite.".into(),
        more: Some(|subject| calculation(subject, Test::Recursive)),
    },
    Definition {
        name: "baillie-psw",
        title: "The Baillie–PSW test",
        meaning: "Miller–Rabin with base 2, followed by a different check that uses Lucas sequences. Nobody has \
                  found a composite that passes both.",
        example: |&Subject { n, .. }| {
            format!("It chooses nothing at random, so it always gives the same answer for {n}.")
        },
        more: Some(|subject| calculation(subject, Test::BailliePsw)),
    },
    Definition {
        name: "lucas-sequence",
        title: "Lucas sequences",
        meaning: "Two lists of numbers, U and V, made from two numbers P and Q. U starts 0, 1, and V starts 2, P. \
                  Each later value is P times the last value, minus Q times the value before that.",
        example: |_| "With P = 1 and Q = −1, U is 0, 1, 1, 2, 3, 5, 8: the Fibonacci numbers.".into(),
        more: None,
    },
    Definition {
        name: "frobenius",
        title: "The Frobenius test",
        meaning: "A test like Fermat’s, which raises a polynomial to a power in place of a number.",
        example: |&Subject { n, .. }| {
            format!("For {n}, its main check would calculate x^{{{n}}}, replacing each x^{{2}} by x + 1.")
        },
        more: Some(|subject| calculation(subject, Test::Frobenius)),
    },
    Definition {
        name: "polynomial",
        title: "Polynomial",
        meaning: "A sum of powers of a letter x, each multiplied by a number. To take it mod n, replace each of \
                  those numbers by its remainder.",
        example: |&Subject { n, .. }| {
            format!(
                "{}x^{{2}} + x + {} is a polynomial. Modulo {n}, it is 3x^{{2}} + x + 2.",
                n + 3,
                n + 2
            )
        },
        more: None,
    },
    Definition {
        name: "fixed-bases",
        title: "Fixed bases",
        meaning: "Miller–Rabin with the 13 primes from 2 to 41 as its bases. No composite with up to 24 digits \
                  passes them all.",
        example: |&Subject { n, .. }| {
            format!("{n} has fewer than 25 digits, so these bases give a certain answer for it.")
        },
        more: Some(|subject| calculation(subject, Test::FixedBases)),
    },
    Definition {
        name: "grh",
        title: "GRH, and Miller’s test",
        meaning: "The generalised Riemann hypothesis (GRH) is a statement about how primes are spread. Most \
                  mathematicians believe it, but nobody has proved it. If it is true, every odd composite n has a \
                  witness no larger than 2 × ln n × ln n. Miller’s test tries the prime bases up to there.",
        example: |&Subject { n, .. }| {
            format!(
                "For {n}, that limit rounds down to {}.",
                (2.0 * (n as f64).ln().powi(2)).floor()
            )
        },
        more: Some(|subject| calculation(subject, Test::MillerGrh)),
    },
    Definition {
        name: "certificate",
        title: "Certificate that a number is prime",
        meaning: "A short list of numbers that proves that n is prime. It may take long to find, but anyone can \
                  check it quickly.",
        example: certificate,
        more: None,
    },
    Definition {
        name: "lucas-test",
        title: "Lucas’s test",
        meaning: "It proves that n is prime by finding a base whose powers give every remainder from 1 to n − 1. To \
                  check that, it needs all the prime factors of n − 1.",
        example: |&Subject { n, .. }| format!("For {n}, it would need all the prime factors of {}.", n - 1),
        more: Some(|subject| calculation(subject, Test::Lucas)),
    },
    Definition {
        name: "pocklington",
        title: "Pocklington’s test",
        meaning: "It proves that n is prime from some of the prime factors of n − 1. They must make a part of n − 1 \
                  that is larger than √n.",
        example: |&Subject { n, .. }| {
            format!(
                "For {n}, it would need a part of {} that is larger than {}.",
                n - 1,
                n.sqrt()
            )
        },
        more: Some(|subject| calculation(subject, Test::Pocklington)),
    },
    Definition {
        name: "aks",
        title: "The AKS test",
        meaning: "A test by Agrawal, Kayal and Saxena. It proves any number prime or composite. Its time grows only \
                  as a fixed power of the number’s length, but in practice it is very slow.",
        example: |&Subject { n, .. }| {
            format!("For {n}, its main check would compare the polynomials (x + a)^{{{n}}} and x^{{{n}}} + a.")
        },
        more: Some(|subject| calculation(subject, Test::Aks)),
    },
    Definition {
        name: "perfect-power",
        title: "Perfect power",
        meaning: "A square, a cube or a higher power of a whole number. A perfect power above 1 is always composite.",
        example: |_| "49 = 7^{2} and 125 = 5^{3} are perfect powers.".into(),
        more: Some(|subject| calculation(subject, Test::PerfectPower)),
    },
    Definition {
        name: "proth",
        title: "Proth’s test",
        meaning: "A quick proof, only for numbers h × 2^{e} + 1 in which h is odd and less than 2^{e}.",
        example: proth,
        more: Some(|subject| calculation(subject, Test::Proth)),
    },
    Definition {
        name: "lucas-lehmer",
        title: "The Lucas–Lehmer test",
        meaning: "A quick proof, only for Mersenne numbers: those that are 1 less than a power of 2. The largest \
                  known primes are of this kind.",
        example: |_| "31 = 2^{5} − 1 and 127 = 2^{7} − 1 are Mersenne numbers.".into(),
        more: Some(|subject| calculation(subject, Test::LucasLehmer)),
    },
    Definition {
        name: "llr",
        title: "The Lucas–Lehmer–Riesel test",
        meaning: "A quick proof, only for numbers h × 2^{e} − 1 in which h is odd and less than 2^{e}.",
        example: riesel,
        more: Some(|subject| calculation(subject, Test::Llr)),
    },
    Definition {
        name: "ecpp",
        title: "The Atkin–Morain test (ECPP)",
        meaning: "It uses an elliptic curve to show that n is prime if a smaller number q is. Then it does the same \
                  for q, and so on. It needs no special form, and is practical for primes with hundreds of digits.",
        example: |_| "It proves 2^{255} − 19 by smaller and smaller primes, until one is below 2^{64}.".into(),
        more: Some(|_| TestsState::opened("2^255-19", Test::Ecpp).link()),
    },
];

fn calculation(subject: &Subject, test: Test) -> Link {
    TestsState::opened(subject.n, test).link()
}

fn least_divisor(subject: &Subject) -> String {
    let n = subject.n;
    if subject.is_prime() {
        format!("No number from 2 up to √{n} divides {n}, so {n} is prime.")
    } else {
        format!("For {n}, it stops at {}, which divides {n}.", subject.least_factor())
    }
}

fn sieve(subject: &Subject) -> String {
    let n = subject.n;
    if subject.is_prime() {
        format!("{n} is prime, so it is never crossed out.")
    } else {
        format!("{n} is crossed out as a multiple of {}.", subject.least_factor())
    }
}

fn jacobi_symbol(&Subject { n, base, .. }: &Subject) -> String {
    let symbol = jacobi(&base.into(), &n.into(), &mut Silent);
    format!("({base}/{n}) = {}.", symbol.to_string().replace('-', "−"))
}

fn certificate(subject: &Subject) -> String {
    let n = subject.n;
    if subject.is_prime() {
        format!("{n} is prime, so it has one. The tests of Lucas, Pocklington and Atkin–Morain can each make one.")
    } else {
        format!("{n} = {} is composite, so it has none.", subject.product())
    }
}

fn proth(&Subject { n, .. }: &Subject) -> String {
    special_form(n, n - 1, "+ 1")
}

fn riesel(&Subject { n, .. }: &Subject) -> String {
    special_form(n, n + 1, "− 1")
}

/// `neighbour` is the even number h × 2ᵉ, and `ending` leads from it to n.
fn special_form(n: u64, neighbour: u64, ending: &str) -> String {
    let (h, e) = split_twos(&neighbour.into());
    let (is, can) = if h.bits() <= e as u64 {
        ("is", "can")
    } else {
        ("is not", "cannot")
    };
    format!("{n} = {h} × 2^{{{e}}} {ending}, and {h} {is} less than 2^{{{e}}}, so the test {can} be used.")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// PARI/GP gives kronecker(2, 221) = −1, 560 = 35 · 2⁴ and 96 = 3 · 2⁵.
    #[test]
    fn examples_are_calculated_for_the_readers_number() {
        assert_eq!(jacobi_symbol(&Subject::new(221, 2)), "(2/221) = −1.");
        assert!(proth(&Subject::new(561, 2)).ends_with("35 is not less than 2^{4}, so the test cannot be used."));
        assert!(proth(&Subject::new(97, 2)).ends_with("3 is less than 2^{5}, so the test can be used."));
        assert!(riesel(&Subject::new(95, 2)).starts_with("95 = 3 × 2^{5} − 1, and 3 is less"));
    }
}
