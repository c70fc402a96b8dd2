//! Draws a plot as SVG text.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::marks::{Canvas, Drawn, Pixel, font, text_width};
use super::{Axis, Ink, Mark, Plot, Series};

const MARGIN: i32 = 8;
const LEGEND_ROW: i32 = 20;
const KEY_WIDTH: i32 = 24;
const KEY_GAP: i32 = 16;
/// Between the upright axis and its labels, as plotters leaves it.
const LABEL_GAP: i32 = 10;
const HALF_LINE: i32 = 7;
const SMALLEST_RING: i32 = 5;

pub struct Drawing {
    pub svg: String,
    /// Where each point of each series was drawn.
    pub pixels: Vec<Vec<Pixel>>,
}

/// A series' place in the legend.
struct Key<'a> {
    series: &'a Series,
    x: i32,
    y: i32,
}

/// `whole_height` includes the legend. Without it, the plot has its own height and the legend is added.
pub fn draw(plot: &Plot, width: u32, whole_height: Option<u32>) -> Drawing {
    let legend = lay_out_legend(plot, width as i32);
    let body_top = legend.last().map_or(0, |key| key.y + LEGEND_ROW);
    let size = (width, whole_height.unwrap_or(plot.height + body_top as u32));

    let mut svg = String::new();
    let paint = |canvas: Canvas<'_>| -> Drawn<Vec<Vec<Pixel>>> {
        for key in &legend {
            draw_key(&canvas, key)?;
        }
        let pixels = draw_body(&canvas, plot, width as i32, body_top)?;
        canvas.area.present()?;
        Ok(pixels)
    };
    let area = SVGBackend::with_string(&mut svg, size).into_drawing_area();
    let pixels = paint(Canvas { area }).expect("drawing into a string cannot fail");
    Drawing { svg, pixels }
}

fn lay_out_legend(plot: &Plot, width: i32) -> Vec<Key<'_>> {
    let mut keys = Vec::new();
    let mut x = MARGIN;
    let mut y = LEGEND_ROW / 2;
    for series in plot.series.iter().filter(|series| !series.name.is_empty()) {
        let length = KEY_WIDTH + text_width(&series.name);
        if x > MARGIN && x + length > width {
            x = MARGIN;
            y += LEGEND_ROW;
        }
        keys.push(Key { series, x, y });
        x += length + KEY_GAP;
    }
    keys
}

fn draw_key(canvas: &Canvas<'_>, &Key { series, x, y }: &Key<'_>) -> Drawn {
    let ink = series.ink;
    let ends = vec![(x, y), (x + 18, y)];
    let middle = (x + 9, y);
    match series.mark {
        Mark::Dots(_) => canvas.symbol(middle, 4, ink)?,
        Mark::DottedLine | Mark::Line => {
            canvas.line(ends, ink)?;
            canvas.symbol(middle, 4, ink)?;
        }
        Mark::Dashes => canvas.dashes(ends, ink)?,
        Mark::Rings => canvas.ring(middle, SMALLEST_RING, ink)?,
        Mark::Labels => {}
        Mark::Rows(_) | Mark::Columns(_) => canvas.bar([(x + 3, y - 6), (x + 15, y + 6)], ink)?,
    }
    canvas.text(&series.name, (x + KEY_WIDTH, y), HPos::Left)
}

fn widest_label(axis: &Axis) -> i32 {
    let lines = axis.ticks.iter().flat_map(|tick| tick.label.split('\n'));
    lines.map(text_width).max().unwrap_or(0)
}

fn draw_body(canvas: &Canvas<'_>, plot: &Plot, width: i32, top: i32) -> Drawn<Vec<Vec<Pixel>>> {
    let left = widest_label(&plot.y) + 34;
    let right = widest_label(&plot.x) / 2 + 4;
    let x_labels_that_fit = (width - left - right) / (widest_label(&plot.x) + 10) + 1;
    let x = plot.x.thinned(x_labels_that_fit.max(1) as usize);
    let y = plot
        .y
        .thinned((canvas.area.dim_in_pixel().1 as i32 - top).max(0) as usize / 20);
    let mut chart = ChartBuilder::on(&canvas.area)
        .margin_top(top)
        .margin_right(right)
        .x_label_area_size(42)
        .y_label_area_size(left)
        .build_cartesian_2d(x, y.clone())?;
    let mut mesh = chart.configure_mesh();
    mesh.x_desc(&plot.x.title)
        .y_desc(&plot.y.title)
        .label_style(font(Ink::Text))
        .axis_desc_style(font(Ink::Muted))
        .bold_line_style(Ink::Grid.rgb())
        .axis_style(Ink::Muted.rgb());
    if !plot.y.has_grid {
        mesh.disable_y_mesh();
    }
    mesh.draw()?;

    let to_pixel = |x: f64, y: f64| chart.backend_coord(&(x, y));
    for tick in &y.ticks {
        if let Some((upper, lower)) = tick.two_lines() {
            let (axis, middle) = to_pixel(plot.x.range.start, tick.at);
            canvas.text(upper, (axis - LABEL_GAP, middle - HALF_LINE), HPos::Right)?;
            canvas.text(lower, (axis - LABEL_GAP, middle + HALF_LINE), HPos::Right)?;
        }
    }
    plot.series
        .iter()
        .map(|series| draw_series(canvas, plot, series, to_pixel))
        .collect()
}

/// Returns where each point was drawn.
fn draw_series(
    canvas: &Canvas<'_>,
    plot: &Plot,
    series: &Series,
    to_pixel: impl Fn(f64, f64) -> Pixel,
) -> Drawn<Vec<Pixel>> {
    let ink = series.ink;
    let pixels: Vec<Pixel> = series.points.iter().map(|point| to_pixel(point.x, point.y)).collect();
    let symbols = |radius: i32| pixels.iter().try_for_each(|&at| canvas.symbol(at, radius, ink));
    match series.mark {
        Mark::Dots(radius) => symbols(radius)?,
        Mark::DottedLine => {
            canvas.line(pixels.clone(), ink)?;
            symbols(3)?;
        }
        Mark::Line => {
            canvas.line(pixels.clone(), ink)?;
            if let Some(&end) = pixels.last() {
                canvas.symbol(end, 4, ink)?;
            }
        }
        Mark::Rings => {
            let radius = ring_radius(plot);
            pixels.iter().try_for_each(|&at| canvas.ring(at, radius, ink))?;
        }
        Mark::Labels => {
            for (point, &(x, y)) in series.points.iter().zip(&pixels) {
                draw_row_label(canvas, &point.label, (x + 5, y))?;
            }
        }
        Mark::Dashes => canvas.dashes(pixels.clone(), ink)?,
        Mark::Columns(width) => {
            for (point, &(middle, top)) in series.points.iter().zip(&pixels) {
                let (edge, bottom) = to_pixel(point.x - width / 2.0, plot.y.range.start);
                canvas.bar([(edge, top), (2 * middle - edge, bottom)], ink)?;
            }
        }
        Mark::Rows(thickness) => {
            for (point, &(end, middle)) in series.points.iter().zip(&pixels) {
                let (start, edge) = to_pixel(plot.x.range.start, point.y - thickness / 2.0);
                canvas.bar([(start, edge), (end.max(start + 1), 2 * middle - edge)], ink)?;
                draw_row_label(canvas, &point.label, (end + 5, middle))?;
            }
        }
    }
    Ok(pixels)
}

/// Large enough to go round any of the plot's dots.
fn ring_radius(plot: &Plot) -> i32 {
    let round_dots = |series: &Series| match series.mark {
        Mark::Dots(radius) => radius + 2,
        _ => 0,
    };
    plot.series.iter().map(round_dots).fold(SMALLEST_RING, i32::max)
}

/// A patch of paper keeps grid lines and guides from running through the label.
fn draw_row_label(canvas: &Canvas<'_>, label: &str, (x, y): Pixel) -> Drawn {
    canvas.bar(
        [(x - 2, y - HALF_LINE), (x + text_width(label), y + HALF_LINE)],
        Ink::Paper,
    )?;
    canvas.text(label, (x, y), HPos::Left)
}
