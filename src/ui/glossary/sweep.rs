//! Checks the computed examples against plain `u64` arithmetic, for whatever a link may hold.

use super::{Subject, find};
use crate::ui::link::Link;
use crate::ui::text::markup;

fn power(base: u64, exponent: u64, n: u64) -> u64 {
    (0..exponent).fold(1, |power, _| power * base % n)
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// With repeats, from the smallest.
fn prime_factors(n: u64) -> Vec<u64> {
    match (2..=n).find(|&d| n.is_multiple_of(d)) {
        Some(least) => [vec![least], prime_factors(n / least)].concat(),
        None => Vec::new(),
    }
}

fn chain(base: u64, n: u64) -> Vec<u64> {
    let r = (n - 1).trailing_zeros();
    let squares = std::iter::successors(Some(power(base, (n - 1) >> r, n)), |value| Some(value * value % n));
    squares.take(r as usize + 1).collect()
}

fn passes(base: u64, n: u64) -> bool {
    let chain = chain(base, n);
    chain[0] == 1 || chain.contains(&(n - 1))
}

/// By Euler's criterion for each prime factor.
fn jacobi(base: u64, n: u64) -> i64 {
    let legendre = |p: u64| match power(base, p / 2, p) {
        0 => 0,
        1 => 1,
        _ => -1,
    };
    prime_factors(n).into_iter().map(legendre).product()
}

fn numbers(text: &str) -> Vec<u64> {
    let spaced = text.replace(", ", " ").replace(',', "");
    let runs = spaced.split(|letter: char| !letter.is_ascii_digit());
    runs.filter_map(|digits| digits.parse().ok()).collect()
}

fn example(name: &str, subject: &Subject) -> String {
    markup::plain(&(find(name).unwrap().example)(subject))
}

/// Each link's subject. Some of their numbers and bases are unfit for an example, and must be replaced.
fn subjects() -> impl Iterator<Item = Subject> {
    let odd = (9..200).step_by(2);
    (0..9).chain(odd).chain([221, 243, 257, 341, 561, 1105]).map(|n: u64| {
        let base = [n / 3, 2, n.saturating_sub(1), 0, n + 2, 7, 1][n as usize % 7];
        let subject = Subject::of(&Link::parse(&format!("#/step?n={n}&bases={base}")));
        assert!(subject.n == n || n < 5 || n.is_multiple_of(2));
        assert!((2..=subject.n - 2).contains(&subject.base));
        subject
    })
}

#[test]
fn examples_of_arithmetic_are_true() {
    for subject in subjects() {
        let n = subject.n;
        let said = |name: &str| example(name, &subject);
        let factors = prime_factors(n);
        let least = factors[0];
        let is_prime = least == n;
        for (name, words_for_a_prime) in [
            ("composite", "itself is not"),
            ("factor", "only factors"),
            ("trial-division", "is prime"),
            ("sieve", "never crossed out"),
            ("certificate", "has one"),
            ("witness", "no witnesses"),
            ("liar", "no liars"),
            ("strong-liar", "no liars"),
        ] {
            assert_eq!(said(name).contains(words_for_a_prime), is_prime, "{}", said(name));
        }
        assert!(said("prime").starts_with(&format!("{least} is prime.")));
        assert!(said("trial-division").contains(&format!("stops at {least},")) || is_prime);
        let is_prime_power = factors.iter().all(|&p| p == least);
        assert_eq!(said("prime-power").ends_with("is a prime power."), is_prime_power);

        let found = numbers(&said("gcd"));
        assert_eq!(gcd(found[0], found[1]), found[2]);
        let found = numbers(&said("coprime"));
        assert!(gcd(found[0], n) == 1 && gcd(found[2], n) > 1 && gcd(found[2], n).is_multiple_of(found[4]));
        let found = numbers(&said("root-of-one"));
        assert_eq!(found[0] * found[1], found[2] * n + 1);
        let found = numbers(&said("crt"));
        if !is_prime_power {
            let fits = |x: &u64| found[2..].chunks(2).all(|pair| x % pair[1] == pair[0]);
            assert_eq!((0..n).filter(fits).collect::<Vec<_>>(), [found[1]]);
        }
        let units = (1..n).filter(|&base| gcd(base, n) == 1).count() as u64;
        let found = numbers(&said("lagrange"));
        assert!(found[0] == units && !units.is_multiple_of(found[2]));
        let bits = numbers(&said("bit-length"))[1];
        assert!(1 << (bits - 1) <= n && n < 1 << bits);
        let root = numbers(&said("pocklington"))[2];
        assert!(root * root <= n && n < (root + 1) * (root + 1));
        for (name, neighbour) in [("proth", n - 1), ("llr", n + 1)] {
            let found = numbers(&said(name));
            let (h, two_to_the_e) = (found[1], 1 << found[3]);
            assert!(h % 2 == 1 && h * two_to_the_e == neighbour);
            assert_eq!(said(name).contains("can be used"), h < two_to_the_e);
        }
    }
}

#[test]
fn examples_of_bases_are_true() {
    for subject in subjects() {
        let Subject { n, base, .. } = subject;
        let said = |name: &str| example(name, &subject);
        let is_prime = prime_factors(n) == [n];
        let how_many = |is_counted: &dyn Fn(u64) -> bool| (1..n).filter(|&base| is_counted(base)).count();

        let shown: Vec<u64> = chain(base, n).into_iter().take(7).collect();
        assert!(numbers(&said("chain"))[2..].starts_with(&shown));
        assert_eq!(said("pass").contains("passes"), passes(base, n));
        let symbol = jacobi(base, n).to_string().replace('-', "−");
        assert_eq!(said("jacobi"), format!("({base}/{n}) = {symbol}."));
        let last = power(base, n - 1, n);
        assert_eq!(numbers(&said("fermat-test"))[..4], [base, n - 1, n, last]);
        assert_eq!(said("fermat-test").contains("although"), last == 1 && !is_prime);
        assert_eq!(said("fermat-test").contains("cannot be prime"), last != 1);

        let fermat = how_many(&|base| power(base, n - 1, n) == 1);
        let is_carmichael = !is_prime && fermat == how_many(&|base| gcd(base, n) == 1);
        assert_eq!(said("carmichael").contains("is not"), !is_carmichael);
        if is_prime {
            continue;
        }
        assert!(!passes(numbers(&said("witness"))[0], n));
        assert!(passes(numbers(&said("liar"))[0], n));
        let strong = how_many(&|base| passes(base, n));
        let euler =
            how_many(&|base| gcd(base, n) == 1 && power(base, n / 2, n) as i64 == jacobi(base, n).rem_euclid(n as i64));
        for (name, liars) in [("fermat-liar", fermat), ("euler-liar", euler), ("strong-liar", strong)] {
            assert!(
                said(name).contains(&format!(", {liars} of the bases")),
                "{}",
                said(name)
            );
        }
        // The definitions of "pass" and "probably prime" promise these.
        assert!(4 * (strong as u64) < n && 4 * (strong as u64 - 2) < n - 3);
    }
}
