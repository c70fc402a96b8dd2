//! Where the recursive variant helps, and where it does not.

use std::iter::once;
use std::rc::Rc;

use num_traits::ToPrimitive;
use yew::prelude::*;

use crate::jobs::evidence::{CountSurvivors, Survival};
use crate::math::{BigUint, Test, Unwatched, Verdict};
use crate::ui::catalogue::test_ink;
use crate::ui::chart::{Axis, Figure, Ink, Mark, Plot, Point, Series};
use crate::ui::components::{Cell, Prose, Table};
use crate::ui::text::{brief, count, listed, plural};
use crate::ui::work::{Results, use_job};

const MOST_STEPS: u32 = 100;
const COMPARED: [u32; 3] = [561, 41041, 1_373_653];
/// The reader's own n joins them if every one of its bases can be tried quickly.
const LARGEST_TRIED: u32 = 2_000_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub n: BigUint,
}

#[component]
pub fn Survivors(Props { n }: &Props) -> Html {
    let own = n.to_u32().filter(|&n| can_join(n));
    let work = use_job(CountSurvivors {
        composites: COMPARED.into_iter().chain(own).collect(),
        most_steps: MOST_STEPS,
    });
    let with_liars: Option<Vec<_>> = work
        .value
        .as_deref()
        .map(|(_, all)| all.iter().filter(|survival| survival.liars() > 0).collect());
    html! {
        <Results status={work.status} doing="Trying every liar">
            if let Some(measured) = with_liars {
                <Prose text={sentence(&measured)} />
                <Figure plot={Rc::new(plot(&measured))} />
            }
        </Results>
    }
}

fn can_join(n: u32) -> bool {
    let is_composite = || Test::TrialDivision.run(&n.into(), &[], &mut Unwatched) == Ok(Verdict::Composite);
    n % 2 == 1 && n <= LARGEST_TRIED && !COMPARED.contains(&n) && is_composite()
}

fn sentence(measured: &[&Survival]) -> String {
    let result = |survival: &&Survival| {
        let left = count(survival.survivors[MOST_STEPS as usize]);
        format!("{left} of {} for {}", count(survival.liars()), survival.n)
    };
    let results: Vec<_> = measured.iter().map(result).collect();
    format!(
        "A ?{{liar}} is a base that passes Miller–Rabin although n is composite. The second check finds many liars \
         when every prime factor of n is small, and very few when one is large. After {MOST_STEPS} values of D, the \
         liars that still pass are {}.",
        listed(&results)
    )
}

fn limits_shown() -> impl Iterator<Item = usize> {
    (0..=MOST_STEPS as usize).step_by(2)
}

fn plot(measured: &[&Survival]) -> Plot {
    let looks = [
        (Ink::Text, Mark::Line),
        (Ink::Muted, Mark::DottedLine),
        (Ink::Text, Mark::Dashes),
        (test_ink(Test::Recursive), Mark::DottedLine),
    ];
    let series = measured.iter().zip(looks).map(|(survival, (ink, mark))| {
        let points = limits_shown().map(|limit| point(survival, limit));
        Series::new(survival.n.to_string(), ink, mark, points)
    });
    Plot {
        title: "Liars from 2 to n − 2 that also pass the second check".into(),
        x: Axis::from_zero("values of D calculated", MOST_STEPS.into(), brief),
        y: Axis::quarters("liars that still pass", 1.03),
        series: series.collect(),
        height: 240,
        table: table(measured).into(),
    }
}

fn point(survival: &Survival, limit: usize) -> Point {
    let left = survival.survivors[limit];
    let share = f64::from(left) / f64::from(survival.liars());
    Point::at(limit as f64, share).labelled(format!("{}: {}", survival.n, plural(left, "liar")))
}

fn table(measured: &[&Survival]) -> Table {
    let composites = measured.iter().map(|survival| survival.n.to_string());
    let row = |limit: usize| {
        let counts = measured.iter().map(|survival| Cell::new(survival.survivors[limit]));
        once(Cell::new(limit)).chain(counts).collect()
    };
    Table {
        headers: once("Values of D".into()).chain(composites).collect(),
        rows: limits_shown().map(row).collect(),
    }
}
