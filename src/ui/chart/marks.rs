//! Symbols, lines and text at pixel positions.

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::ink::{Ink, Symbol};
use crate::ui::export::FONTS;
use crate::ui::text::markup;

/// (x, y), as plotters takes it.
pub type Pixel = (i32, i32);
pub type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<std::io::Error>>;

pub const FONT_SIZE: f64 = 13.0;

pub struct Canvas<'a> {
    pub area: DrawingArea<SVGBackend<'a>, Shift>,
}

pub fn font(ink: Ink) -> TextStyle<'static> {
    // plotters divides font sizes by 1.24 when it writes SVG.
    (FONTS, FONT_SIZE * 1.24).into_font().color(&ink.rgb())
}

pub fn text_width(text: &str) -> i32 {
    (markup::width(text) * FONT_SIZE) as i32
}

impl Canvas<'_> {
    pub fn text(&self, text: &str, at: Pixel, alignment: HPos) -> Drawn {
        self.area
            .draw_text(text, &font(Ink::Text).pos(Pos::new(alignment, VPos::Center)), at)
    }

    pub fn bar(&self, corners: [Pixel; 2], ink: Ink) -> Drawn {
        self.area.draw(&Rectangle::new(corners, ink.rgb().filled()))
    }

    pub fn line(&self, points: Vec<Pixel>, ink: Ink) -> Drawn {
        self.area.draw(&PathElement::new(points, ink.rgb().stroke_width(2)))
    }

    pub fn dashes(&self, points: Vec<Pixel>, ink: Ink) -> Drawn {
        let width = if matches!(ink, Ink::Text | Ink::Muted) { 1 } else { 2 };
        self.area
            .draw(&DashedPathElement::new(points, 5, 4, ink.rgb().stroke_width(width)))
    }

    pub fn ring(&self, at: Pixel, radius: i32, ink: Ink) -> Drawn {
        self.area.draw(&Circle::new(at, radius, ink.rgb()))
    }

    pub fn symbol(&self, (x, y): Pixel, radius: i32, ink: Ink) -> Drawn {
        let polygon = |points: Vec<Pixel>| self.area.draw(&Polygon::new(points, ink.rgb().filled()));
        let wide = radius + 1;
        match ink.symbol() {
            Symbol::Circle => self.area.draw(&Circle::new((x, y), radius, ink.rgb().filled())),
            Symbol::Square => self.bar([(x - radius, y - radius), (x + radius, y + radius)], ink),
            Symbol::Triangle => polygon(vec![(x, y - wide), (x + wide, y + radius), (x - wide, y + radius)]),
            Symbol::Wedge => polygon(vec![(x, y + wide), (x + wide, y - radius), (x - wide, y - radius)]),
            Symbol::Plus => self.line(
                vec![(x - wide, y), (x + wide, y), (x, y), (x, y - wide), (x, y + wide)],
                ink,
            ),
            Symbol::Diamond => polygon(vec![(x, y - wide), (x + wide, y), (x, y + wide), (x - wide, y)]),
            Symbol::Cross => self.area.draw(&Cross::new((x, y), radius, ink.rgb().stroke_width(2))),
        }
    }
}
