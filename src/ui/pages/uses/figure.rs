//! The curve that stands beside ECDSA's exchange.

use yew::prelude::*;

use crate::math::small_curve::{Point, SmallCurve};
use crate::ui::components::{CurvePlot, MarkedPoint, rich};

#[derive(PartialEq)]
pub struct CurveFigure {
    pub curve: SmallCurve,
    /// G, 2G, 3G, ….
    pub multiples: Vec<Point>,
    /// How many of them are joined by arrows.
    pub joined: usize,
    pub marked: Vec<MarkedPoint>,
    /// Markup.
    pub note: String,
}

impl CurveFigure {
    pub fn draw(&self) -> Html {
        let plot = CurvePlot {
            curve: self.curve,
            walk: &self.multiples,
            start_name: "G",
            joined: self.joined,
            marked: &self.marked,
        };
        html! {
            <figure>
                <figcaption>{rich(&equation(self.curve))}</figcaption>
                {plot.draw()}
                <p>{rich(&self.note)}</p>
            </figure>
        }
    }
}

fn equation(SmallCurve { modulus, a, b }: SmallCurve) -> String {
    let mut sum = String::from("x^{3}");
    match a {
        0 => {}
        1 => sum += " + x",
        _ => sum += &format!(" + {a}x"),
    }
    if b > 0 {
        sum += &format!(" + {b}");
    }
    format!("y^{{2}} ?{{congruent|≡}} {sum} (mod {modulus})")
}
