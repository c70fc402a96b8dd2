//! The two conditional probabilities.

use std::rc::Rc;

use yew::prelude::*;

use super::odds::{RoundedOdds, for_spreadsheet, one_in};
use super::parts::Fold;
use crate::math::why::bayes::{least_prior, log_composite_if_passes, log_passes_if_composite, odds_after};
use crate::ui::chart::{Axis, Figure, Ink, Mark, Plot, Point, Series};
use crate::ui::components::{Card, Lead, Prose, Slider, Table};
use crate::ui::link::states::{PriorBits, WhyState};
use crate::ui::link::{Count, LinkState, use_link_state};
use crate::ui::text::{brief, count, plural, superscript};

/// A slider goes further than this only if the link does.
const MOST_BITS_SLID: u64 = 4096;
const MOST_ROUNDS_SLID: u64 = 64;

/// A random odd number of `bits` bits, tested for k rounds.
#[derive(Clone, Copy)]
pub struct Trial {
    pub bits: u64,
    pub k: u64,
}

impl Trial {
    pub fn of(state: &WhyState, bits_of_n: u64) -> Self {
        Self {
            bits: state.bits.unwrap_or(PriorBits::new(bits_of_n)).get(),
            k: state.k.get(),
        }
    }

    pub fn sliders(self) -> Html {
        let Self { bits, k } = self;
        html! {
            <div class="row">
                <Slider
                    label="rounds k"
                    range={1..=k.max(MOST_ROUNDS_SLID)}
                    value={k}
                    on_slide={WhyState::setter(|state, k| state.k = Count::new(k))}
                />
                <Slider
                    label="bits"
                    range={PriorBits::LEAST..=bits.max(MOST_BITS_SLID)}
                    value={bits}
                    on_slide={WhyState::setter(|state, bits| state.bits = Some(PriorBits::new(bits)))}
                />
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub bits_of_n: u64,
}

#[component]
pub fn BayesSection(&Props { bits_of_n }: &Props) -> Html {
    let trial = Trial::of(&use_link_state::<WhyState>(), bits_of_n);
    let Trial { bits, k } = trial;
    let is_chart_wanted = use_state_eq(|| false);
    let want_chart = is_chart_wanted.setter();
    html! {
        <>
            <BayesClaim {bits} {k} />
            <BayesFigure {bits} {k} />
            {trial.sliders()}
            <Prose text={format!(
                "These are two different questions. The second is only about a number chosen at random, because it \
                 depends on how rare primes are: {}. Both answers use only the fact that at most ¼ of a composite’s \
                 bases are ?{{liar|liars}}. The real chances are usually much smaller.",
                rarity_of_primes(bits)
            )} />
            <Fold title="Show the formula and a chart" on_toggle={move |()| want_chart.set(true)}>
                <Prose text="Let p be the chance that a random odd number of this length is prime. \
                    By Bayes’ theorem, a number that has passed k rounds is composite at most \
                    1 time in 1 + 4^{k} × p / (1 − p). \
                    So the ¼ alone does not show that it is “prime with probability 1 − 4^{−k}”." />
                if *is_chart_wanted {
                    <Figure plot={Rc::new(plot(bits, k))} />
                }
            </Fold>
        </>
    }
}

pub fn rarity_of_primes(bits: u64) -> String {
    let odds = (1.0 / least_prior(bits)).ceil() as u64;
    format!("at least 1 in {} odd numbers of this length is prime", count(odds))
}

#[derive(PartialEq, Properties)]
pub struct TrialProps {
    pub bits: u64,
    pub k: u64,
}

#[component]
pub fn BayesClaim(&TrialProps { bits, k }: &TrialProps) -> Html {
    let text = format!(
        "Choose an odd number of {} ?{{bit-length|bits}} at random. If it ?{{pass|passes}} {}, \
         the chance that it is ?{{composite}} is at most {}.",
        count(bits),
        plural(k, "round"),
        RoundedOdds::of(log_composite_if_passes(bits, k)).one_in()
    );
    html!(<Lead {text} />)
}

#[component]
pub fn BayesFigure(&TrialProps { bits, k }: &TrialProps) -> Html {
    html! {
        <div class="cards two-chances">
            <Card
                class="strong"
                figure={format!("at most {}", one_in(&odds_after(k)))}
                label={format!("How often does a composite pass {}?", plural(k, "round"))}
                detail="whoever chose the composite"
            />
            <Card
                figure={format!("at most {}", RoundedOdds::of(log_composite_if_passes(bits, k)).one_in())}
                label="How often is a number that has passed still composite?"
                detail="only if the number was chosen at random"
            />
        </div>
    }
}

fn plot(bits: u64, chosen: u64) -> Plot {
    let x = Axis::from_zero("rounds k", (chosen as f64 * 1.2).max(10.0), brief);
    let most = x.range.end as u64;
    let rounds = (0..=most).step_by(most.div_ceil(20) as usize);

    let mut table = Table::new(&[
        "k",
        "a composite passes: at most 1 in",
        "a number that passed is composite: at most 1 in",
    ]);
    for k in rounds.clone() {
        table.push([
            k.to_string(),
            for_spreadsheet(&odds_after(k)),
            RoundedOdds::of(log_composite_if_passes(bits, k)).for_spreadsheet(),
        ]);
    }

    let point = |k: u64, log: f64, odds: String| Point::at(k as f64, log).labelled(format!("k = {k}: at most {odds}"));
    let passes = |k| point(k, log_passes_if_composite(k), one_in(&odds_after(k)));
    let composite = |k| {
        let log = log_composite_if_passes(bits, k);
        point(k, log, RoundedOdds::of(log).one_in())
    };
    let ringed = [passes(chosen), composite(chosen)];
    let tick = |exponent: i32| match -exponent {
        zeros @ 0..=3 => format!("1 in {}", count(10u32.pow(zeros as u32))),
        zeros => format!("1 in 10{}", superscript(zeros.into())),
    };
    Plot {
        title: format!("The two chances at {} bits", count(bits)),
        x,
        y: Axis::powers_of_ten(
            "chance, at most",
            [log_passes_if_composite(most), 0.0].into_iter(),
            tick,
        ),
        series: vec![
            Series::new(
                "a composite passes",
                Ink::STRONG,
                Mark::Dashes,
                rounds.clone().map(passes),
            ),
            Series::new(
                "a number that passed is composite",
                Ink::Text,
                Mark::DottedLine,
                rounds.map(composite),
            ),
            Series::new(format!("k = {chosen}"), Ink::Text, Mark::Rings, ringed),
        ],
        height: 260,
        table: table.into(),
    }
}
