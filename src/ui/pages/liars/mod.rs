//! Liars: how often each test is fooled.

mod comparison;
mod counts;
mod kinds;

use yew::prelude::*;

use self::comparison::Comparison;
use super::Page;
use crate::jobs::profile::{Profile, ProfileNumber};
use crate::ui::components::{Spec, lead, use_field};
use crate::ui::link::{Param, Rule};
use crate::ui::text::{count, duration};
use crate::ui::work::{WorkStatus, use_budget, use_job};

pub const PAGE: Page = Page {
    route: "liars",
    title: "Liars",
    params: &[Param("n", Rule::Field), Param("compare", Rule::Field)],
    view: || html!(<LiarsPage />),
};

#[component]
fn LiarsPage() -> Html {
    let n = use_field(Spec::number("n", "561"));
    let budget = use_budget(2000.0, n.reading().expression.clone());
    let work = use_job(ProfileNumber::new(n.reading(), budget.ms));
    let result = work.value.as_deref().map(|(job, profile)| match profile {
        Profile::Composite { factors, liars } => counts::counts(&job.n, factors, liars),
        Profile::Unfactored { steps, .. } => html! {
            <div data-verdict="undecided">
                {lead(&format!("Exact counts need the factors of {}, and {} steps in {} did not find them.", job.n, count(steps), duration(job.budget_ms)))}
                {budget.raise_button()}
            </div>
        },
        _ => counts::no_liars(&job.n, profile).unwrap_or_default(),
    });
    html! {
        <>
            <div class="inputs">{n.view()}</div>
            <WorkStatus status={work.status.clone()} doing="Factoring" />
            <div class={work.status.class()}>{result}</div>
            <Comparison n={n.reading().clone()} />
        </>
    }
}
