//! Race: what each test costs, measured in this browser.

mod heat;
mod results;

use yew::prelude::*;

use self::heat::Entries;
use super::Page;
use crate::math::Test;
use crate::ui::chart::figure;
use crate::ui::components::{Spec, lead, main_button, note, use_field};
use crate::ui::link::{Param, Rule, use_link, use_seed};
use crate::ui::work::use_work;

pub const PAGE: Page = Page {
    route: "race",
    title: "Race",
    params: &[Param("n", Rule::Field), Param("tests", Rule::Tests), Param("k", Rule::Field), Param("seed", Rule::SEED)],
    view: || html!(<RacePage />),
};

#[component]
fn RacePage() -> Html {
    let link = use_link();
    let numbers = use_field(Spec::list("n", "13,127,209,561,2027,41041,15485863,987654321"));
    let rounds = use_field(Spec::rounds("5"));
    let tests = link.get("tests").unwrap_or("fermat,miller-rabin,aks").split(',').filter_map(Test::from_name).collect();
    let entries = Entries {
        numbers: numbers.readings.clone(),
        tests,
        rounds: rounds.count() as usize,
        seed: use_seed(true),
        budget_ms: 10_000.0,
    };
    let work = use_work(entries, heat::run);
    html! {
        <>
            <div class="inputs">{numbers.view()}{rounds.view()}{main_button("Start", work.status.restart.clone())}</div>
            {work.status.view("Timing")}
            if let Some(heat) = &work.value {
                {lead(&results::summary(heat))}
                <div class="columns">{results::table(heat)}{figure(results::plot(heat))}</div>
                {note("Each time is the median of up to nine batches of runs, after a warm-up.")}
            }
        </>
    }
}
