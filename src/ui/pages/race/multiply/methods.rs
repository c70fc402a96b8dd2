//! Would FFT multiplication help? The answer, from timing three methods.

use std::rc::Rc;

use yew::prelude::*;

use super::chart::{self, LONG_KEY};
use super::contest::{self, Contest, Crossover, Standing};
use super::{ideas, link_to};
use crate::math::multiplication::Method;
use crate::ui::chart::Figure;
use crate::ui::components::{Button, Fold, Lead, Prose, rich};
use crate::ui::link::states::MultiplyPart;
use crate::ui::link::{use_frame, use_link, use_seed};
use crate::ui::pages::race::conditions::HiddenTabWarning;
use crate::ui::pages::race::digits;
use crate::ui::pages::race::slide::chart_slide;
use crate::ui::pages::race::tabs::RaceTabs;
use crate::ui::text::count;
use crate::ui::work::{Results, use_work};

const INTRODUCTION: &str = "A faster way to multiply would make every ?{round} faster. This page times three ways on \
                            your device.";

const QUESTION: &str = "Would ?{fft|FFT multiplication} help?";

const HOW_MEASURED: [&str; 3] = [
    "The methods take turns on the same two random numbers, and their answers are checked against each other. The \
     chart shows the fastest ?{time-units|time} of each, and both axes have a ?{log-scale|logarithmic scale}. The \
     dashed lines mark the lengths of real ?{public-key|keys}. The primes inside an ?{rsa|RSA} key are half as long \
     as the key.",
    "Every length here is a power of 2, which suits FFT best. Karatsuba’s method cuts the numbers at least once, if \
     they are long enough to cut, and gives short pieces to the school method.",
    "A round must also take each result mod n. That costs the school method about one more multiplication, and the \
     other methods about two. So in a round they start to win later than they do here, and for real keys they \
     gain little. This program’s rounds use the school method.",
];

#[component]
pub fn Methods() -> Html {
    let is_slide = use_frame().is_slide();
    let link = use_link();
    let seed = use_seed(true);
    let work = use_work(seed, contest::run);
    let wants_ideas = use_state_eq(|| false);
    let want_ideas = wants_ideas.setter();
    html! {
        <>
            if !is_slide {
                <Prose text={INTRODUCTION} />
            }
            <div class="inputs">
                {link_to(MultiplyPart::Round, &link)}
                <Button class="main" label="Start" on_press={&work.status.restart} />
                <RaceTabs />
            </div>
            <Results status={work.status.clone()} doing="Measuring">
                {work.value.map(|contest| findings(&contest, is_slide))}
            </Results>
            if !is_slide {
                <Fold title="How each method works" on_toggle={move |()| want_ideas.set(true)}>
                    if *wants_ideas {
                        {ideas::all()}
                    }
                </Fold>
                <Fold title="How this is measured">
                    {for HOW_MEASURED.iter().map(|&text| html!(<Prose {text} />))}
                </Fold>
            }
        </>
    }
}

fn findings(contest: &Contest, is_slide: bool) -> Html {
    let plot = chart::plot(contest);
    if is_slide {
        return chart_slide(answer(contest), plot, contest.was_hidden);
    }
    html! {
        <>
            if contest.was_hidden {
                <HiddenTabWarning />
            }
            <Lead text={answer(contest)} />
            <Figure plot={Rc::new(plot)} />
            if contest.is_complete() {
                <ul class="crossovers">
                    for method in [Method::Karatsuba, Method::Transform] {
                        <li>{rich(&about_crossover(method, contest.crossover(method)))}</li>
                    }
                </ul>
            }
        </>
    }
}

fn term(method: Method) -> &'static str {
    match method {
        Method::School => "the ?{school-method|school method}",
        Method::Karatsuba => "?{karatsuba|Karatsuba’s method}",
        Method::Transform => "FFT",
    }
}

/// Judged at the longest key, where FFT has its best chance.
fn answer(contest: &Contest) -> String {
    let Some(heat) = contest.at(LONG_KEY.bits) else {
        return QUESTION.into();
    };
    let fft = Method::Transform;
    let rival = heat.rival(fft);
    let at_key = format!("At {} ?{{bit|bits}}", count(heat.bits));
    let for_keys = match heat.standing(fft) {
        Standing::Slower => format!(
            "Not for real ?{{public-key|keys}}. {at_key}, {} is {} times as fast as FFT.",
            term(rival),
            digits::hedged_factor(heat.ratio(fft, rival))
        ),
        Standing::Faster => format!(
            "Yes, for long ?{{public-key|keys}}. {at_key}, it is {} times as fast as {}.",
            digits::hedged_factor(heat.ratio(rival, fft)),
            term(rival)
        ),
        Standing::Level => format!("Hardly. {at_key}, it is about as fast as {}.", term(rival)),
        Standing::Unclear => match contest.crossover(fft) {
            Crossover::Between { from_bits, .. } if from_bits > heat.bits => {
                format!(
                    "Not for real ?{{public-key|keys}}. It is still slower at {} ?{{bit|bits}}.",
                    count(from_bits)
                )
            }
            _ if !contest.is_complete() => return QUESTION.into(),
            _ => return format!("{QUESTION} This device was too busy to tell. Press Start to try again."),
        },
    };
    let beyond = match contest.crossover(fft) {
        Crossover::Between { to_bits, .. } if to_bits > heat.bits => {
            format!(" At {} bits, FFT is clearly the fastest.", count(to_bits))
        }
        _ => String::new(),
    };
    format!("{QUESTION} {for_keys}{beyond}")
}

fn about_crossover(method: Method, crossover: Crossover) -> String {
    let name = term(method);
    let rival = match method {
        Method::Transform => "both other methods",
        Method::School | Method::Karatsuba => term(Method::School),
    };
    match crossover {
        Crossover::Between {
            from_bits,
            to_bits,
            is_blurred,
        } => {
            let caution = if is_blurred {
                " The times varied too much to say more exactly."
            } else {
                ""
            };
            format!(
                "{name} becomes faster than {rival} between {} and {} bits.{caution}",
                count(from_bits),
                count(to_bits)
            )
        }
        Crossover::By(bits) => format!(
            "{name} is faster than {rival} at {} bits, and was not clearly slower at any length.",
            count(bits)
        ),
        Crossover::Never => format!("{name} is not faster than {rival} at the greatest length."),
        Crossover::HiddenByNoise => {
            format!("The times varied too much to tell whether {name} becomes faster than {rival}.")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::contest::EXPONENTS;
    use super::super::contest::tests::{FAST, LEVEL, NOISY, SLOW, contest};
    use super::*;

    #[test]
    fn the_answer_follows_the_measurement() {
        let says = |times: &[[f64; 6]], words: &str| answer(&contest(times)).contains(words);
        assert_eq!(answer(&contest(&[SLOW])), QUESTION);
        assert!(says(&[SLOW, SLOW], "Not for real"));
        assert!(says(
            &[SLOW, SLOW, FAST],
            "is 2 times as fast as FFT. At 8,192 bits, FFT is clearly the fastest."
        ));
        assert!(says(&[SLOW, FAST], "Yes"));
        assert!(says(&[SLOW, LEVEL], "about as fast"));
        assert!(says(&[SLOW, NOISY, SLOW, FAST], "still slower at 8,192"));
        assert_eq!(answer(&contest(&[SLOW, NOISY])), QUESTION);
        assert!(says(&vec![NOISY; EXPONENTS.count()], "too busy"));
    }
}
