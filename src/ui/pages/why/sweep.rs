//! The page's conditional sentences for many n and bases, each checked by trying every base in machine words.

use num_integer::Integer;

use super::subject::Subject;
use super::{brackets, fermat, half, lanes, roots, shapes, two_tests};
use crate::ui::text::markup::plain;
use crate::ui::text::{Notation, count, listed};

/// Primes, prime powers, Carmichael numbers, and one number of five primes.
fn numbers() -> impl Iterator<Item = u64> {
    (3..130).step_by(2).chain([225, 243, 343, 561, 1105, 1729, 2047, 15015])
}

/// b₀…bᵣ of `base` for `n`, modulo a divisor of n.
fn chain(base: u64, n: u64, divisor: u64) -> Vec<u64> {
    let twos = (n - 1).trailing_zeros();
    let odd_part = (n - 1) >> twos;
    let step = |power: u64, bit: u32| power * power * base.pow((odd_part >> bit & 1) as u32) % divisor;
    let first = (0..=odd_part.ilog2()).rev().fold(1, step);
    let squares = std::iter::successors(Some(first), |value| Some(value * value % divisor));
    squares.take(twos as usize + 1).collect()
}

fn passes(base: u64, n: u64) -> bool {
    let chain = chain(base, n, n);
    chain[0] == 1 || chain.contains(&(n - 1))
}

fn passes_fermat(base: u64, n: u64) -> bool {
    chain(base, n, n).ends_with(&[1])
}

fn primes_of(n: u64) -> Vec<u64> {
    let is_prime = |&p: &u64| (2..p).all(|divisor| !p.is_multiple_of(divisor));
    (3..=n).filter(|&p| n.is_multiple_of(p)).filter(is_prime).collect()
}

/// The markup must contain `words` exactly when they are true.
#[track_caller]
fn says(markup: &str, words: &str, is_true: bool) {
    let sentence = plain(markup);
    assert_eq!(sentence.contains(words), is_true, "“{words}” in “{sentence}”");
}

#[test]
fn what_is_said_of_n_is_true() {
    for n in numbers() {
        let subject = Subject::of(n, 2);
        let primes = primes_of(n);
        let is_prime = primes == [n];
        let units = (1..n).filter(|base| base.gcd(&n) == 1).count();
        let fermat_liars = (1..n).filter(|&base| passes_fermat(base, n)).count();
        let liars: Vec<u64> = (1..n).filter(|&base| passes(base, n)).collect();

        let claim = fermat::claim(&subject);
        let is_carmichael = !is_prime && fermat_liars == units;
        let some_pass = format!(" {} of the {} bases", count(fermat_liars), count(units));
        says(&claim, "is prime", is_prime);
        says(&claim, &format!("All {} bases", count(units)), is_carmichael);
        says(&claim, &some_pass, fermat_liars < units);
        says(&fermat::reason(&subject), "To see why", is_carmichael);
        says(&fermat::reason(&subject), " Here ", fermat_liars < units);

        let claim = roots::claim(&subject);
        let all_roots: Vec<_> = (1..n).filter(|x| x * x % n == 1).map(|x| x.to_string()).collect();
        says(&claim, &listed(&all_roots), all_roots.len() <= 16);
        says(&claim, &format!("but {n} has {}.", all_roots.len()), primes.len() > 1);
        says(&claim, "is a prime power", primes.len() == 1 && !is_prime);
        let only_fermat_witnesses = !is_prime && all_roots.len() == 2 && fermat_liars == liars.len();
        says(&roots::consequence(&subject), "never reaches 1", only_fermat_witnesses);

        let witnesses = format!(" {} of the {} bases", count(n - 1 - liars.len() as u64), count(n - 1));
        says(&shapes::claim(&subject), &witnesses, !is_prime);
        says(&half::claim(&subject), &format!("the {} liars", liars.len()), !is_prime);
        if let Some(subgroup) = &subject.explanation.subgroup {
            let outsider = u64::try_from(&subgroup.outsider).unwrap();
            assert!(outsider.gcd(&n) == 1 && liars.iter().all(|liar| !passes(liar * outsider % n, n)));
            let place_of_minus_one = |&base: &u64| chain(base, n, n).iter().position(|&value| value == n - 1);
            let last_place = liars.iter().filter_map(place_of_minus_one).max().unwrap();
            let is_member = |&base: &u64| match primes.len() {
                1 => passes_fermat(base, n),
                _ => [1, n - 1].contains(&chain(base, n, n)[last_place]),
            };
            let size = (1..n).filter(is_member).count();
            let step = half::enclosing_step(subgroup, Notation::default());
            says(&step, &format!("has −1 is b_{last_place}."), primes.len() > 1);
            says(&step, &format!("H has {size} members"), true);
            assert!(!is_member(&outsider), "n = {n}");
        }
    }
}

#[test]
fn what_is_said_of_a_base_is_true() {
    for n in numbers() {
        let primes = primes_of(n);
        let prime_powers: Vec<u64> = primes.iter().map(|prime| prime.pow(n.ilog(*prime)).gcd(&n)).collect();
        let bases_tried = if n < 70 { n } else { 6 };
        for base in (0..bases_tried).chain([n - 1]) {
            let subject = Subject::of(n, base);
            let whole = chain(base, n, n);
            let is_useful = (2..n - 1).contains(&base);
            let has_passed = passes(base, n);
            let has_new_root = passes_fermat(base, n) && !has_passed;
            let before_one = whole.iter().rfind(|&&value| value != 1).unwrap_or(&0);

            let claim = two_tests::claim(&subject);
            says(&claim, "proves nothing", !is_useful);
            says(&claim, &format!("which is {}. ", whole[whole.len() - 1]), is_useful);
            says(&claim, "passes both tests", is_useful && has_passed);
            says(&claim, "is composite", is_useful && !has_passed);
            says(&claim, &format!("It is {before_one}, so"), has_new_root);
            says(&two_tests::question(&subject), "fool Fermat’s test", has_new_root);

            let minus_one = whole.iter().position(|&value| value == n - 1);
            let bracket = minus_one.map_or("divides (b_0 − 1)".into(), |index| format!("divides (b_{index} + 1)"));
            let finding = brackets::finding(&subject, Notation::default());
            says(&finding, &bracket, has_passed);
            says(&finding, "does not even divide", !passes_fermat(base, n));
            says(&finding, "divides the product, but", has_new_root);
            let claim = brackets::claim(&brackets::Product::of_a_prime(&subject), Notation::default());
            if primes == [n] && base > 0 {
                says(&claim, &format!("the prime {n} divides {base}^{} − 1", n - 1), true);
                says(&claim, &bracket, true);
            } else {
                // PARI/GP: the chain of 2 modulo 37 is 31, 36, 1.
                says(&claim, "the prime 37 divides 2^36 − 1", true);
                says(&claim, "divides (b_1 + 1)", true);
            }

            if is_useful {
                let arrival = |&divisor: &u64| chain(base, n, divisor).iter().position(|&value| value == 1);
                let first = prime_powers.iter().filter_map(arrival).min();
                let claim = lanes::claim(&subject, Notation::default());
                says(&claim, "is a witness", !has_passed);
                says(
                    &claim,
                    &format!("reaches 1 at b_{}.", first.unwrap_or(0)),
                    first.is_some(),
                );
                let factor = first.map_or(1, |index| (whole[index] + n - 1).gcd(&n));
                let consequence = lanes::consequence(&subject, Notation::default());
                says(&consequence, &format!("{n}) = {factor}."), factor > 1 && factor < n);
                says(&consequence, "is a liar", primes.len() > 1 && has_passed);
                says(&consequence, "No row", primes.len() > 1 && first.is_none());
            }
        }
    }
}

/// PARI/GP: the chain of 2 modulo 561 is 263, 166, 67, 1, 1.
#[test]
fn the_brackets_of_561_are_named() {
    says(
        &brackets::finding(&Subject::of(561, 2), Notation::default()),
        "33 divides 264 and 17 divides 68.",
        true,
    );
}

#[test]
fn a_long_n_is_called_by_its_letter() {
    let subject = Subject::of(9746347772161, 2);
    for claim in [two_tests::claim, roots::claim, shapes::claim, half::claim] {
        says(&claim(&subject), "974634777216", false);
    }
}
