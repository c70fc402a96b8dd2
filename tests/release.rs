//! What version 0.1.0 promised to programs that use the library: every public name, with its signature, its traits and
//! values recorded from that build (commit b15618c). This file passes unchanged against that commit.
//!
//! If it fails, the change would break somebody's program: mend the library, not this file.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

use prime_witness::math::{
    BigUint, CertificateError, LiarCounts, MAX_BITS, ParseError, Progress, RandomSource, Reading, SeededRandom,
    Stopped, Test, Unwatched, Verdict, Watch, parse_list, parse_number, random_bases, verify_certificate,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

fn number(digits: &str) -> BigUint {
    digits.parse().unwrap()
}

/// Checks the stored form in both directions.
fn assert_json<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, json: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<T>(json).unwrap(), value);
}

// The compiler checks these signatures.
type Stoppable<T> = Result<T, Stopped>;
type Verified = Result<BigUint, CertificateError>;
const _: fn(Test) -> &'static str = Test::name;
const _: fn(&str) -> Option<Test> = Test::from_name;
const _: fn(Test) -> bool = Test::uses_bases;
const _: fn(Test, &BigUint, &[BigUint], &mut dyn Watch) -> Stoppable<Verdict> = Test::run;
const _: &[Test] = Test::ALL;
const _: fn(Verdict) -> &'static str = Verdict::name;
const _: fn(&BigUint, &mut dyn Watch) -> Stoppable<Option<LiarCounts>> = LiarCounts::of;
const _: fn(&str, &mut dyn Watch) -> Stoppable<Verified> = verify_certificate;
const _: fn(u64) -> SeededRandom = SeededRandom::new;
const _: fn(&BigUint, usize, &mut dyn RandomSource) -> Vec<BigUint> = random_bases;
const _: fn(&str) -> Result<Reading, ParseError> = parse_number;
const _: fn(&str) -> Result<Vec<Reading>, ParseError> = parse_list;
const _: fn(&ParseError) -> bool = ParseError::is_empty;
const _: fn(&ParseError) -> &[String] = ParseError::suggestions;
const _: fn(BigUint) -> Reading = Reading::from;
const _: u64 = MAX_BITS;
const _: num_bigint::BigUint = BigUint::ZERO;
#[cfg(feature = "app")]
const _: fn() = prime_witness::start_app;
#[cfg(feature = "worker")]
const _: fn() = prime_witness::start_worker;

// And these traits.
const fn is_plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
const fn is_copy<T: Copy>() {}
const fn is_eq<T: Eq>() {}
const fn is_hash<T: Hash>() {}
const fn is_error<T: Error>() {}
const _: () = {
    is_plain::<Test>();
    is_copy::<Test>();
    is_eq::<Test>();
    is_hash::<Test>();
    is_plain::<Verdict>();
    is_copy::<Verdict>();
    is_eq::<Verdict>();
    is_hash::<Verdict>();
    is_plain::<Progress>();
    is_copy::<Progress>();
    is_eq::<Progress>();
    is_plain::<Stopped>();
    is_copy::<Stopped>();
    is_eq::<Stopped>();
    is_error::<Stopped>();
    is_plain::<Unwatched>();
    is_copy::<Unwatched>();
    is_plain::<SeededRandom>();
    is_plain::<LiarCounts>();
    is_eq::<LiarCounts>();
    is_plain::<CertificateError>();
    is_eq::<CertificateError>();
    is_error::<CertificateError>();
    is_plain::<Reading>();
    is_eq::<Reading>();
    is_plain::<ParseError>();
    is_eq::<ParseError>();
    is_error::<ParseError>();
};

const NUMBERS: [u32; 12] = [0, 1, 2, 3, 4, 9, 97, 127, 341, 561, 2047, 4181];

/// In order: each test, its name, and its verdict on each of [`NUMBERS`] with base 2, as [`letter`] writes it.
const TESTS: [(Test, &str, &str); 19] = [
    (Test::Fermat, "fermat", "NNPPCCpppppC"),
    (Test::SolovayStrassen, "solovay-strassen", "NNPPCCppCppC"),
    (Test::MillerRabin, "miller-rabin", "NNPPCCppCCpC"),
    (Test::MillerRabinParallel, "miller-rabin-parallel", "NNPPCCppCCpC"),
    (Test::Recursive, "recursive", "NNPPCCppCCpC"),
    (Test::BailliePsw, "baillie-psw", "NNPPCCppCCCC"),
    (Test::Frobenius, "frobenius", "NNPPCCppCCCp"),
    (Test::TrialDivision, "trial-division", "NNPPCCPPCCCC"),
    (Test::Sieve, "sieve", "NNPPCCPPCCCC"),
    (Test::FixedBases, "fixed-bases", "NNPPCCPPCCCC"),
    (Test::MillerGrh, "miller-grh", "NNPPCCPPCCCC"),
    (Test::Pocklington, "pocklington", "NNPPCCPPCCCC"),
    (Test::Lucas, "lucas", "NNPPCCPPCCCC"),
    (Test::Aks, "aks", "NNPPCCPPCCCC"),
    (Test::PerfectPower, "perfect-power", "NN--CC------"),
    (Test::Proth, "proth", "NN-P-CP-----"),
    (Test::LucasLehmer, "lucas-lehmer", "NN-P---P--C-"),
    (Test::Llr, "llr", "NN-P---P--C-"),
    (Test::Ecpp, "ecpp", "NNPPCCPPCCCC"),
];

fn letter(verdict: Verdict) -> char {
    match verdict {
        Verdict::Prime => 'P',
        Verdict::ProbablePrime => 'p',
        Verdict::Composite => 'C',
        Verdict::Neither => 'N',
        Verdict::NotApplicable => '-',
        _ => '?',
    }
}

#[test]
fn tests_keep_their_order_names_and_verdicts() {
    for (place, (test, name, verdicts)) in TESTS.into_iter().enumerate() {
        assert_eq!(Test::ALL[place], test);
        assert_eq!(test as usize, place);
        assert_eq!(test.name(), name);
        assert_eq!(Test::from_name(name), Some(test));
        assert_eq!(test.uses_bases(), place < 5, "{name}");
        let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
        let variant: String = name.split('-').map(capitalised).collect();
        assert_json(test, &format!("\"{variant}\""));

        let run = |n: u32| letter(test.run(&n.into(), &[2u8.into()], &mut Unwatched).unwrap());
        assert_eq!(String::from_iter(NUMBERS.map(run)), verdicts, "{name}");
    }
    assert_eq!(Test::from_name("Miller-Rabin"), None);
}

#[test]
fn verdicts_keep_their_order_and_names() {
    let verdicts = [
        (Verdict::Prime, "prime", r#""Prime""#),
        (Verdict::ProbablePrime, "probable-prime", r#""ProbablePrime""#),
        (Verdict::Composite, "composite", r#""Composite""#),
        (Verdict::Neither, "neither", r#""Neither""#),
        (Verdict::NotApplicable, "not-applicable", r#""NotApplicable""#),
        (Verdict::Undecided, "undecided", r#""Undecided""#),
    ];
    for (place, (verdict, name, json)) in verdicts.into_iter().enumerate() {
        assert_eq!(verdict as usize, place);
        assert_eq!(verdict.name(), name);
        assert_json(verdict, json);
    }
}

#[test]
fn a_watch_hears_of_each_round_and_can_stop_the_work() {
    struct TwoRounds(Vec<u64>);
    impl Watch for TwoRounds {
        fn keep_going(&mut self, progress: Progress) -> bool {
            self.0.push(progress.done);
            progress.done < 2
        }
    }
    let n = number("15485863");
    let bases = [2u8, 3, 5, 7].map(BigUint::from);
    let mut watch = TwoRounds(Vec::new());
    let stopped = Test::MillerRabin.run(&n, &bases, &mut watch).unwrap_err();
    assert_eq!(watch.0, [0, 1, 2]);

    let Stopped { progress, .. } = stopped;
    let Progress { done, total, .. } = progress;
    assert_eq!((done, total), (2u64, Some(4u64)));
    assert_eq!(stopped.to_string(), "stopped after 2 steps");
    assert_json(stopped, r#"{"progress":{"done":2,"total":4}}"#);
    assert_json(Progress::default(), r#"{"done":0,"total":null}"#);

    let mut closure = |progress: Progress| progress.done < 2;
    assert_eq!(Test::MillerRabin.run(&n, &bases, &mut closure), Err(stopped));
    assert!(Unwatched.keep_going(progress));
}

/// Links depend on these too. They also follow from OpenSSL's ChaCha20 key stream, masked and rejected as documented.
#[test]
fn a_seed_always_gives_the_same_bases() {
    for (n, expected) in [
        ("561", "227,122,324,549,143"),
        ("2305843009213693951", "1374139814517593031,385752098061404282"),
        (
            "618970019642690137449562111",
            "96451837252930330363089863,489058378196569865831741311",
        ),
    ] {
        let expected: Vec<BigUint> = expected.split(',').map(number).collect();
        assert_eq!(
            random_bases(&number(n), expected.len(), &mut SeededRandom::new(1)),
            expected
        );
    }
    assert_eq!(random_bases(&number("3"), 5, &mut SeededRandom::new(1)), []);
    assert_eq!(random_bases(&number("4"), 1, &mut SeededRandom::new(1)), [number("2")]);
}

#[test]
fn a_seed_always_gives_the_same_words() {
    let first_words = |seed: u64| {
        let mut random = SeededRandom::new(seed);
        [random.next_word(), random.next_word()]
    };
    assert_eq!(first_words(0), [2917185654, 2419978656]);
    assert_eq!(first_words(u64::MAX), [1810801215, 3946927066]);
}

#[test]
fn a_program_can_bring_its_own_randomness() {
    struct Counter(u32);
    impl RandomSource for Counter {
        fn next_word(&mut self) -> u32 {
            self.0 += 400;
            self.0
        }
    }
    let bases = random_bases(&number("561"), 3, &mut Counter(0));
    assert_eq!(bases, [402u32, 178, 354].map(BigUint::from));
}

#[test]
fn liar_counts_keep_their_fields() {
    let counts = LiarCounts::of(&number("561"), &mut Unwatched).unwrap().unwrap();
    let LiarCounts {
        units,
        fermat,
        euler,
        strong,
        ..
    } = counts.clone();
    assert_eq!([units, fermat, euler, strong], [320u32, 320, 80, 10].map(BigUint::from));
    assert_json(counts, r#"{"units":[320],"fermat":[320],"euler":[80],"strong":[10]}"#);
}

const LUCAS_CERTIFICATE: &str = "\
prime-witness certificate 1
lucas 15485863 2:6 3:6 7:6 52673:6
lucas 52673 2:3 823:3
lucas 823 2:3 3:3 137:3
lucas 137 2:3 17:3
lucas 17 2:3
lucas 3 2:2
lucas 7 2:3 3:3
";

const POCKLINGTON_CERTIFICATE: &str = "\
prime-witness certificate 1
pocklington 18446744073709551557 2:2 11:2 137:2 547:2 5594472617641:2
pocklington 5594472617641 2:7 3:2 5:2 1427:2 2131:2
pocklington 2131 2:2 3:2 5:2 71:2
pocklington 71 2:7 5:2
pocklington 5 2:2
pocklington 3 2:2
pocklington 1427 2:2 23:2
pocklington 23 2:5 11:2
pocklington 11 2:2 5:2
pocklington 547 2:2 3:2 7:2
pocklington 7 2:3 3:2
pocklington 137 2:3 17:2
pocklington 17 2:3
";

#[test]
fn saved_certificates_still_verify() {
    let verify = |text: &str| verify_certificate(text, &mut Unwatched).unwrap();
    assert_eq!(verify(LUCAS_CERTIFICATE), Ok(number("15485863")));
    assert_eq!(verify(POCKLINGTON_CERTIFICATE), Ok(number("18446744073709551557")));
    assert_eq!(
        verify(&LUCAS_CERTIFICATE.replace("15485863", "15485865"))
            .unwrap_err()
            .to_string(),
        "line 2: a base to the power n − 1 is not 1"
    );
    assert_eq!(
        verify("lucas 3 2:2").unwrap_err().to_string(),
        "line 1: it must start with “prime-witness certificate 1”"
    );
}

#[test]
fn the_parser_keeps_its_names_and_readings() {
    assert_eq!(MAX_BITS, 16_384);

    let Reading { value, expression, .. } = parse_number("2⁶¹ − 1").unwrap();
    assert_eq!(value, number("2305843009213693951"));
    assert_eq!(expression, String::from("2^61-1"));
    assert_eq!(parse_number("0x231"), Ok(Reading::from(number("561"))));

    let list = parse_list("2..4, 2^5-1 and 15,485,863").unwrap();
    let values: Vec<BigUint> = list.into_iter().map(|reading| reading.value).collect();
    assert_eq!(values, [2u32, 3, 4, 31, 15_485_863].map(BigUint::from));

    let ambiguous = parse_number("561.000").unwrap_err();
    assert_eq!(ambiguous.to_string(), "Does “561.000” mean 561 or 561000?");
    assert_eq!(ambiguous.suggestions(), ["561", "561000"]);
    assert!(!ambiguous.is_empty());
    assert!(parse_number(" ").unwrap_err().is_empty());
}

/// The page now takes some of these for tables. A program that reads them as lists must get what it got.
#[test]
fn a_list_of_several_lines_keeps_every_number() {
    for (text, expected) in [
        ("1 2\n2 3\n3 5", "1 2 2 3 3 5"),
        ("15,485,863\n32,452,843", "15485863 32452843"),
        ("n\r\n13, 5\r\n7, 2", "13 5 7 2"),
        ("Column1\n561\n1105\n", "561 1105"),
    ] {
        let values: Vec<_> = parse_list(text)
            .unwrap()
            .iter()
            .map(|item| item.value.to_string())
            .collect();
        assert_eq!(values.join(" "), expected, "{text:?}");
    }
}
