//! The words of every test, checked against arithmetic done here the slow way.

use num_integer::Integer;

use super::*;
use crate::math::{SeededRandom, Unwatched, random_bases};
use crate::ui::text::markup::plain;

/// Every verdict that the sentences state.
fn verdicts_stated(n: &BigUint, blocks: &[Block]) -> Vec<Verdict> {
    let phrases = [
        (format!("so {n} is composite"), Verdict::Composite),
        ("so it is composite".into(), Verdict::Composite),
        (format!("so {n} is prime"), Verdict::Prime),
        ("is known to be prime".into(), Verdict::Prime),
        (format!("calls {n} probably prime"), Verdict::ProbablePrime),
        ("neither prime nor composite".into(), Verdict::Neither),
        ("says nothing".into(), Verdict::NotApplicable),
    ];
    let mut stated = Vec::new();
    for block in blocks {
        for (phrase, verdict) in &phrases {
            if matches!(block, Block::Sentence(sentence) if sentence.contains(phrase)) {
                stated.push(*verdict);
            }
        }
    }
    stated
}

fn power(a: u64, exponent: u64, n: u64) -> u64 {
    (0..exponent).fold(1, |power, _| power * a % n)
}

fn least_factor(n: u64) -> u64 {
    (2..n).find(|&d| n.is_multiple_of(d)).unwrap_or(n)
}

fn is_prime(n: u64) -> bool {
    n > 1 && least_factor(n) == n
}

/// (h, e) with h odd and `even` = h · 2ᵉ.
fn split(even: u64) -> (u64, u32) {
    (even >> even.trailing_zeros(), even.trailing_zeros())
}

/// By Euler's criterion, for each prime of n.
fn jacobi(a: u64, n: u64) -> i64 {
    if n == 1 {
        return 1;
    }
    let p = least_factor(n);
    let legendre = match power(a, p / 2, p) {
        0 => 0,
        1 => 1,
        _ => -1,
    };
    legendre * jacobi(a, n / p)
}

fn as_power(n: u64) -> Option<(u64, u32)> {
    (2..14).find_map(|e| (2..80u64).find(|c| c.checked_pow(e) == Some(n)).map(|c| (c, e)))
}

fn has_special_form(test: Test, n: u64) -> bool {
    let is_small_multiple = |(h, e): (u64, u32)| h < 1 << e;
    match test {
        Test::PerfectPower => as_power(n).is_some(),
        Test::Proth => is_small_multiple(split(n - 1)),
        Test::LucasLehmer => (n + 1).is_power_of_two(),
        Test::Llr => is_small_multiple(split(n + 1)),
        _ => true,
    }
}

/// What the sentences must say of an odd n from 5, if the test applies.
fn expected_phrases(test: Test, n: u64) -> Vec<String> {
    let (m, r) = split(n - 1);
    let p = least_factor(n);
    match test {
        Test::TrialDivision if p < n => vec![format!("{n} = {p} × {},", n / p)],
        Test::TrialDivision => vec![format!("up to {} divides", n.isqrt())],
        Test::Sieve if p < n => vec![format!("as a multiple of {p},")],
        Test::MillerRabin if r == 1 => vec![format!("gives {m}."), "squared once".into()],
        Test::MillerRabin => vec![format!("gives {m}."), format!("squared {r} times")],
        Test::FixedBases if n <= 41 => vec![format!("skipped if that gives 0, 1 or {}", n - 1)],
        Test::MillerGrh => {
            let bound = ((2.0 * (n as f64).ln().powi(2)) as u64).min(n - 2);
            let primes = (2..=bound).filter(|&base| is_prime(base)).count();
            vec![format!("primes up to {bound}. The number of them is {primes}.")]
        }
        Test::PerfectPower => Vec::from_iter(as_power(n).map(|(c, e)| format!("{n} = {c}^{e},"))),
        Test::Proth => vec![format!("n = {m} × 2^{r} + 1")],
        Test::Aks if as_power(n).is_none() => {
            let bound = (n as f64).log2().powi(2) as u64;
            let suits = |&r: &u64| n.gcd(&r) == 1 && (1..=bound).all(|e| power(n, e, r) != 1);
            let r = (2..).find(suits).unwrap();
            let next = match p {
                _ if p > r => "No number from 2 to r divides n".into(),
                _ if p < n => format!("{p} is one"),
                _ => "n is no larger than r".into(),
            };
            vec![format!("rounds down to {bound}. r = {r} is"), next]
        }
        _ => Vec::new(),
    }
}

/// A row of a table of rounds: the base, the first value that was calculated from it, and the outcome.
fn check_round(test: Test, n: u64, row: &[String]) {
    let a = row[0].parse().unwrap();
    let (m, r) = split(n - 1);
    let (first_value, passes) = match test {
        Test::Fermat => (power(a, n - 1, n), power(a, n - 1, n) == 1),
        Test::SolovayStrassen => {
            let symbol = jacobi(a, n);
            assert!(row[2].replace('−', "-").ends_with(&format!("= {symbol}")), "{row:?}");
            let value = power(a, n / 2, n);
            (value, symbol != 0 && value as i64 == symbol.rem_euclid(n as i64))
        }
        _ => {
            let has_minus_one = (0..r).any(|i| power(a, m << i, n) == n - 1);
            assert_eq!(row[1].contains("≡ −1"), has_minus_one, "{n}: {row:?}");
            (power(a, m, n), power(a, m, n) == 1 || has_minus_one)
        }
    };
    assert_eq!(row.last().unwrap() == "passes", passes, "{test:?} on {n}: {row:?}");
    if row[1] != "not needed" {
        assert_eq!(
            row[1].split(' ').next().unwrap(),
            first_value.to_string(),
            "{n}: {row:?}"
        );
    }
}

fn check_details(test: Test, n: u64, blocks: &[Block]) {
    let mut text = String::new();
    for block in blocks {
        match block {
            Block::Sentence(sentence) => text += &plain(sentence),
            Block::Table(table) if table.headers[0] == "Base a" && test != Test::Recursive => {
                for row in table.rows.iter().filter(|row| row.len() > 1) {
                    check_round(test, n, &Vec::from_iter(row.iter().map(|cell| plain(&cell.text))));
                }
            }
            _ => {}
        }
    }
    for phrase in expected_phrases(test, n) {
        assert!(text.contains(&phrase), "{phrase:?} is not in {text:?}");
    }
}

#[test]
fn a_working_states_the_verdict_of_its_test_and_only_what_is_true() {
    for &test in Test::ALL {
        for n in (0..140u64).chain([243, 257, 341, 561, 2047, 4181, 5459]) {
            let big = BigUint::from(n);
            let bases = random_bases(&big, 3, &mut SeededRandom::new(1));
            let verdict = test.run(&big, &bases, &mut Unwatched).unwrap();
            let blocks = worded(&big, &Working::record(test, &big, &bases, &mut Unwatched));
            assert_eq!(verdicts_stated(&big, &blocks), [verdict], "{test:?} on {n}: {blocks:?}");
            let is_true = match verdict {
                _ if n < 2 => verdict == Verdict::Neither,
                Verdict::Prime => is_prime(n),
                Verdict::Composite => !is_prime(n),
                Verdict::NotApplicable => entry(test).domain.is_some() && !has_special_form(test, n),
                _ => entry(test).group == Group::Probabilistic,
            };
            assert!(is_true, "{test:?} on {n}: {verdict:?}");
            if n >= 5 && n.is_odd() && has_special_form(test, n) {
                check_details(test, n, &blocks);
            }
        }
    }
}

#[test]
fn a_stopped_working_states_no_verdict() {
    let n = BigUint::from(2027u32);
    let blocks = worded(&n, &Working::record(Test::Fermat, &n, &[2u8.into()], &mut |_| false));
    assert_eq!(verdicts_stated(&n, &blocks), []);
    assert_eq!(blocks.last(), Some(&Block::Sentence("The time ran out here.".into())));
}

#[test]
fn aks_blames_memory_and_not_time_for_a_long_prime() {
    let n = BigUint::from(2u8).pow(521) - 1u8;
    let blocks = worded(&n, &Working::record(Test::Aks, &n, &[], &mut |_| true));
    assert_eq!(verdicts_stated(&n, &blocks), []);
    assert!(matches!(blocks.last(), Some(Block::Sentence(last)) if last.contains("memory")));
}

/// From base 5, D + 1 is 6 · 7 · … · (5 + j). The prime 37 first divides it at 5 + j = 37, where D = 36.
#[test]
fn the_recursive_variant_says_when_its_last_value_is_not_the_next_base() {
    let n = BigUint::from(37u8);
    let bases = [5u8, 7].map(BigUint::from);
    let blocks = worded(&n, &Working::record(Test::Recursive, &n, &bases, &mut Unwatched));
    let [Block::Sentence(rule), _, Block::Table(table), _] = &blocks[..] else {
        panic!("{blocks:?}");
    };
    assert!(table.rows[0][1].text.ends_with(", 36"));
    assert_eq!(table.rows[1][0].text, "7");
    assert!(rule.contains("the next base, unless it is 0, 1 or n − 1"));
}

#[test]
fn each_test_has_its_title_as_a_term_and_its_idea_in_one_sentence() {
    for &test in Test::ALL {
        let Entry { title, term, idea, .. } = entry(test);
        assert!(term.ends_with(&format!("|{title}}}")), "{test:?}");
        assert!(idea.ends_with('.') && !idea.contains(". "), "{test:?}");
    }
}

#[test]
fn each_test_counts_its_own_kind_of_step() {
    let of_five = |test, done| how_far(test, Progress::of(done, 5));
    assert_eq!(of_five(Test::Fermat, 0), "stopped in its first step");
    assert_eq!(of_five(Test::Fermat, 3), "3 of 5 bases");
    assert_eq!(of_five(Test::MillerGrh, 3), "3 of about 5 bases");
    assert_eq!(of_five(Test::Aks, 0), "stopped before the end of its first comparison");
    assert_eq!(of_five(Test::Aks, 3), "3 of 5 comparisons");
    assert_eq!(of_five(Test::Ecpp, 3), "about 60% of the work is done");
    assert_eq!(of_five(Test::TrialDivision, 3), "no factor up to 3");
    assert_eq!(of_five(Test::Lucas, 3), "3 steps of the search for factors of n − 1");
}

#[test]
fn each_test_has_its_own_ink_in_a_colour_of_the_style_sheet() {
    for &test in Test::ALL {
        let alike = Test::ALL.iter().filter(|&&other| test_ink(other) == test_ink(test));
        assert_eq!(alike.count(), 1, "{test:?}");
        assert!(test_ink(test).is_in_style_sheet(), "{test:?}");
    }
}
