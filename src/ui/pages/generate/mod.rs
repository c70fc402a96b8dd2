//! Generate: how large primes are found.

mod histogram;
mod proving;
mod search;
mod series;
mod stream;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use self::proving::{proof_section, proof_slide, proof_status, prove_button, use_proof};
use self::series::{Found, Order};
use self::stream::{Candidates, Totals};
use super::Page;
use crate::math::factor::Factors;
use crate::math::generate::{FEWEST_BITS, MOST_BITS, Search};
use crate::math::why::bayes::prior;
use crate::math::{BigUint, Unwatched, Verdict};
use crate::ui::browser::fresh_seed;
use crate::ui::chart::Figure;
use crate::ui::components::{
    Anchor, Button, Checkbox, DescribedField, Lead, Note, PRIMES_TITLE, PrimesTabs, Prose, Slide, Spec, Warning, bind,
    rich, use_field,
};
use crate::ui::link::states::{GenerateState, Runs, System, TestsState};
use crate::ui::link::{Link, LinkState, PageState, Spelling, use_frame, use_link_state, use_seed};
use crate::ui::text::{brief, count, plural, product};
use crate::ui::work::{Results, use_work};

pub const PAGE: Page = Page::of::<GenerateState>(PRIMES_TITLE, || html!(<GeneratePage />));

const INTRODUCTION: &str = "This page finds a large ?{prime}: it chooses odd numbers at random until one passes the \
                            ?{miller-rabin|Miller–Rabin test}.";
/// A composite this short is factored in a moment. A longer one almost never passes even one round.
const MOST_BITS_CHECKED: u64 = 64;

#[component]
fn GeneratePage() -> Html {
    let is_slide = use_frame().is_slide();
    let state = use_link_state::<GenerateState>();
    let bits = use_field(
        Spec::number("bits", "1024").within(FEWEST_BITS, MOST_BITS),
        bind(|state: &mut GenerateState| &mut state.bits).resetting(back_to_one_run),
    );
    let rounds = use_field(
        Spec::rounds("64"),
        bind(|state: &mut GenerateState| &mut state.k).resetting(back_to_one_run),
    );
    let seed = use_seed(true);
    let order = Order {
        search: Search {
            bits: bits.count(),
            seed,
            uses_sieve: state.sieve,
        },
        rounds: rounds.count() as usize,
        runs: state.runs.get() as usize,
    };
    let tries = use_memo((order.search, order.rounds), |_| RefCell::default());
    let work = use_work(order, |order, publisher| series::run(order, tries, publisher));
    let found_now = work.value.as_ref().filter(|_| !work.status.is_stale);
    let prime = found_now.and_then(|found| found.latest.prime.clone());
    let can_prove = prime.is_some() && !state.prove;
    let proof = use_proof(prime.filter(|_| state.prove));

    let draw_seed = GenerateState::setter(|state, ()| {
        state.seed = Some(fresh_seed());
        back_to_one_run(state);
    });
    let set_sieve = GenerateState::setter(|state, is_on| state.sieve = is_on);
    html! {
        <>
            if !is_slide {
                <div class="inputs">
                    <Prose text={INTRODUCTION} />
                    <PrimesTabs />
                </div>
            }
            <div class="inputs">
                <DescribedField words="?{bit|Length} in" field={bits} />
                <DescribedField words="?{round|Rounds}," field={rounds} />
                <Button class="main" label="Generate" on_press={&work.status.restart} />
                <Button label="New seed" on_press={draw_seed} />
                <Checkbox label="divide by small primes first" checked={state.sieve} on_toggle={set_sieve} />
                if is_slide {
                    {find_more(state.runs, 100)}
                    if can_prove {
                        {prove_button()}
                    }
                }
            </div>
            {proof.as_ref().map(proof_status)}
            <Results status={work.status.clone()} doing="Searching">
                if let Some(found) = work.value {
                    if !is_slide {
                        <Outcome
                            found={found.clone()}
                            verdict={proof.as_ref().map(|proof| proof.record.verdict())}
                        />
                        {proof.as_ref().map(proof_section)}
                        <Totals attempt={found.latest.clone()} />
                        <div class="columns">
                            <Candidates attempt={found.latest.clone()} />
                            <Tries found={found.clone()} />
                        </div>
                        <div class="row">
                            <Anchor class="button" to={System::Rsa.link()} label="Next: hide a message with RSA" />
                            if let Some(prime) = &found.latest.prime {
                                <Anchor to={every_test_on(prime)} label="Try every test on this number ›" />
                            }
                        </div>
                        <Note text={about_seed(found.latest.search.seed)} />
                    } else if let Some(proof) = &proof {
                        {proof_slide(proof)}
                    } else if found.order.runs > 1 {
                        {histogram_slide(&found)}
                    } else {
                        {stream_slide(&found)}
                    }
                }
            </Results>
        </>
    }
}

fn back_to_one_run(state: &mut GenerateState) {
    set_runs(state, Runs::new(1));
}

/// The number on show is about to change, and nobody has asked to prove the new one.
fn set_runs(state: &mut GenerateState, runs: Runs) {
    state.runs = runs;
    state.prove = false;
    state.step = None;
}

#[derive(PartialEq, Properties)]
struct FoundProps {
    found: Rc<Found>,
}

#[derive(PartialEq, Properties)]
struct OutcomeProps {
    found: Rc<Found>,
    /// The proof's, once one has been asked for.
    verdict: Option<Verdict>,
}

#[component]
fn Outcome(OutcomeProps { found, verdict }: &OutcomeProps) -> Html {
    html! {
        <>
            if let Some(prime) = &found.latest.prime {
                <div class="row">
                    <p class="lead" data-prime={prime.to_string()}>{rich(&success(found, prime, *verdict))}</p>
                    if verdict.is_none() {
                        {prove_button()}
                    }
                </div>
                if let Some(text) = correction(prime) {
                    <Warning {text} />
                }
            } else {
                <Lead text={searching(found.latest.search.bits)} />
            }
        </>
    }
}

fn searching(bits: u64) -> String {
    format!("Trying odd numbers of {} bits until one passes…", count(bits))
}

fn stream_slide(Found { order, latest, .. }: &Found) -> Html {
    let bits = latest.search.bits;
    let claim = match latest.prime {
        Some(_) => format!(
            "Attempt {} gave a number of {} ?{{bit|bits}} that passes the test.",
            count(latest.fates.len()),
            count(bits)
        ),
        None => searching(bits),
    };
    html! {
        <Slide {claim}>
            <Totals attempt={latest.clone()} />
            <Candidates attempt={latest.clone()} />
            if let Some(prime) = &latest.prime {
                <p class="ending-line" data-prime={prime.to_string()}>
                    {rich(&format!("*{{{prime}}} passed {}.", plural(order.rounds, "round")))}
                </p>
                if let Some(text) = correction(prime) {
                    <Warning {text} />
                }
            }
        </Slide>
    }
}

fn histogram_slide(Found { order, tries, .. }: &Found) -> Html {
    let bits = order.search.bits;
    let claim = match mean(tries) {
        Some(mean) => format!(
            "For {} ?{{bit|bits}}, the average number of tries was {}. Theory predicts about {}.",
            count(bits),
            brief(mean),
            brief(1.0 / prior(bits))
        ),
        None => searching(bits),
    };
    html! {
        <Slide {claim}>
            <Figure plot={Rc::new(histogram::plot(bits, tries))} />
        </Slide>
    }
}

/// `None` until there are two searches to average.
fn mean(tries: &[usize]) -> Option<f64> {
    (tries.len() > 1).then(|| tries.iter().sum::<usize>() as f64 / tries.len() as f64)
}

fn success(Found { order, latest, .. }: &Found, prime: &BigUint, verdict: Option<Verdict>) -> String {
    let conclusion = match verdict {
        Some(Verdict::Prime) => "and is now *{proved prime}",
        Some(Verdict::Composite) => "but it is *{?{composite}}",
        _ => "so the test calls it ?{probably-prime|probably prime}",
    };
    format!(
        "Attempt {} gave *{{{prime}}}, which has {} ?{{bit|bits}}. It passed {}, {conclusion}.",
        count(latest.fates.len()),
        count(latest.search.bits),
        plural(order.rounds, "round")
    )
}

/// The truth, if the number that passed is composite.
fn correction(passed: &BigUint) -> Option<String> {
    if passed.bits() > MOST_BITS_CHECKED {
        return None;
    }
    let factors = Factors::of(passed, &mut Unwatched).expect("unwatched work is never stopped");
    (!factors.is_prime()).then(|| {
        format!(
            "In fact {passed} = {}, so it is not prime. Every base that was tried is a ?{{liar}}. Use more rounds.",
            product(&factors)
        )
    })
}

fn about_seed(seed: u64) -> String {
    format!(
        "The random choices come from the ?{{seed}} {seed}, and “New seed” makes other choices. Anyone with the same \
         seed and settings gets the same number, so never use it as a secret."
    )
}

fn every_test_on(prime: &BigUint) -> Link {
    let state = TestsState {
        n: Spelling::of(prime),
        ..TestsState::default()
    };
    state.link()
}

/// How many candidates the searches took, and a way to run more of them.
#[component]
fn Tries(FoundProps { found }: &FoundProps) -> Html {
    let runs = use_link_state::<GenerateState>().runs;
    html! {
        <div class="stack">
            if runs.get() > 1 {
                <Figure plot={Rc::new(histogram::plot(found.order.search.bits, &found.tries))} />
            }
            <Note text={prediction(found, runs)} />
            <div class="row">
                for more in [10, 100] {
                    {find_more(runs, more)}
                }
            </div>
        </div>
    }
}

fn find_more(runs: Runs, more: u64) -> Html {
    let on_press = GenerateState::setter(move |state, ()| set_runs(state, Runs::new(runs.get() + more)));
    html!(<Button label={format!("Find {more} more")} {on_press} />)
}

fn prediction(Found { order, tries, .. }: &Found, runs: Runs) -> String {
    let expected = brief(1.0 / prior(order.search.bits));
    let mut text =
        format!("The ?{{prime-number-theorem|prime number theorem}} predicts about {expected} tries on average.");
    if let Some(mean) = mean(tries) {
        text += &format!(" The average here is {}.", brief(mean));
    }
    if runs.get() == Runs::MOST {
        text += &format!(" This page stops at {} searches.", count(Runs::MOST));
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_the_composites_that_pass_are_corrected() {
        let mut corrected = 0;
        for (bits, seed) in (8..=12).flat_map(|bits| (0..200).map(move |seed| (bits, seed))) {
            let search = Search {
                bits,
                seed,
                uses_sieve: seed % 2 == 1,
            };
            let passed = search.run(1);
            let n = u64::try_from(&passed).unwrap();
            let least_factor = (2..n).find(|&divisor| n.is_multiple_of(divisor));
            let said = correction(&passed);
            assert_eq!(said.is_some(), least_factor.is_some(), "{n}");
            if let Some((said, factor)) = said.zip(least_factor) {
                assert!(said.starts_with(&format!("In fact {n} = {factor}")), "{said}");
                corrected += 1;
            }
        }
        assert!(corrected > 0);
    }
}
