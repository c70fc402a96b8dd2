//! A chart on the page: caption, picture, tooltips and its data.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use super::draw::{Drawing, draw};
use super::marks::Pixel;
use super::poster::poster;
use super::tools::FigureTools;
use super::{Mark, Plot, Point, ink};
use crate::ui::browser::{Room, rem, scale, use_room};
use crate::ui::export::Picture;
use crate::ui::link::{router, use_frame};

/// How close, in pixels, the pointer must be to pick a point.
const REACH: i32 = 18;
const NARROWEST: u32 = 260;
/// On a slide a chart is enlarged by this much, which makes its labels as large as the smallest text there.
const SLIDE_ZOOM: f64 = 1.25;
const LOWEST: u32 = 120;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub plot: Rc<Plot>,
}

struct Shown {
    drawing: Drawing,
    svg: Html,
}

#[derive(PartialEq)]
struct Picked {
    at: Pixel,
    point: Point,
}

#[component]
pub fn Figure(Props { plot }: &Props) -> Html {
    let is_presenting = use_frame().present;
    let zoom = if is_presenting { SLIDE_ZOOM } else { 1.0 };
    let (node, room) = use_room();
    let may_draw = use_later_task();
    let room = room.filter(|_| may_draw);
    let zoomed = |pixels: u32| (f64::from(pixels) / zoom) as u32;
    let width = room.map(|Room { width, .. }| zoomed(width).max(NARROWEST));
    // On a slide the chart fills the room that is left.
    let height = room
        .filter(|_| is_presenting)
        .map(|Room { height, .. }| zoomed(height).max(LOWEST));
    let shown = use_memo((plot.clone(), width, height), |(plot, width, height)| {
        let drawing = draw(plot, (*width)?, *height);
        let inks = plot.series.iter().map(|series| series.ink);
        let svg = Html::from_html_unchecked(ink::themed(&drawing.svg, inks).into());
        Some(Shown { drawing, svg })
    });
    let hovered = use_state_eq(|| None::<Picked>);

    let pick = {
        let plot = plot.clone();
        let shown = shown.clone();
        let node = node.clone();
        move |event: &MouseEvent| {
            let frame = node.cast::<Element>()?.get_bounding_client_rect();
            let within = |at: i32, start: f64| ((f64::from(at) - start) / scale() / zoom) as i32;
            let pointer = (
                within(event.client_x(), frame.left()),
                within(event.client_y(), frame.top()),
            );
            nearest(&plot, &Option::as_ref(&shown)?.drawing, pointer)
        }
    };
    let onmousemove = {
        let hover = hovered.setter();
        let pick = pick.clone();
        move |event: MouseEvent| hover.set(pick(&event))
    };
    let onmouseleave = {
        let hover = hovered.setter();
        move |_| hover.set(None)
    };
    let onclick = move |event: MouseEvent| {
        if let Some(link) = pick(&event).and_then(|picked| picked.point.link) {
            router::go(link);
        }
    };

    let is_over_link = hovered.as_ref().is_some_and(|hovered| hovered.point.link.is_some());
    let description = format!(
        "{}: {} against {}. The data follow as a table.",
        plot.title, plot.y.title, plot.x.title
    );
    let exported = plot.clone();
    let picture = Picture::plain(move || poster(&exported));
    html! {
        <figure class="chart">
            <figcaption>{&plot.title}</figcaption>
            <div
                ref={node}
                class={classes!("picture", is_over_link.then_some("over-link"))}
                style={(!is_presenting).then(|| format!("min-height: {}", rem(plot.height)))}
                role="img"
                aria-label={description}
                aria-busy={(!may_draw).then_some("true")}
                {onmousemove}
                {onmouseleave}
                {onclick}
            >
                {Option::as_ref(&shown).map(|shown| shown.svg.clone())}
                {hovered.as_ref().map(|picked| tooltip(picked, width.unwrap_or(0), zoom))}
            </div>
            <FigureTools title={plot.title.clone()} table={plot.table.clone()} {picture} />
        </figure>
    }
}

/// `false` until the task that first drew the component has ended.
///
/// Browsers compile each wasm function at its first call. Doing that for a page and for plotters in one task would
/// hold up the reader's input.
#[hook]
fn use_later_task() -> bool {
    let is_later = use_state(|| false);
    let setter = is_later.setter();
    use_effect_with((), move |()| {
        let timer = Timeout::new(0, move || setter.set(true));
        || drop(timer)
    });
    *is_later
}

fn tooltip(Picked { at: (x, y), point }: &Picked, chart_width: u32, zoom: f64) -> Html {
    let style = format!(
        "left: {}; top: {}",
        rem(f64::from(*x) * zoom),
        rem(f64::from(*y) * zoom)
    );
    let side = if *x * 2 > chart_width as i32 { "right" } else { "left" };
    html! {
        <div class={classes!("tooltip", side)} {style}>
            <span>{&point.label}</span>
        </div>
    }
}

/// The labelled point nearest the pointer, if one is within reach. Later series lie on top, and win ties.
fn nearest(plot: &Plot, drawing: &Drawing, (pointer_x, pointer_y): Pixel) -> Option<Picked> {
    let distance = |(x, y): &Pixel| (x - pointer_x).pow(2) + (y - pointer_y).pow(2);
    plot.series
        .iter()
        .zip(&drawing.pixels)
        .rev()
        .filter(|(series, _)| !matches!(series.mark, Mark::Rows(_) | Mark::Labels))
        .flat_map(|(series, pixels)| pixels.iter().zip(&series.points))
        .filter(|(at, point)| !point.label.is_empty() && distance(at) <= REACH * REACH)
        .min_by_key(|(at, _)| distance(at))
        .map(|(&at, point)| Picked {
            at,
            point: point.clone(),
        })
}
