//! One round, as the number of its squarings and multiplications times the cost of one.

use num_bigint::BigUint;
use yew::prelude::*;

use super::bill::{Times, bill};
use super::link_to;
use crate::jobs::multiply::{RoundCost, TimeRound};
use crate::math::arithmetic::Operations;
use crate::math::sample_primes::key_sized_prime;
use crate::ui::components::{Button, DescribedField, Fold, Lead, Note, Prose, Slide, Spec, bind, use_field};
use crate::ui::link::states::{MultiplyPart, RaceState};
use crate::ui::link::{use_frame, use_link, use_seed};
use crate::ui::pages::race::conditions::{HiddenTabWarning, Stewards};
use crate::ui::pages::race::digits;
use crate::ui::pages::race::tabs::RaceTabs;
use crate::ui::text::{count, duration, plural};
use crate::ui::work::{Failure, Publisher, Results, pool, use_work};

/// The sum and the round agree if neither is more than this many times the other.
const AGREEMENT: f64 = 1.25;

const INTRODUCTION: &str = "A ?{round} of the ?{miller-rabin|Miller–Rabin test} does one thing again and again: it \
                            multiplies two numbers and takes the result mod n. Multiplying a number by itself is \
                            a squaring.";

const WHY_THIS_MANY: [&str; 3] = [
    "A round raises a ?{base} a to a power that can be almost as large as n. Each squaring doubles the exponent: a, \
     a^{2}, a^{4}, a^{8}. So a round needs about one squaring for each ?{bit} of n.",
    "The other multiplications reach the exponents in between: a^{9} = a^{8} × a. Above 64 bits, this program keeps \
     a list of small powers, so that one multiplication deals with several bits.",
    "If a long n becomes twice as long, a round needs twice as many squarings. By the ?{school-method|school \
     method}, each takes about 4 times as long. So the round takes about 2 × 4 = 8 times as long.",
];

#[derive(PartialEq)]
enum Known {
    NoRound,
    Counted(Operations),
    Timed(RoundCost),
}

#[derive(PartialEq)]
struct Report {
    n: BigUint,
    known: Known,
    was_hidden: bool,
}

#[component]
pub fn Round() -> Html {
    let is_slide = use_frame().is_slide();
    let link = use_link();
    let prime = use_memo((), |()| key_sized_prime().to_string());
    let n = use_field(
        Spec::number("n", "2").or_default(Some(prime.to_string())),
        bind(|state: &mut RaceState| &mut state.n),
    );
    let seed = use_seed(true);
    let job = TimeRound {
        n: n.number().clone(),
        seed,
    };
    let work = use_work(job, measure);
    let onward = link_to(MultiplyPart::Methods, &link);
    html! {
        <>
            if !is_slide {
                <Prose text={INTRODUCTION} />
            }
            <div class="inputs">
                <DescribedField words="Number," field={n} />
                <Button class="main" label="Start" on_press={&work.status.restart} />
                if is_slide {
                    {onward.clone()}
                }
                <RaceTabs />
            </div>
            <Results status={work.status.clone()} doing="Measuring">
                {work.value.map(|report| findings(&report, is_slide))}
            </Results>
            if !is_slide {
                <div>{onward}</div>
                <Fold title="Why this many?">
                    {for WHY_THIS_MANY.iter().map(|&text| html!(<Prose {text} />))}
                </Fold>
            }
        </>
    }
}

async fn measure(job: TimeRound, publisher: Publisher<Report>) -> Result<(), Failure> {
    let stewards = Stewards::ready().await;
    let publish = |known| {
        publisher.publish(Report {
            n: job.n.clone(),
            known,
            was_hidden: stewards.was_hidden(),
        });
    };
    pool::quiet().await;
    let cost = publisher
        .run(&job, |operations| publish(Known::Counted(operations)))
        .await?;
    publish(cost.map_or(Known::NoRound, Known::Timed));
    Ok(())
}

fn findings(report: &Report, is_slide: bool) -> Html {
    let (operations, times) = match &report.known {
        Known::NoRound => {
            let claim = "The test needs no rounds for an even number, or for a number below 5. Try an odd number of \
                         5 or more.";
            return if is_slide {
                html!(<Slide {claim}>{Html::default()}</Slide>)
            } else {
                html!(<Lead text={claim} />)
            };
        }
        Known::Counted(operations) => (*operations, None),
        Known::Timed(cost) => (cost.operations, Some(Times::of(cost))),
    };
    let claim = sentence(&report.n, operations, times.as_ref());
    let figure = html! {
        <>
            if report.was_hidden {
                <HiddenTabWarning />
            }
            {bill(operations, times.as_ref())}
            if let (Known::Timed(cost), Some(times)) = (&report.known, &times) {
                <Note text={remarks(&report.n, cost, times)} />
            }
        </>
    };
    if is_slide {
        return html!(<Slide {claim}>{figure}</Slide>);
    }
    html! {
        <>
            <Lead text={claim} />
            {figure}
        </>
    }
}

fn sentence(n: &BigUint, operations: Operations, times: Option<&Times>) -> String {
    let counted = format!(
        "This n has {} ?{{bit|bits}}, and one round is {} and {}.",
        count(n.bits()),
        plural(operations.squarings, "squaring"),
        plural(operations.multiplications, "other multiplication")
    );
    match times {
        None => counted,
        Some(times) => format!(
            "{counted} Their ?{{time-units|times}} add up to {}, and the whole round took {}.",
            times.write(times.sum),
            times.write(times.round)
        ),
    }
}

/// How sure the time of the round is, and why the sum differs from it, if it does.
fn remarks(n: &BigUint, cost: &RoundCost, times: &Times) -> String {
    let round = cost.round.time();
    let spread = if round.has_interval() {
        let interval = digits::interval(round, duration);
        format!("The time of a round varies. Its ?{{median}} here is probably {interval}.")
    } else {
        format!(
            "The round was timed only {}, so its time is rough.",
            digits::how_often(round.samples)
        )
    };
    if (AGREEMENT.recip()..AGREEMENT).contains(&(times.sum / times.round)) {
        return spread;
    }
    let cause = if n.bits() <= 64 {
        "for so short an n, the processor works on several steps at once, and starting a step takes about as long as \
         doing it. Try a longer number."
    } else if n.bits() <= 512 {
        "for a short n, the work between the multiplications matters too. Try a longer number."
    } else {
        "the speed of this device may have changed. Press Start to measure again."
    };
    format!("{spread} The sum is different: {cause}")
}
