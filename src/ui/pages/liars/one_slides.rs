//! The slides of one number: its counts, its map, and how it compares.

use std::rc::Rc;

use num_traits::ToPrimitive;
use yew::prelude::*;

use super::comparison::{Comparison, with_factors};
use super::counts::{summary, why_no_liars};
use super::draw;
use super::euler::{Tests, use_tests};
use super::map::SlideMap;
use super::slides::{Sequence, bars, without_figure};
use crate::jobs::liars::MapBases;
use crate::jobs::profile::{Profile, ProfileNumber};
use crate::math::BigUint;
use crate::math::liars::PerKind;
use crate::math::liars::map::MAX_N;
use crate::math::liars::sample::Tally;
use crate::ui::components::Slide;
use crate::ui::link::states::{LiarsFigure, LiarsState};
use crate::ui::link::use_link_state;
use crate::ui::text::count;
use crate::ui::text::markup::plain;
use crate::ui::work::{Results, Status};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub profiled: Option<Rc<(ProfileNumber, Profile)>>,
    pub status: Status,
    /// The sample of a composite that could not be factored.
    pub tally: Option<Tally>,
}

#[component]
pub fn OneSlide(props: &Props) -> Html {
    let asked = use_link_state::<LiarsState>().figure;
    let tests = use_tests();
    let profiled = props.profiled.as_deref();
    let has_map = profiled.is_some_and(|(job, profile)| map_job(&job.n, profile).is_some());
    let shown = match asked {
        Some(LiarsFigure::Map) if has_map => LiarsFigure::Map,
        Some(LiarsFigure::Comparison) => LiarsFigure::Comparison,
        _ => LiarsFigure::Counts,
    };
    let mut figures = vec![LiarsFigure::Counts, LiarsFigure::Map, LiarsFigure::Comparison];
    figures.retain(|&figure| has_map || figure != LiarsFigure::Map);
    let slide = profiled.map(|(job, profile)| match shown {
        LiarsFigure::Map => map(&job.n, profile),
        LiarsFigure::Comparison => comparison(&job.n, profile),
        _ => counts(&job.n, profile, props.tally, tests),
    });
    html! {
        <>
            <Sequence figures={(!props.status.is_running()).then_some(figures)} {shown} />
            <Results status={props.status.clone()} doing="Factoring">{slide.unwrap_or_default()}</Results>
        </>
    }
}

fn counts(n: &BigUint, profile: &Profile, tally: Option<Tally>, tests: Tests) -> Html {
    match (profile, tally) {
        (Profile::Composite { liars, .. }, _) => {
            let counts = PerKind::from_fn(|kind| liars.per_kind()[kind].clone());
            bars(plain(&summary(n, liars)), counts, &(n - 1u8), "?{base|bases}", tests)
        }
        (Profile::Unfactored { .. }, Some(tally)) => {
            let counts = PerKind::from_fn(|kind| tally.liars[kind].into());
            bars(
                plain(&draw::summary(n, &tally)),
                counts,
                &tally.draws.into(),
                if tally.draws == 1 {
                    "random base"
                } else {
                    "random bases"
                },
                tests,
            )
        }
        _ => without_figure(
            why_no_liars(n, profile)
                .unwrap_or_else(|| format!("Exact counts need the factors of {n}, which were not found in time.")),
        ),
    }
}

fn map_job(n: &BigUint, profile: &Profile) -> Option<MapBases> {
    let Profile::Composite { factors, .. } = profile else {
        return None;
    };
    Some(MapBases {
        n: n.to_u32().filter(|&n| n <= MAX_N)?,
        primes: factors.small_primes(),
    })
}

fn map(n: &BigUint, profile: &Profile) -> Html {
    let (Some(job), Profile::Composite { liars, .. }) = (map_job(n, profile), profile) else {
        return Html::default();
    };
    let claim = format!(
        "Every ?{{base}} of {n}: {} fool Fermat’s test, and {} fool ?{{miller-rabin|Miller–Rabin}}",
        count(&liars.fermat),
        count(&liars.strong)
    );
    html! {
        <Slide {claim} class="liars-slide map">
            <SlideMap {job} />
        </Slide>
    }
}

fn comparison(n: &BigUint, profile: &Profile) -> Html {
    let claim = "Rabin proved that at most ¼ of an odd composite’s ?{base|bases} fool ?{miller-rabin|Miller–Rabin}";
    html! {
        <Slide {claim} class="liars-slide">
            <Comparison n={with_factors(n, profile)} />
        </Slide>
    }
}
