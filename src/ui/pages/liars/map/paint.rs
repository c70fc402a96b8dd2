//! Painting the part of the map that is in view.

use std::f64::consts::TAU;
use std::ops::Range;

use wasm_bindgen::Clamped;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::grid::{Grid, Place};
use crate::jobs::liars::BaseMap;
use crate::math::liars::BaseKind;
use crate::ui::browser;
use crate::ui::pages::liars::euler::Tests;
use crate::ui::pages::liars::kinds::colour;

/// A pixel's shade is its kind's place in [`BaseKind::ALL`], or this where there is no base.
const PAPER: u8 = BaseKind::ALL.len() as u8;

type Rgba = [u8; 4];

/// The canvas, in device pixels.
struct Raster {
    width: usize,
    height: usize,
    /// Device pixels to a CSS pixel.
    density: f64,
}

/// Paints what shows when the map is scrolled to `origin`.
pub fn paint(canvas: &HtmlCanvasElement, map: &BaseMap, grid: &Grid, tests: Tests, origin: Place) {
    let density = browser::window().device_pixel_ratio().clamp(1.0, 2.0);
    let in_pixels = |length: f64| ((length * density).ceil() as usize).max(1);
    let raster = Raster {
        width: in_pixels(grid.view().width),
        height: in_pixels(grid.view().height),
        density,
    };
    let pen = browser::blank_canvas(canvas, raster.width as u32, raster.height as u32);
    if grid.has_shapes() {
        pen.scale(density, density).ok();
        paint_shapes(&pen, map, grid, tests, origin);
    } else {
        let pixels = coloured(&shades(map, grid, origin, &raster), tests);
        ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), raster.width as u32)
            .and_then(|image| pen.put_image_data(&image, 0.0, 0.0))
            .ok();
    }
}

fn css_colour(name: &str) -> String {
    browser::root_style(&format!("--{name}"))
}

fn paint_shapes(pen: &CanvasRenderingContext2d, map: &BaseMap, grid: &Grid, tests: Tests, origin: Place) {
    pen.set_fill_style_str(&css_colour("paper"));
    pen.fill_rect(0.0, 0.0, grid.view().width + 1.0, grid.view().height + 1.0);
    let columns = grid.visible_columns(origin);
    let bases: Vec<u32> = grid
        .visible_rows(origin)
        .flat_map(|row| columns.clone().map(move |column| row * grid.columns + column))
        .filter(|&base| grid.has(base))
        .collect();
    let margin = grid.cell * 0.07;
    let side = grid.cell * 0.86;
    for kind in BaseKind::ALL {
        pen.set_fill_style_str(&css_colour(colour(kind)));
        for &base in bases.iter().filter(|&&base| tests.shown_as(map.kind(base)) == kind) {
            let corner = grid.corner(base);
            let x = corner.x - origin.x + margin;
            let y = corner.y - origin.y + margin;
            fill_shape(pen, kind, x, y, side);
        }
    }
}

fn fill_shape(pen: &CanvasRenderingContext2d, kind: BaseKind, x: f64, y: f64, side: f64) {
    let half = side / 2.0;
    pen.begin_path();
    match kind {
        BaseKind::Witness | BaseKind::EulerLiar => pen.rect(x, y, side, side),
        BaseKind::SharesFactor => pen.rect(x + side * 0.35, y, side * 0.3, side),
        BaseKind::StrongLiar => pen.arc(x + half, y + half, half, 0.0, TAU).unwrap_or_default(),
        BaseKind::FermatLiar => {
            pen.line_to(x + half, y);
            pen.line_to(x + side, y + side);
            pen.line_to(x, y + side);
        }
    }
    pen.fill();
}

/// Where bases share a pixel, one of them shows, which keeps the proportions true. A strong liar is never hidden.
fn shades(map: &BaseMap, grid: &Grid, origin: Place, raster: &Raster) -> Vec<u8> {
    // The pixels that a column or row covers: at least one, and none past `limit`.
    let span = |index: u32, scrolled: f64, limit: usize| {
        let edge = |index: u32| ((f64::from(index) * grid.cell - scrolled) * raster.density) as usize;
        let start = edge(index).min(limit - 1);
        start..edge(index + 1).clamp(start + 1, limit)
    };
    let width = raster.width;
    let columns = grid.visible_columns(origin);
    let spans: Vec<_> = columns.clone().map(|column| span(column, origin.x, width)).collect();
    let mut shades = vec![PAPER; width * raster.height];
    for row in grid.visible_rows(origin) {
        let lines = span(row, origin.y, raster.height);
        let first_base = (row * grid.columns + columns.start) as usize;
        // The first place belongs to 0, which is not a base.
        let skipped = usize::from(first_base == 0);
        let kinds = map.kinds.get(first_base + skipped..).unwrap_or_default();
        let spans = spans.get(skipped..).unwrap_or_default();
        for line in shades[lines.start * width..lines.end * width].chunks_mut(width) {
            shade_line(line, spans, kinds);
        }
    }
    shades
}

/// It runs for a million bases at each redraw, and a page built for size would not inline iterators here.
fn shade_line(line: &mut [u8], spans: &[Range<usize>], kinds: &[u8]) {
    let mut column = 0;
    while column < spans.len() && column < kinds.len() {
        let mut x = spans[column].start;
        while x < spans[column].end {
            if line[x] != BaseKind::StrongLiar as u8 {
                line[x] = kinds[column];
            }
            x += 1;
        }
        column += 1;
    }
}

fn coloured(shades: &[u8], tests: Tests) -> Vec<Rgba> {
    let names = BaseKind::ALL
        .map(|kind| colour(tests.shown_as(kind)))
        .into_iter()
        .chain(["paper"]);
    let palette: Vec<Rgba> = names.map(rgba).collect();
    shades.iter().map(|&shade| palette[usize::from(shade)]).collect()
}

fn rgba(name: &str) -> Rgba {
    let rgb = u32::from_str_radix(css_colour(name).trim_start_matches('#'), 16).unwrap_or(0);
    (rgb << 8 | 0xff).to_be_bytes()
}

#[cfg(test)]
mod tests {
    use super::super::grid::Size;
    use super::*;

    #[test]
    fn only_the_bases_from_1_to_n_minus_1_are_shaded() {
        let shade = BaseKind::SharesFactor as u8;
        let map = BaseMap {
            kinds: vec![shade; 9],
            width: 5,
        };
        let grid = Grid::filling(
            9,
            5,
            Size {
                width: 5.0,
                height: 2.0,
            },
        );
        let raster = Raster {
            width: 5,
            height: 2,
            density: 1.0,
        };
        let mut expected = [shade; 10];
        expected[0] = PAPER;
        expected[9] = PAPER;
        assert_eq!(shades(&map, &grid, Place { x: 0.0, y: 0.0 }, &raster), expected);
    }
}
