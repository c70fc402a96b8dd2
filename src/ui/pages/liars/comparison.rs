//! Liars per composite, for an editable list.

use std::rc::Rc;

use yew::prelude::*;

use super::euler::{Tests, use_tests};
use crate::input::Reading;
use crate::jobs::profile::Profile;
use crate::math::arithmetic::ratio;
use crate::math::liars::LiarKind;
use crate::math::{BigUint, LiarCounts, Progress};
use crate::ui::catalogue::test_ink;
use crate::ui::chart::{Axis, Figure, Ink, Mark, Plot, Point, Series};
use crate::ui::components::{Cell, FieldBox, Note, Spec, Table, bind, use_field};
use crate::ui::link::states::LiarsState;
use crate::ui::link::{PageState, use_frame};
use crate::ui::text::{count, liars_name, listed_briefly, share, shorten_with_length};
use crate::ui::work::{StatusBar, pool, profile_job, use_work};

const BUDGET_MS: f64 = 1000.0;
/// More bars than this cannot be told apart; the table has every number.
const MOST_DRAWN: usize = 30;
const MOST_ON_A_SLIDE: usize = 4;
/// A longer count is given as a share, as is every count on a slide.
const MOST_BITS_LABELLED: u64 = 24;

#[derive(PartialEq)]
struct Counted {
    n: Reading,
    liars: LiarCounts,
}

/// The list, sorted by whether each number has bars.
#[derive(Default)]
struct Sorted {
    counted: Vec<Counted>,
    /// Each number with its reason.
    left_out: Vec<String>,
}

impl Sorted {
    fn add(&mut self, n: Reading, profile: Profile) {
        let reason = match profile {
            Profile::Composite { liars, .. } => return self.counted.push(Counted { n, liars }),
            Profile::Neither => "not composite",
            Profile::Prime { proved: true } => "prime",
            Profile::Prime { proved: false } => "probably prime",
            Profile::Even => "even",
            Profile::Unfactored { .. } => "not factored within a second",
        };
        self.left_out.push(format!("{} ({reason})", n.value));
    }

    /// Says which numbers have no bars, and why.
    fn omissions(&self, is_slide: bool) -> String {
        let mut omissions = String::new();
        if !self.left_out.is_empty() {
            omissions += &format!("Left out: {}. ", listed_briefly(self.left_out.clone(), 4));
        }
        if is_slide && self.counted.len() > MOST_ON_A_SLIDE {
            omissions += &format!("The first {MOST_ON_A_SLIDE} of {} are drawn.", self.counted.len());
        } else if self.counted.len() > MOST_DRAWN {
            omissions += &format!("The first {MOST_DRAWN} are drawn. Open Data to see them all.");
        }
        omissions
    }
}

#[derive(PartialEq)]
struct Compared {
    counted: Vec<Counted>,
    omissions: String,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The page's own number, which joins the list if it has liars.
    pub n: Option<Reading>,
}

/// An odd composite with its factors, so that the comparison need not find them again.
pub fn with_factors(n: &BigUint, profile: &Profile) -> Option<Reading> {
    let Profile::Composite { factors, .. } = profile else {
        return None;
    };
    Some(Reading {
        factors: factors.0.clone(),
        ..n.clone().into()
    })
}

#[component]
pub fn Comparison(Props { n }: &Props) -> Html {
    let is_slide = use_frame().is_slide();
    let others = use_field(
        Spec::list("compare", "561,41041").labelled("Compare"),
        bind(|state: &mut LiarsState| &mut state.compare),
    );
    let mut numbers = others.readings.to_vec();
    if let Some(n) = n
        && numbers.iter().all(|other| other.value != n.value)
    {
        numbers.insert(0, n.clone());
    }
    let work = use_work(
        (numbers, is_slide),
        async |(numbers, is_slide): (Vec<Reading>, bool), publisher| {
            let total = numbers.len() as u64;
            let mut sorted = Sorted::default();
            for (done, number) in (1..).zip(numbers) {
                let profile = pool::run(&profile_job(&number, BUDGET_MS), |_| {}).await?;
                sorted.add(number, profile);
                publisher.progress(Progress::of(done, total));
            }
            publisher.publish(Compared {
                omissions: sorted.omissions(is_slide),
                counted: sorted.counted,
            });
            Ok(())
        },
    );
    let tests = use_tests();
    let plot = use_memo((work.value.clone(), tests, is_slide), |(compared, tests, is_slide)| {
        compared
            .as_ref()
            .map(|compared| Rc::new(plot(&compared.counted, *tests, *is_slide)))
    });
    html! {
        <div class="comparison">
            if let (Some(Compared { omissions, .. }), Some(plot)) = (work.value.as_deref(), &*plot) {
                <div class={work.status.class()}>
                    if !plot.table.rows.is_empty() {
                        <Figure plot={plot.clone()} />
                    }
                    if !omissions.is_empty() {
                        <Note text={omissions.clone()} />
                    }
                </div>
            }
            if !is_slide {
                <div class="inputs">
                    <FieldBox field={others} />
                </div>
            }
            <StatusBar status={work.status.clone()} doing="Counting liars" />
        </div>
    }
}

fn plot(counted: &[Counted], tests: Tests, is_slide: bool) -> Plot {
    let most = if is_slide { MOST_ON_A_SLIDE } else { MOST_DRAWN };
    let drawn = &counted[..counted.len().min(most)];
    let names = drawn
        .iter()
        .map(|row| shorten_with_length(&row.n.value.to_string(), 4))
        .collect();
    let end = drawn.len() as f64 - 0.5;
    let quarter = Series::guide("¼: the limit for strong liars", Ink::Text, (0.25, -0.5), (0.25, end));
    let mut series = vec![quarter];
    series.extend(tests.kinds().iter().map(|&kind| bars(drawn, kind, tests, is_slide)));
    Plot {
        title: "Liars per composite".into(),
        x: Axis::quarters("share of the bases", 1.25),
        y: Axis::rows("n", names),
        series,
        height: 50 + (66 * drawn.len() as u32).max(170),
        table: table(counted).into(),
    }
}

fn bars(drawn: &[Counted], kind: LiarKind, tests: Tests, is_slide: bool) -> Series {
    let spacing = if tests == Tests::Three { 0.28 } else { 0.15 };
    let offset_in_row = match kind {
        LiarKind::Fermat => -spacing,
        LiarKind::Euler => 0.0,
        LiarKind::Strong => spacing,
    };
    let points = drawn.iter().enumerate().map(|(row, Counted { n, liars })| {
        let liars = liars.per_kind()[kind];
        let bases = &n.value - 1u8;
        let amount = if !is_slide && liars.bits() <= MOST_BITS_LABELLED {
            count(liars)
        } else {
            share(liars, &bases)
        };
        Point::at(ratio(liars, &bases), row as f64 + offset_in_row).labelled(amount)
    });
    Series::new(liars_name(kind), test_ink(kind.test()), Mark::Rows(0.24), points)
}

fn table(counted: &[Counted]) -> Table {
    let mut table = Table::new(&["n", "Bases", "Fermat liars", "Euler liars", "Strong liars"]);
    for Counted { n, liars } in counted {
        table.rows.push(vec![
            Cell::linked(&n.value, LiarsState::of(&n.expression).link()),
            Cell::new(&n.value - 1u8),
            Cell::new(&liars.fermat),
            Cell::new(&liars.euler),
            Cell::new(&liars.strong),
        ]);
    }
    table
}
