//! One number's liars, in a sentence and as figures: counted, estimated, or absent.

use yew::prelude::*;

use super::euler::LiarCards;
use crate::jobs::profile::Profile;
use crate::math::factor::Factors;
use crate::math::liars::LiarKind;
use crate::math::liars::sample::{Interval, Tally};
use crate::math::{BigUint, LiarCounts};
use crate::ui::components::{Anchor, Card, Lead, Note, Prose};
use crate::ui::link::states::LiarsState;
use crate::ui::link::{PageState, use_link_state};
use crate::ui::text::{
    LONGEST_IN_FULL, count, fooled_test, identity, liar_key, liars_term, percent_rounded_down, percent_rounded_up,
    plural, share,
};

/// Every view says it once, in markup.
pub const WHAT_A_LIAR_IS: &str = "A ?{liar} is a base that fools a test: it makes a composite look prime.";

#[derive(PartialEq, Properties)]
pub struct ExactProps {
    pub n: BigUint,
    pub factors: Factors,
    pub liars: LiarCounts,
}

#[component]
pub fn ExactCounts(ExactProps { n, factors, liars }: &ExactProps) -> Html {
    let counts = liars.per_kind();
    let bases = n - 1u8;
    let meaning = if liars.is_carmichael() {
        ": every ?{coprime} base fools Fermat’s test"
    } else {
        ""
    };
    html! {
        <>
            <Lead text={summary(n, liars)} />
            <Prose text={format!("{WHAT_A_LIAR_IS} {}{meaning}.", identity(n, factors, liars))} />
            <LiarCards>
                for kind in LiarKind::ALL {
                    <Card
                        class={liar_key(kind)}
                        figure={count(counts[kind])}
                        label={liars_term(kind)}
                        detail={format!("{} of the bases fool {}", share(counts[kind], &bases), fooled_test(kind))}
                        data={vec![("data-liars", liar_key(kind).into()), ("data-count", counts[kind].to_string())]}
                    />
                }
            </LiarCards>
        </>
    }
}

pub fn summary(n: &BigUint, liars: &LiarCounts) -> String {
    const FERMAT: &str = "?{fermat-test|Fermat’s test}";
    const MILLER_RABIN: &str = "?{miller-rabin|Miller–Rabin}";
    let bases = n - 1u8;
    // Long numbers are hard to compare.
    let is_short = |number: &BigUint| number.to_string().len() <= LONGEST_IN_FULL;
    let amount = |liars: &BigUint| {
        if is_short(liars) {
            count(liars)
        } else {
            share(liars, &bases)
        }
    };
    let of_its_bases = if is_short(&bases) {
        format!("of its {} ?{{base|bases}}", count(&bases))
    } else {
        "of its ?{base|bases}".into()
    };
    let fermat = amount(&liars.fermat);
    let strong = amount(&liars.strong);
    let finding = if liars.fermat == 2u8.into() {
        format!("and only *{{2}} {of_its_bases} fool {FERMAT} or {MILLER_RABIN}: 1 and {bases}")
    } else if liars.fermat == liars.strong {
        format!("but *{{{fermat}}} {of_its_bases} fool {FERMAT}. The same bases fool {MILLER_RABIN}")
    } else {
        format!("but *{{{fermat}}} {of_its_bases} fool {FERMAT}. Only *{{{strong}}} fool {MILLER_RABIN}")
    };
    format!("{n} is ?{{composite}}, {finding}.")
}

#[derive(PartialEq, Properties)]
pub struct EstimatesProps {
    pub tally: Tally,
}

/// Sampled shares, for a number that could not be factored.
#[component]
pub fn Estimates(EstimatesProps { tally }: &EstimatesProps) -> Html {
    let note = format!(
        "{WHAT_A_LIAR_IS} These are the liars among {}. Each share of all the bases is estimated, as a \
         ?{{confidence-interval|95% interval}}.",
        plural(tally.draws, "random base")
    );
    html! {
        <>
            <Prose text={note} />
            <LiarCards>
                for kind in LiarKind::ALL {
                    <Card
                        class={liar_key(kind)}
                        figure={format!("{} of {}", count(tally.liars[kind]), count(tally.draws))}
                        label={liars_term(kind)}
                        detail={format!("95% interval: {}", interval_words(tally.interval(kind)))}
                        data={vec![("data-estimate", liar_key(kind).into())]}
                    />
                }
            </LiarCards>
        </>
    }
}

/// No sample can show that a share is 0% or 100%, so neither is written.
fn interval_words(Interval { low, high }: Interval) -> String {
    const NEARLY_ALL: f64 = 0.999;
    const PARTS: u32 = 1_000_000_000;
    let parts = |share: f64| share * f64::from(PARTS);
    let least = percent_rounded_down(parts(low).floor() as u32, PARTS);
    let most = percent_rounded_up(parts(high).ceil() as u32, PARTS);
    if low == 0.0 {
        format!("below {most}")
    } else if high > NEARLY_ALL {
        format!("above {least}")
    } else {
        format!("{least} to {most}")
    }
}

#[derive(PartialEq, Properties)]
pub struct NoLiarsProps {
    pub n: BigUint,
    pub profile: Profile,
}

/// Why a number has no liars to count. It is empty for a number that may have some.
#[component]
pub fn NoLiars(NoLiarsProps { n, profile }: &NoLiarsProps) -> Html {
    let view = use_link_state::<LiarsState>().view;
    let Some(reason) = why_no_liars(n, profile) else {
        return Html::default();
    };
    let example = LiarsState {
        view,
        ..LiarsState::of(561)
    };
    html! {
        <>
            <Lead text={reason} />
            if let Profile::Prime { .. } = profile {
                <Note text="A liar is a ?{base} that makes a ?{composite} look prime. \
                    A prime passes with every base from 1 to n − 1, and that answer is true." />
            }
            <div>
                <Anchor class="button main" to={example.link()} label="Try an odd composite: 561" />
            </div>
        </>
    }
}

/// In markup. `None` for a number that may have liars.
pub fn why_no_liars(n: &BigUint, profile: &Profile) -> Option<String> {
    let reason = match profile {
        Profile::Neither => "is neither ?{prime} nor ?{composite}, so it has no ?{liar|liars}",
        Profile::Prime { proved: true } => "is ?{prime}, so it has no ?{liar|liars}",
        Profile::Prime { proved: false } => "is ?{probably-prime|probably prime}, and a prime has no ?{liar|liars}",
        Profile::Even => "is even, so the tests call it ?{composite} before they try any ?{base}",
        Profile::Composite { .. } | Profile::Unfactored { .. } => return None,
    };
    Some(format!("{n} {reason}."))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Unwatched;
    use crate::ui::text::markup::plain;

    fn said(n: u32) -> Option<String> {
        let liars = LiarCounts::of(&n.into(), &mut Unwatched).unwrap()?;
        Some(plain(&summary(&n.into(), &liars)))
    }

    #[test]
    fn the_summary_sets_fermat_against_miller_rabin() {
        assert_eq!(
            said(561).unwrap(),
            "561 is composite, but 320 of its 560 bases fool Fermat’s test. Only 10 fool Miller–Rabin."
        );
    }

    #[test]
    fn each_form_of_the_summary_is_true_of_the_bases_themselves() {
        for n in (9..400u32).step_by(2) {
            let Some(sentence) = said(n) else { continue };
            let power = |base: u32, exponent: u32| (0..exponent).fold(1, |power, _| power * base % n);
            let twos = (n - 1).trailing_zeros();
            let is_strong = |base: &u32| {
                power(*base, (n - 1) >> twos) == 1 || (1..=twos).any(|shift| power(*base, (n - 1) >> shift) == n - 1)
            };
            let fermat = (1..n).filter(|&base| power(base, n - 1) == 1).count();
            let strong = (1..n).filter(is_strong).count();
            assert!(
                sentence.contains(&format!(" {fermat} of its {} bases", n - 1)),
                "{sentence}"
            );
            assert_eq!(
                sentence.contains(&format!("Only {strong} fool")),
                strong < fermat,
                "{sentence}"
            );
            assert_eq!(
                sentence.contains("The same"),
                strong == fermat && fermat > 2,
                "{sentence}"
            );
        }
    }

    #[test]
    fn an_interval_is_rounded_outward_and_never_claims_all_or_nothing() {
        let words = |low, high| interval_words(Interval { low, high });
        assert_eq!(words(0.0, 0.03701), "below 3.71%");
        assert_eq!(words(0.40383, 0.59611), "40.3% to 59.7%");
        assert_eq!(words(0.9996, 1.0), "above 99.9%");
    }
}
