//! The candidates as they stream past.

use std::rc::Rc;

use yew::prelude::*;

use super::search::Attempt;
use crate::math::generate::Fate;
use crate::ui::components::{Card, DataTable, Fold, Table};
use crate::ui::link::use_frame;
use crate::ui::text::{count, duration};

const MOST_MARKS: usize = 1500;
const MOST_MARKS_ON_SLIDE: usize = 550;
/// A slide has room to draw this many marks larger.
const FEW_MARKS: usize = 160;
const LISTED: usize = 5;

/// How a kind of fate is shown.
#[derive(PartialEq)]
struct Look {
    class: &'static str,
    symbol: &'static str,
    label: &'static str,
}

const SIEVED: Look = Look {
    class: "sieved",
    symbol: "·",
    label: "had a small factor",
};
const CAUGHT: Look = Look {
    class: "caught",
    symbol: "×",
    label: "failed the test",
};
const PASSED: Look = Look {
    class: "passed",
    symbol: "✓",
    label: "passed",
};

fn look(fate: &Fate) -> Look {
    match fate {
        Fate::Sieved(_) => SIEVED,
        Fate::Caught => CAUGHT,
        Fate::Passed => PASSED,
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub attempt: Rc<Attempt>,
}

#[component]
pub fn Totals(Props { attempt }: &Props) -> Html {
    let tries = attempt.fates.len();
    let total = |wanted: Look| count(attempt.fates.iter().filter(|fate| look(fate) == wanted).count());
    let sieve_limit = count(attempt.search.sieve_limit());
    html! {
        <div class="cards">
            <Card
                figure={count(tries)}
                label={if tries == 1 { "number tried" } else { "numbers tried" }}
                detail="odd, and chosen at random"
                data={vec![("data-tries", tries.to_string())]}
            />
            // Without the sieve, numbers with a small factor are among those that failed.
            if attempt.search.uses_sieve {
                <Card
                    class="shared"
                    figure={total(SIEVED)}
                    label={SIEVED.label}
                    detail={format!("a prime up to {sieve_limit} ?{{factor|divides}} each")}
                />
            }
            <Card
                class="strong"
                figure={total(CAUGHT)}
                label={CAUGHT.label}
                detail="a ?{witness} was found"
            />
            <Card
                figure={duration(attempt.elapsed_ms.max(1.0).round())}
                label={if attempt.prime.is_some() { "in total" } else { "so far" }}
                detail="on this device"
            />
        </div>
    }
}

#[component]
pub fn Candidates(Props { attempt }: &Props) -> Html {
    let is_slide = use_frame().is_slide();
    let most_marks = if is_slide { MOST_MARKS_ON_SLIDE } else { MOST_MARKS };
    let left_out = attempt.fates.len().saturating_sub(most_marks);
    let streaks = attempt.fates[left_out..].chunk_by(|a, b| look(a) == look(b));
    let title = if left_out > 0 {
        "The latest numbers tried, one mark each"
    } else {
        "Every number tried, one mark each"
    };
    let legend = [SIEVED, CAUGHT, PASSED]
        .into_iter()
        .filter(|look| attempt.search.uses_sieve || *look != SIEVED);
    html! {
        <div class="stack candidates">
            <h2>{title}</h2>
            <div class="legend">
                for Look { class, symbol, label } in legend {
                    <span><span {class}>{symbol}</span>{" "}{label}</span>
                }
            </div>
            <div class={classes!("marks", (attempt.fates.len() <= FEW_MARKS).then_some("few"))} aria-hidden="true">
                for streak in streaks {
                    <span class={look(&streak[0]).class}>{look(&streak[0]).symbol.repeat(streak.len())}</span>
                }
            </div>
            if !is_slide {
                <Fold title="The last numbers tried">
                    <DataTable table={Rc::new(last_candidates(attempt))} name="The last numbers tried" />
                </Fold>
            }
        </div>
    }
}

fn last_candidates(Attempt { search, fates, .. }: &Attempt) -> Table {
    let mut table = Table::new(&["Try", "Number", "Result"]);
    for (index, fate) in fates.iter().enumerate().skip(fates.len().saturating_sub(LISTED)) {
        let candidate = search.candidate(index as u64, 0).n;
        let words = match fate {
            Fate::Sieved(prime) => format!("divisible by {prime}"),
            Fate::Caught => CAUGHT.label.into(),
            Fate::Passed => "*{passed}".into(),
        };
        table.push([count(index + 1), candidate.to_string(), words]);
    }
    table
}
