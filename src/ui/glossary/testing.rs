//! The words of the Miller–Rabin test.

use super::{Definition, Subject};
use crate::math::LiarCounts;
use crate::ui::link::states::{LiarsState, StepState, WhyState};
use crate::ui::link::{Count, Link, PageState, Spelling};

pub const DEFINITIONS: &[Definition] = &[
    Definition {
        name: "miller-rabin",
        title: "The Miller–Rabin test",
        meaning: "A quick way to check whether n is prime. Divide n − 1 by 2 until it is odd. Raise a base to that \
                  odd number, mod n, and square once for each division. If n is prime, this chain starts at 1 or \
                  contains −1. A base whose chain does neither proves that n is composite.",
        example: pass,
        more: Some(step_through),
    },
    Definition {
        name: "base",
        title: "Base",
        meaning: "The number that the test raises to a power. It is written a. Each base is one more check on n.",
        example: |&Subject { n, base, .. }| format!("For {n}, any number from 2 to {} will do, such as {base}.", n - 2),
        more: None,
    },
    Definition {
        name: "chain",
        title: "Chain",
        meaning: "The list of values that the test computes for one base. Each is the square of the one before, mod n.",
        example: |subject| {
            format!(
                "For {} and base {}, it is {}.",
                subject.n,
                subject.base,
                subject.written_chain(subject.base)
            )
        },
        more: Some(step_through),
    },
    Definition {
        name: "pass",
        title: "To pass",
        meaning: "A base passes a test when it finds nothing wrong with n. In Miller–Rabin, that means that its \
                  chain starts at 1 or contains −1. Every base passes for a prime. For an odd composite, \
                  at most a quarter do.",
        example: pass,
        more: None,
    },
    Definition {
        name: "witness",
        title: "Witness",
        meaning: "A base that proves that n is composite. In Miller–Rabin, its chain does not start at 1 and does \
                  not contain −1, which cannot happen for a prime. One witness is enough.",
        example: witness,
        more: None,
    },
    Definition {
        name: "liar",
        title: "Liar",
        meaning: "A base that passes although n is composite. It makes n look prime.",
        example: liar,
        more: Some(|subject| LiarsState::of(subject.n).link()),
    },
    Definition {
        name: "round",
        title: "Round",
        meaning: "Trying one base. The letter k is the number of rounds.",
        example: |&Subject { n, .. }| format!("With k = 5, the test tries up to five bases on {n}."),
        more: None,
    },
    Definition {
        name: "probably-prime",
        title: "Probably prime",
        meaning: "No base that was tried is a witness. That is evidence and not a proof, because they may all be \
                  liars. In Miller–Rabin, a random base lies about a composite less than a quarter of the time.",
        example: |_| "So a composite passes five random bases less than once in 4 × 4 × 4 × 4 × 4 tries.".into(),
        more: Some(|subject| why(subject, 5)),
    },
    Definition {
        name: "fermat-theorem",
        title: "Fermat’s little theorem",
        meaning: "If n is prime, then a^{n−1} mod n = 1 for every a from 1 to n − 1.",
        example: fermat_power,
        more: Some(|subject| why(subject, 1)),
    },
    Definition {
        name: "fermat-test",
        title: "Fermat’s test",
        meaning: "An older test. It checks only that a^{n−1} mod n = 1, as it must be for a prime. That power is \
                  the last value of the chain. Miller–Rabin also looks at the values before it.",
        example: fermat_power,
        more: Some(|subject| why(subject, 1)),
    },
    Definition {
        name: "carmichael",
        title: "Carmichael number",
        meaning: "A composite that passes Fermat’s test with every base that shares no factor with it.",
        example: carmichael,
        more: Some(|subject| why(subject, 1)),
    },
];

fn step_through(subject: &Subject) -> Link {
    StepState::of(subject.n, subject.base).link()
}

fn why(subject: &Subject, section: u64) -> Link {
    WhyState {
        n: Spelling::of(subject.n),
        section: Some(Count::new(section)),
        ..WhyState::default()
    }
    .link()
}

fn pass(subject: &Subject) -> String {
    let &Subject { n, base, .. } = subject;
    let outcome = if subject.chain(base).shape.passes() {
        "passes"
    } else {
        "does not pass"
    };
    format!(
        "For {n}, base {base} {outcome}. Its chain is {}, and −1 here is {}.",
        subject.written_chain(base),
        n - 1
    )
}

fn witness(subject: &Subject) -> String {
    let n = subject.n;
    match subject.bases().find(|&base| !subject.chain(base).shape.passes()) {
        Some(base) => format!(
            "Base {base} is a witness for {n}. Its chain is {}.",
            subject.written_chain(base)
        ),
        None => format!(
            "{n} is prime, so it has no witnesses. {}",
            witness(&Subject::new(15, 4))
        ),
    }
}

fn liar(subject: &Subject) -> String {
    let n = subject.n;
    if subject.is_prime() {
        return format!("{n} is prime, so it has no liars. {}", liar(&Subject::new(25, 7)));
    }
    // n − 1 passes for every odd n, so it stands in where no small base lies.
    let base = subject
        .bases()
        .find(|&base| subject.chain(base).shape.passes())
        .unwrap_or(n - 1);
    format!(
        "Base {base} is a liar for {n} = {}. Its chain is {}, and −1 here is {}.",
        subject.product(),
        subject.written_chain(base),
        n - 1
    )
}

fn fermat_power(subject: &Subject) -> String {
    let &Subject { n, base, .. } = subject;
    let power = subject.candidate.modulus.power(&base.into(), &(n - 1).into());
    let conclusion = match (power == 1u8.into(), subject.is_prime()) {
        (true, true) => format!("as it must be, because {n} is prime"),
        (true, false) => format!("although {n} is not prime"),
        (false, _) => format!("so {n} cannot be prime"),
    };
    format!("{base}^{{{}}} mod {n} = {power}, {conclusion}.", n - 1)
}

fn carmichael(subject: &Subject) -> String {
    let n = subject.n;
    let liars = LiarCounts::from_factors(&n.into(), &subject.factors);
    if !subject.is_prime() && liars.fermat == liars.units {
        format!("{n} = {} is a Carmichael number.", subject.product())
    } else {
        format!("{n} is not a Carmichael number. {}", carmichael(&Subject::new(561, 2)))
    }
}
