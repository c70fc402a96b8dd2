//! Every odd composite up to N.

use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;

use super::counts::WHAT_A_LIAR_IS;
use super::euler::{EulerSwitch, use_tests};
use super::slides::CHART_HEIGHT;
use crate::jobs::liars::SurveyRange;
use crate::math::liars::survey::{Composite, Survey};
use crate::math::liars::{LiarKind, PerKind};
use crate::ui::catalogue::test_ink;
use crate::ui::chart::{Axis, Figure, Ink, Mark, Plot, Point, Series};
use crate::ui::components::{Anchor, Card, Cell, Lead, Note, Prose, Slide, Table};
use crate::ui::link::states::LiarsState;
use crate::ui::link::{Link, PageState, use_frame};
use crate::ui::text::{
    count, fooled_test, liars_name, liars_term, percent, percent_rounded_up, plain_chance, plural, superscript,
};
use crate::ui::work::{Results, use_work};

const PAUSE_MS: u32 = 20;
/// As many as fit one line under a chart.
const WORST_SHOWN: usize = 3;
const PANELS: [LiarKind; 3] = [LiarKind::Fermat, LiarKind::Strong, LiarKind::Euler];

#[derive(Clone)]
struct Surveyed {
    limit: u32,
    survey: Rc<Survey>,
    /// They arrive one at a time, so that no single drawing holds up the page.
    plots: PerKind<Option<Rc<Plot>>>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub limit: u32,
}

#[component]
pub fn RangeView(&Props { limit }: &Props) -> Html {
    let tests = use_tests();
    let work = use_work(limit, async |limit, publisher| {
        let mut surveyed = Surveyed {
            limit,
            survey: Rc::new(publisher.run(&SurveyRange { limit }, |()| {}).await?),
            plots: PerKind::default(),
        };
        for kind in PANELS {
            surveyed.plots[kind] = Some(Rc::new(plot(limit, &surveyed.survey, kind)));
            publisher.publish(surveyed.clone());
            TimeoutFuture::new(PAUSE_MS).await;
        }
        Ok(())
    });
    if use_frame().is_slide() {
        return html! {
            <Results status={work.status} doing="Counting liars">
                {work.value.as_deref().map(slide).unwrap_or_default()}
            </Results>
        };
    }
    html! {
        <Results status={work.status.clone()} doing="Counting liars">
            if let Some(Surveyed { limit, survey, plots }) = work.value.as_deref() {
                <Lead text={summary(*limit, survey)} />
                <Prose text={format!("{WHAT_A_LIAR_IS} Each point is one composite. Press one to see its bases.")} />
                <div class="panels">
                    for kind in PANELS.into_iter().filter(|kind| tests.kinds().contains(kind)) {
                        if let Some(plot) = &plots[kind] {
                            <div class="stack">
                                <Figure plot={plot.clone()} />
                                <WorstCases {kind} worst={survey.worst[kind].clone()} />
                            </div>
                        } else {
                            <div />
                        }
                    }
                </div>
                <div class="row">
                    <Note text={other_test(survey)} />
                    <EulerSwitch />
                </div>
                <Totals survey={survey.clone()} />
            }
        </Results>
    }
}

fn slide(Surveyed { limit, survey, plots }: &Surveyed) -> Html {
    let worst = PerKind::from_fn(|kind| survey.worst[kind][0]);
    let claim = format!(
        "Up to {}, as many as {} of a ?{{composite|composite’s}} ?{{base|bases}} fool Fermat’s test, \
         and at most {} fool ?{{miller-rabin|Miller–Rabin}}",
        count(limit),
        percent(worst.fermat.share(LiarKind::Fermat)),
        percent_rounded_up(worst.strong.liars.strong, worst.strong.n - 1)
    );
    html! {
        <Slide {claim} class="liars-slide">
            <div class="side-by-side">
                for kind in [LiarKind::Fermat, LiarKind::Strong] {
                    if let Some(plot) = &plots[kind] {
                        <Figure plot={Rc::new(uncluttered(plot))} />
                    }
                }
            </div>
            <Note text="Each point is one odd composite n. A ring marks a ?{carmichael|Carmichael number}." />
        </Slide>
    }
}

/// One note under both charts takes the place of their legends.
fn uncluttered(plot: &Plot) -> Plot {
    let mut plot = plot.clone();
    plot.height = CHART_HEIGHT;
    plot.x.title = "n".into();
    for series in &mut plot.series {
        series.name.clear();
    }
    plot
}

#[derive(PartialEq, Properties)]
struct TotalsProps {
    survey: Rc<Survey>,
}

#[component]
fn Totals(TotalsProps { survey }: &TotalsProps) -> Html {
    let ending = |total: usize| if total == 1 { "" } else { "s" };
    html! {
        <details class="fold">
            <summary>{"Totals, and how the points are chosen"}</summary>
            <div class="cards">
                <Total
                    name="composites"
                    value={u64::from(survey.composites)}
                    label={format!("odd composite{}", ending(survey.composites as usize))}
                    detail="all of them counted"
                />
                <Total
                    name="carmichaels"
                    value={survey.carmichaels.len() as u64}
                    label={format!("?{{carmichael|Carmichael number{}}}", ending(survey.carmichaels.len()))}
                    detail="each has a ring in the charts"
                />
                <Total
                    name="strong-liars"
                    value={survey.strong_liars}
                    label={liars_term(LiarKind::Strong)}
                    detail="for all these composites together"
                />
                <Total
                    name="at-the-bound"
                    value={u64::from(survey.at_the_bound)}
                    label={format!("composite{} at the limit", ending(survey.at_the_bound as usize))}
                    detail="at least ¼ of their ?{coprime} bases are strong liars"
                />
            </div>
            <Note text="Where many points are close together, only the highest is drawn." />
        </details>
    }
}

fn summary(limit: u32, survey: &Survey) -> String {
    let worst = PerKind::from_fn(|kind| survey.worst[kind][0]);
    format!(
        "Of the odd ?{{composite|composites}} up to {}, the worst for ?{{fermat-test|Fermat’s test}} is {}: \
         *{{{}}} of its ?{{base|bases}} are liars. The worst for ?{{miller-rabin|Miller–Rabin}} is {}, with *{{{}}}.",
        count(limit),
        worst.fermat.n,
        percent(worst.fermat.share(LiarKind::Fermat)),
        worst.strong.n,
        percent(worst.strong.share(LiarKind::Strong))
    )
}

fn other_test(survey: &Survey) -> String {
    let worst = survey.worst.euler[0];
    format!(
        "?{{euler-liar|Euler liars}} fool a third test, Solovay–Strassen. The worst for it is {}, with {}.",
        worst.n,
        percent(worst.share(LiarKind::Euler))
    )
}

#[derive(PartialEq, Properties)]
struct TotalProps {
    /// As in `data-total`.
    name: &'static str,
    value: u64,
    label: AttrValue,
    detail: &'static str,
}

#[component]
fn Total(props: &TotalProps) -> Html {
    html! {
        <Card
            figure={count(props.value)}
            label={&props.label}
            detail={props.detail}
            data={vec![("data-total", props.name.into()), ("data-value", props.value.to_string())]}
        />
    }
}

#[derive(PartialEq, Properties)]
struct WorstProps {
    kind: LiarKind,
    worst: Vec<Composite>,
}

#[component]
fn WorstCases(WorstProps { kind, worst }: &WorstProps) -> Html {
    html! {
        <div class="row worst">
            <span class="note">{"Highest:"}</span>
            for composite in worst.iter().take(WORST_SHOWN) {
                <Anchor
                    class="chip"
                    label={format!("*{{{}}} {}", composite.n, percent(composite.share(*kind)))}
                    to={link(composite)}
                />
            }
        </div>
    }
}

fn link(composite: &Composite) -> Link {
    LiarsState::of(composite.n).link()
}

fn plot(limit: u32, survey: &Survey, kind: LiarKind) -> Plot {
    let mut drawn = survey.thinned[kind].clone();
    drawn.retain(|composite| !composite.is_carmichael());
    drawn.extend(&survey.carmichaels);
    drawn.sort_by_cached_key(|composite| composite.n as usize);

    let dots = drawn.iter().map(|composite| point(composite, kind));
    let rings = survey.carmichaels.iter().map(|composite| point(composite, kind));
    let (line_name, line) = match kind {
        LiarKind::Euler => ("½: Solovay–Strassen’s limit", 0.5),
        LiarKind::Fermat | LiarKind::Strong => ("¼: Miller–Rabin’s limit", 0.25),
    };
    let start = 0.8;
    let end = f64::from(limit).log10() + 0.15;
    let ticks = (1..=end as i64).map(|exponent| (exponent as f64, format!("10{}", superscript(exponent))));
    Plot {
        title: format!("Bases that fool {}", fooled_test(kind)),
        x: Axis::new("n (each mark is 10 times the last)", start..end, ticks),
        y: Axis::quarters("share of the bases", 1.03),
        series: vec![
            Series::new(liars_name(kind), test_ink(kind.test()), Mark::Dots(2), dots),
            Series::new("Carmichael number", Ink::Text, Mark::Rings, rings),
            Series::guide(line_name, Ink::Text, (start, line), (end, line)),
        ],
        height: 280,
        table: table(&drawn, kind).into(),
    }
}

fn point(composite: &Composite, kind: LiarKind) -> Point {
    let share = composite.share(kind);
    let liars = plural(composite.liars[kind], "liar");
    Point::at(f64::from(composite.n).log10(), share)
        .labelled(format!("{}: {liars}, {}", composite.n, percent(share)))
        .linked(link(composite))
}

fn table(drawn: &[Composite], kind: LiarKind) -> Table {
    let mut table = Table::new(&["n", liars_name(kind), "Share of the bases", "Carmichael"]);
    for composite in drawn {
        table.rows.push(vec![
            Cell::linked(composite.n, link(composite)),
            Cell::new(composite.liars[kind]),
            Cell::new(plain_chance(composite.share(kind).log10())),
            Cell::new(if composite.is_carmichael() { "yes" } else { "no" }),
        ]);
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Unwatched;
    use crate::math::liars::survey::survey;
    use crate::ui::text::markup::plain;

    #[test]
    fn the_worst_composite_is_the_worst_by_trying_every_base() {
        let mut worst = 0;
        let mut worst_share = 0.0;
        for n in (9..=301u32).step_by(2) {
            let power = |base: u32| (1..n).fold(1, |power, _| power * base % n);
            let is_composite = (3..n).any(|divisor| n.is_multiple_of(divisor));
            let share = (1..n).filter(|&base| power(base) == 1).count() as f64 / f64::from(n - 1);
            if is_composite && share > worst_share {
                worst = n;
                worst_share = share;
            }
            let sentence = plain(&summary(n, &survey(n, &mut Unwatched).unwrap()));
            let finding = format!("is {worst}: {:.1}% of its bases", 100.0 * worst_share);
            assert!(sentence.contains(&finding), "{sentence}");
            // By Rabin's theorem, nothing is worse than the 2 liars among the 8 bases of 9.
            assert!(sentence.ends_with("is 9, with 25.0%."), "{sentence}");
        }
    }
}
