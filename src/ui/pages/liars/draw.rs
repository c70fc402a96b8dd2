//! Draw bases at random, and watch the observed rate approach the exact one.

use std::rc::Rc;

use yew::prelude::*;

use super::counts::{Estimates, NoLiars, WHAT_A_LIAR_IS, why_no_liars};
use super::draw_plots::{convergence, survival};
use super::euler::{LiarCards, Tests, use_tests};
use super::kinds::description;
use super::sampling::use_sampling;
use super::slides::{CHART_HEIGHT, Sequence, without_figure};
use crate::input::Reading;
use crate::jobs::liars::{DrawBases, Sample};
use crate::jobs::profile::Profile;
use crate::math::liars::sample::{Draw, Tally};
use crate::math::liars::{BaseKind, LiarKind, PerKind};
use crate::math::{BigUint, Verdict};
use crate::ui::browser::fresh_seed;
use crate::ui::chart::{Figure, Plot};
use crate::ui::components::{Anchor, Button, Card, Lead, Note, Prose, Slide};
use crate::ui::link::states::{Draws, LiarsFigure, LiarsState, StepState};
use crate::ui::link::{LinkState, PageState, use_frame, use_link_state, use_seed};
use crate::ui::text::markup::plain;
use crate::ui::text::{chance, count, fooled_test, liar_key, liars_term, percent, shorten_with_length};
use crate::ui::work::{Results, StatusBar, profile_job, use_job};

const FACTORING_BUDGET_MS: f64 = 2000.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub n: Reading,
}

#[component]
pub fn DrawView(Props { n }: &Props) -> Html {
    let LiarsState { draws, figure, .. } = use_link_state::<LiarsState>();
    let is_slide = use_frame().is_slide();
    let tests = use_tests();
    let seed = use_seed(true);
    let work = use_job(profile_job(n, FACTORING_BUDGET_MS));
    let profiled = work.value.as_deref();
    let drawable = profiled.filter(|(_, profile)| is_odd_composite(profile));
    let sampling = use_sampling(drawable.map(|(job, _)| DrawBases {
        n: job.n.clone(),
        draws: draws.get() as u32,
        seed,
        budget_ms: f64::INFINITY,
    }));
    let has_exact_chances = matches!(profiled, Some((_, Profile::Composite { .. })));
    let mut figures = vec![LiarsFigure::Rate];
    figures.extend(has_exact_chances.then_some(LiarsFigure::Survival));
    let shown = figure
        .filter(|figure| figures.contains(figure))
        .unwrap_or(LiarsFigure::Rate);
    html! {
        <>
            if is_slide {
                <Sequence figures={(!work.status.is_running()).then_some(figures)} {shown} />
            }
            <Results status={work.status.clone()} doing="Factoring">
                if let Some((job, profile)) = profiled {
                    if is_slide {
                        {slide(&job.n, profile, sampling.sample_for(&job.n), shown, tests)}
                    } else if let Some(sample) = sampling.sample_for(&job.n) {
                        <Drawn n={job.n.clone()} profile={profile.clone()} sample={sample.clone()} />
                    } else if profile.truth() == Verdict::Undecided {
                        <Lead text={undecided(&job.n)} />
                    } else {
                        <NoLiars n={job.n.clone()} profile={profile.clone()} />
                    }
                }
            </Results>
            <StatusBar status={sampling.status.clone()} doing="Drawing bases" />
        </>
    }
}

fn undecided(n: &BigUint) -> String {
    format!("There was too little time to tell whether {n} is prime.")
}

fn slide(n: &BigUint, profile: &Profile, sample: Option<&Sample>, figure: LiarsFigure, tests: Tests) -> Html {
    if !is_odd_composite(profile) {
        return without_figure(why_no_liars(n, profile).unwrap_or_else(|| undecided(n)));
    }
    let chart = |claim: String, mut plot: Plot| {
        plot.height = CHART_HEIGHT;
        html! {
            <Slide {claim} class="liars-slide">
                <Figure plot={Rc::new(plot)} />
            </Slide>
        }
    };
    match (log_chances(n, profile), sample) {
        (Some(log_chances), _) if figure == LiarsFigure::Survival => {
            let claim = format!(
                "{n} passes one ?{{round}} of Miller–Rabin with chance {}. With more rounds, the chances multiply.",
                chance(log_chances.strong)
            );
            chart(claim, survival(log_chances, tests))
        }
        (log_chances, Some(sample)) => chart(
            plain(&summary(n, &sample.tally)),
            convergence(sample, log_chances, tests),
        ),
        (_, None) => Html::default(),
    }
}

/// They are known exactly only if n's factors are.
fn log_chances(n: &BigUint, profile: &Profile) -> Option<PerKind<f64>> {
    match profile {
        Profile::Composite { liars, .. } => Some(liars.log_chances(n, false)),
        _ => None,
    }
}

fn is_odd_composite(profile: &Profile) -> bool {
    profile.truth() == Verdict::Composite && *profile != Profile::Even
}

#[derive(PartialEq, Properties)]
struct DrawnProps {
    n: BigUint,
    profile: Profile,
    sample: Sample,
}

#[component]
fn Drawn(DrawnProps { n, profile, sample }: &DrawnProps) -> Html {
    let tests = use_tests();
    let log_chances = log_chances(n, profile);
    let observed = Rc::new(convergence(sample, log_chances, tests));
    html! {
        <>
            <Lead text={summary(n, &sample.tally)} />
            if log_chances.is_some() {
                <Prose text={format!("{WHAT_A_LIAR_IS} Draw more, and compare with the exact chance.")} />
            }
            <DrawButtons n={n.clone()} latest={sample.latest.clone()} />
            if let Some(log_chances) = log_chances {
                <Rates tally={sample.tally} {log_chances} />
                <div class="columns">
                    <Figure plot={observed} />
                    <Figure plot={Rc::new(survival(log_chances, tests))} />
                </div>
                <Note text={how_drawn(n)} />
            } else {
                <Estimates tally={sample.tally} />
                <Note text="The exact chances need the ?{factor|factors} of n, which were not found in time." />
                <Figure plot={observed} />
            }
        </>
    }
}

pub fn summary(n: &BigUint, tally: &Tally) -> String {
    format!(
        "{n} is ?{{composite}}. Of {} random ?{{base|{}}}, *{{{}}} fooled ?{{fermat-test|Fermat’s test}} and *{{{}}} \
         fooled ?{{miller-rabin|Miller–Rabin}}.",
        count(tally.draws),
        if tally.draws == 1 { "base" } else { "bases" },
        count(tally.liars.fermat),
        count(tally.liars.strong)
    )
}

fn how_drawn(n: &BigUint) -> String {
    format!(
        "Each ?{{round}} draws one base from 2 to {}. The bases 1 and {} always pass, so they are never drawn. \
         That is why these chances are lower than the shares under “One number”.",
        n - 2u8,
        n - 1u8
    )
}

#[derive(PartialEq, Properties)]
struct ButtonsProps {
    n: BigUint,
    latest: Draw,
}

/// `draws` bases have been drawn so far.
pub fn draw_buttons(draws: u64) -> Html {
    let draw_more = |amount: u64| LiarsState::setter(move |state, ()| state.draws = Draws::new(draws + amount));
    let start_again = LiarsState::setter(|state, ()| {
        state.draws = Draws::new(1);
        state.seed = Some(fresh_seed());
    });
    html! {
        <>
            for amount in [1, 100, 10_000] {
                <Button
                    class={classes!((amount == 100).then_some("main"))}
                    label={format!("Draw {}", count(amount))}
                    on_press={draw_more(amount)}
                />
            }
            <Button label="Start again" on_press={start_again} />
        </>
    }
}

#[component]
fn DrawButtons(ButtonsProps { n, latest }: &ButtonsProps) -> Html {
    let draws = use_link_state::<LiarsState>().draws.get();
    let outcome = description(latest.lie.unwrap_or(BaseKind::Witness), use_tests());
    let base = shorten_with_length(&latest.base.to_string(), 9);
    html! {
        <div class="row">
            {draw_buttons(draws)}
            <Anchor
                class="note"
                label={format!("The last base, {base}, {outcome}.")}
                to={StepState::of(n, &latest.base).link()}
            />
            if draws == Draws::MOST {
                <Note text={format!("You can draw at most {} bases.", count(Draws::MOST))} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RatesProps {
    tally: Tally,
    log_chances: PerKind<f64>,
}

#[component]
fn Rates(RatesProps { tally, log_chances }: &RatesProps) -> Html {
    html! {
        <LiarCards>
            for kind in LiarKind::ALL {
                <Card
                    class={liar_key(kind)}
                    figure={percent(tally.rate(kind))}
                    label={format!("were {}", liars_term(kind))}
                    detail={format!("exact chance to fool {}: {}", fooled_test(kind), chance(log_chances[kind]))}
                />
            }
        </LiarCards>
    }
}
