//! Where a proof stands, in words.

use crate::jobs::working::ecpp::{Record, Standing};
use crate::math::Verdict;
use crate::math::ecpp::{Chain, Reason};
use crate::ui::text::{brief, count, plural};

/// The longest primes that the prover is tuned and tested for.
const MOST_USUAL_BITS: u64 = 2048;
/// "At least 1 times as long" would say nothing.
const LEAST_SLOWDOWN: f64 = 1.1;

/// It says "prime" only of a chain that the verifier has accepted.
pub fn summary(Record { chain, standing }: &Record) -> String {
    let n = &chain.n;
    match standing {
        Standing::Unfinished => format!("Not proved yet: {}.", work_so_far(chain)),
        Standing::AtSight(Verdict::Composite) => format!("{n} is even, so it is composite."),
        Standing::AtSight(Verdict::Prime) => format!("{n} is too small to need the test, and is known to be prime."),
        Standing::AtSight(_) => format!("{n} is neither prime nor composite, so there is nothing to test."),
        Standing::Proved(_) if chain.links.is_empty() => format!(
            "Below 2^{{64}}, ?{{fixed-bases|fixed bases}} are already a proof, and the ?{{certificate}} needs no \
             step. A separate checker agrees, so {n} is prime."
        ),
        Standing::Proved(_) => format!(
            "A separate checker has accepted this ?{{certificate}} of {}, so {n} is prime.",
            plural(chain.links.len(), "step")
        ),
        Standing::Composite(Reason::Witness(base)) => {
            format!("A quick test comes before any curve. Base {base} is a ?{{witness}}, so {n} is composite.")
        }
        Standing::Composite(Reason::StrongLucas) => format!(
            "A quick test comes before any curve. The second half of ?{{baillie-psw|Baillie–PSW}} fails, so {n} is \
             composite."
        ),
        Standing::GaveUp => format!("The search ended with no proof. That does not show that {n} is composite."),
    }
}

fn work_so_far(chain: &Chain) -> String {
    let steps = plural(chain.links.len(), "step");
    let curves = chain.links.iter().filter(|link| link.curve.is_some()).count();
    if chain.links.is_empty() {
        "no step has been found so far".into()
    } else if !chain.reaches_floor() {
        format!(
            "after {steps}, the search has come down from {} ?{{bit|bits}} to {}",
            count(chain.n.bits()),
            count(chain.lowest().bits())
        )
    } else if curves < chain.links.len() {
        format!("the search has found {steps}, and built the curves for {curves} of them")
    } else {
        "every step has its curve, but a separate checker must still accept them".into()
    }
}

/// A warning, if n is clearly longer than the prover is made for.
pub(super) fn long_wait(chain: &Chain) -> Option<String> {
    let bits = chain.n.bits();
    let slowdown = (bits as f64 / MOST_USUAL_BITS as f64).powi(4);
    let second_place = 10f64.powf(slowdown.log10().floor() - 1.0);
    (slowdown >= LEAST_SLOWDOWN).then(|| {
        format!(
            "This prover is made for up to {} bits, where it can take a minute or more. For {} bits, expect at least \
             {} times as long. You can cancel, and go on later while this page stays open.",
            count(MOST_USUAL_BITS),
            count(bits),
            brief((slowdown / second_place).floor() * second_place)
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::working::ecpp::go_on;
    use crate::math::{BigUint, Unwatched};

    #[test]
    fn prime_is_said_only_at_the_end() {
        let n = (BigUint::from(1u8) << 127u8) - 1u8;
        let said = std::cell::RefCell::new(Vec::new());
        let on_change = |chain: &Chain| said.borrow_mut().push(summary(&Record::unfinished(chain.clone())));
        let record = go_on(Chain::new(&n), &mut Unwatched, &on_change);
        let said = said.into_inner();
        assert!(said.iter().all(|words| !words.contains("prime")), "{said:?}");
        assert!(said[0].contains("from 127 ?{bit|bits} to"), "{said:?}");
        assert!(said.last().unwrap().contains("must still accept"), "{said:?}");
        assert!(summary(&record).ends_with(&format!("so {n} is prime.")));
    }

    #[test]
    fn twice_the_length_is_sixteen_times_the_wait() {
        let of_length = |bits: u32| long_wait(&Chain::new(&((BigUint::from(1u8) << bits) - 1u8)));
        assert_eq!(of_length(2048), None);
        assert_eq!(of_length(2049), None);
        // (7,000 / 2,048)⁴ is 136.48.
        assert!(of_length(7000).unwrap().contains("at least 130 times"));
        assert!(of_length(4096).unwrap().contains("at least 16 times"));
    }
}
