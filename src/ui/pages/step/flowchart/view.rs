//! Draws a flowchart as SVG, with the path taken through it.

use yew::prelude::*;

use super::drawing::{Drawing, Edge, Outline, Walk};
use super::layout::{Direction, FONT_SIZE, Frame, Layout, POINT, Point, Route};
use crate::ui::browser::use_width;
use crate::ui::components::inert;
use crate::ui::link::use_frame;
use crate::ui::scroll::centre_within;
use crate::ui::text::markup;

/// Below this width in pixels a horizontal chart would be too small to read.
const NARROW: u32 = 840;
/// An embed is too short for vertical charts, so it accepts smaller text.
const NARROW_IN_EMBED: u32 = 620;
const WIDEST: f64 = 1240.0;
const CALLOUT_HEIGHT: f64 = 19.0;

/// How the last shape of the walk is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Emphasis {
    Active,
    /// During a call to the other chart.
    Waiting,
    Idle,
}

#[derive(Clone, PartialEq)]
pub struct Callout {
    pub shape: usize,
    /// Markup.
    pub text: String,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The value of `data-flowchart`.
    pub name: &'static str,
    /// Markup.
    pub title: AttrValue,
    pub step: usize,
    pub drawing: Drawing,
    pub walk: Walk,
    pub callouts: Vec<Callout>,
    pub emphasis: Emphasis,
}

#[component]
pub fn FlowchartView(props: &Props) -> Html {
    let (node, width) = use_width();
    let frame = use_frame();
    let narrow = if frame.embed { NARROW_IN_EMBED } else { NARROW };
    // A slide's chart goes down the side, and its size follows the text's.
    let width = if frame.present { Some(0) } else { width };
    use_effect_with(
        (node.clone(), width, props.step, props.emphasis),
        |(node, .., emphasis)| {
            let panel = node
                .cast::<web_sys::Element>()
                .and_then(|chart| chart.closest(".algorithm").ok().flatten());
            if let Some(panel) = panel.filter(|_| *emphasis == Emphasis::Active) {
                centre_within(&panel, ".node.active");
            }
        },
    );
    html! {
        <figure class="flowchart">
            <figcaption translate="no">{inert(&props.title)}</figcaption>
            <div ref={node}>{width.map(|width| chart(props, width, narrow))}</div>
        </figure>
    }
}

fn chart(props: &Props, width: u32, narrow: u32) -> Html {
    let Props {
        drawing,
        walk,
        emphasis,
        ..
    } = props;
    let direction = if width < narrow {
        Direction::Down
    } else {
        Direction::Across
    };
    let layout = Layout::new(drawing, direction, f64::from(width).min(WIDEST));
    let (width, height) = layout.size;

    // Where edges overlap, the ones taken must be on top.
    let is_recent = |edge: usize| *emphasis == Emphasis::Active && walk.recent_edges.contains(&edge);
    let mut edges: Vec<usize> = (0..drawing.edges.len()).collect();
    edges.sort_by_cached_key(|&edge| usize::from(walk.taken[edge]) + usize::from(is_recent(edge)));
    let edge = |edge: usize| {
        let class = classes!(
            "edge",
            walk.taken[edge].then_some("taken"),
            is_recent(edge).then_some("last")
        );
        arrow(&layout.routes[edge], drawing.edges[edge].label, class)
    };
    html! {
        <svg
            data-flowchart={props.name}
            class={classes!((direction == Direction::Down).then_some("vertical"))}
            style={format!("--ems-wide: {:.2}", width / FONT_SIZE)}
            role="img"
            aria-label={describe(props)}
            viewBox={format!("0 0 {width:.0} {height:.0}")}
        >
            <g>{for edges.into_iter().map(edge)}</g>
            <g>{for (0..drawing.shapes.len()).map(|index| shape(props, index, layout.frames[index]))}</g>
            <g>{for props.callouts.iter().map(|words| callout(words, drawing, &layout, direction))}</g>
            <g>{marker(props, &layout)}</g>
        </svg>
    }
}

fn shape(
    Props {
        drawing,
        walk,
        emphasis,
        ..
    }: &Props,
    index: usize,
    frame: Frame,
) -> Html {
    let emphasis = match emphasis {
        Emphasis::Active if walk.last_shape == Some(index) => Some("active"),
        Emphasis::Waiting if walk.last_shape == Some(index) => Some("waiting"),
        _ => None,
    };
    let shape = &drawing.shapes[index];
    let (x, y) = frame.centre;
    html! {
        <g
            class={classes!("node", emphasis, walk.visited[index].then_some("visited"))}
            aria-current={emphasis.map(|_| "step")}
        >
            <path d={outline(shape.outline, frame)} />
            {text(markup::svg(&shape.label, FONT_SIZE), (x, y + 5.0), "middle")}
        </g>
    }
}

/// It stands just above its question, clear of the arrow that comes in.
fn callout(Callout { shape, text: words }: &Callout, drawing: &Drawing, layout: &Layout, direction: Direction) -> Html {
    let Frame {
        centre: (x, y),
        half: (_, half_height),
    } = layout.frames[*shape];
    let width = markup::width(words) * FONT_SIZE + 14.0;
    let touches = |(edge, route): (&Edge, &Route)| route.points.len() > 2 && (edge.from == *shape || edge.to == *shape);
    let is_on_a_loop = drawing.edges.iter().zip(&layout.routes).any(touches);
    let left = match direction {
        Direction::Down => (x - 9.0 - width).max(6.0),
        Direction::Across if !is_on_a_loop => x - width / 2.0,
        Direction::Across if x + 9.0 + width < layout.size.0 => x + 9.0,
        // Beyond the label of the loop's arrow.
        Direction::Across => x - 36.0 - width,
    };
    let top = y - half_height - CALLOUT_HEIGHT - 1.5;
    html! {
        <g class="callout">
            <rect
                x={format!("{left:.1}")}
                y={format!("{top:.1}")}
                width={format!("{width:.1}")}
                height={CALLOUT_HEIGHT.to_string()}
                rx="5"
            />
            {text(markup::svg(words, FONT_SIZE), (left + width / 2.0, top + 14.5), "middle")}
        </g>
    }
}

/// A dot that runs along the arrows just taken, and rests where the last one ends.
fn marker(
    Props {
        walk, step, emphasis, ..
    }: &Props,
    layout: &Layout,
) -> Option<Html> {
    let track: Vec<Point> = walk
        .recent_edges
        .iter()
        .flat_map(|&edge| layout.routes[edge].points.clone())
        .collect();
    let &(end_x, end_y) = track.last().filter(|_| *emphasis != Emphasis::Idle)?;
    // Measured from the end, so that the dot is in the right place wherever it cannot move.
    let from_end: Vec<Point> = track.iter().map(|(x, y)| (x - end_x, y - end_y)).collect();
    let motion = format!(
        "offset-path: path('M{}'); --edges: {}",
        points(&from_end),
        walk.recent_edges.len()
    );
    Some(html! {
        <g key={*step} transform={format!("translate({end_x:.1} {end_y:.1})")}>
            <circle class="marker" r="5" style={motion} />
        </g>
    })
}

fn text(content: Html, (x, y): Point, anchor: &'static str) -> Html {
    html!(<text x={format!("{x:.1}")} y={format!("{y:.1}")} text-anchor={anchor}>{content}</text>)
}

fn arrow(route: &Route, label: &'static str, class: Classes) -> Html {
    const HEAD_LENGTH: f64 = 9.0;
    const HEAD_HALF_WIDTH: f64 = 4.5;
    let [.., (before_x, before_y), (tip_x, tip_y)] = route.points[..] else {
        unreachable!("a route has two ends")
    };
    let length = (tip_x - before_x).hypot(tip_y - before_y);
    let along_x = (tip_x - before_x) / length;
    let along_y = (tip_y - before_y) / length;
    let base_x = tip_x - HEAD_LENGTH * along_x;
    let base_y = tip_y - HEAD_LENGTH * along_y;
    let mut shaft = route.points.clone();
    shaft.pop();
    shaft.push((base_x, base_y));
    let head = [
        (tip_x, tip_y),
        (base_x - HEAD_HALF_WIDTH * along_y, base_y + HEAD_HALF_WIDTH * along_x),
        (base_x + HEAD_HALF_WIDTH * along_y, base_y - HEAD_HALF_WIDTH * along_x),
    ];
    html! {
        <g {class}>
            <polyline points={points(&shaft)} />
            <polygon points={points(&head)} />
            {text(label.into(), route.label_at, route.label_anchor)}
        </g>
    }
}

fn points(points: &[Point]) -> String {
    points.iter().map(|(x, y)| format!("{x:.1},{y:.1} ")).collect()
}

fn outline(
    outline: Outline,
    Frame {
        centre: (x, y),
        half: (across, down),
    }: Frame,
) -> String {
    let left = x - across;
    let right = x + across;
    let top = y - down;
    let bottom = y + down;
    if outline == Outline::Decision {
        let corners = [
            (left, y),
            (left + POINT, top),
            (right - POINT, top),
            (right, y),
            (right - POINT, bottom),
            (left + POINT, bottom),
        ];
        return format!("M{}Z", points(&corners));
    }
    let radius = if outline == Outline::Terminal { down } else { 5.0 };
    let corner = |x: f64, y: f64| format!("A{radius},{radius} 0 0 1 {x:.1},{y:.1}");
    [
        format!("M{:.1},{top}H{:.1}", left + radius, right - radius) + &corner(right, top + radius),
        format!("V{}", bottom - radius) + &corner(right - radius, bottom),
        format!("H{:.1}", left + radius) + &corner(left, bottom - radius),
        format!("V{}", top + radius) + &corner(left + radius, top) + "Z",
    ]
    .concat()
}

/// The chart in words: where the run stands, then each numbered node and where it leads.
fn describe(
    Props {
        title,
        drawing,
        walk,
        emphasis,
        ..
    }: &Props,
) -> String {
    let mut words = format!("Flowchart of {}.", markup::plain(title));
    if let Some(active) = walk.last_shape.filter(|_| *emphasis != Emphasis::Idle) {
        words += &format!(" Now at node {}.", active + 1);
    }
    for (index, shape) in drawing.shapes.iter().enumerate() {
        words += &format!(" Node {}: {}", index + 1, markup::plain(&shape.label));
        for edge in drawing.edges.iter().filter(|edge| edge.from == index) {
            let way = if edge.label.is_empty() { "go" } else { edge.label };
            words += &format!("; {way} to {}", edge.to + 1);
        }
        words.push('.');
    }
    words
}
