//! Tries per prime, against the prime number theorem's prediction.

use crate::math::why::bayes::prior;
use crate::ui::chart::{Axis, Ink, Mark, Plot, Point, Series};
use crate::ui::components::Table;
use crate::ui::text::{brief, count};

/// Four columns fit between two ticks of an axis that ends at `reach`.
fn column_width(reach: f64) -> usize {
    let tick_gap = Axis::from_zero("", reach, brief).ticks[1].at;
    (tick_gap / 4.0).ceil() as usize
}

pub fn plot(bits: u64, tries: &[usize]) -> Plot {
    let chance = prior(bits);
    let reach = tries.iter().map(|&tries| tries as f64).fold(4.0 / chance, f64::max);
    let width = column_width(reach);
    let mut table = Table::new(&["Tries from", "to", "Searches", "Predicted"]);
    let mut observed = Vec::new();
    let mut predicted = Vec::new();
    for before in (0..reach.ceil() as usize).step_by(width) {
        let first = before + 1;
        let last = before + width;
        let searches = tries.iter().filter(|tries| (first..=last).contains(tries)).count();
        // Each try succeeds with the same chance, so the number of tries is geometric.
        let expected = tries.len() as f64 * ((1.0 - chance).powi(before as i32) - (1.0 - chance).powi(last as i32));
        let middle = (first + last) as f64 / 2.0;
        let span = match last {
            1 => "1 try".into(),
            _ if first == last => format!("{last} tries"),
            _ => format!("{first} to {last} tries"),
        };
        observed.push(Point::at(middle, searches as f64).labelled(format!("{span}: {searches}")));
        predicted.push(Point::at(middle, expected).labelled(format!("predicted: {expected:.1}")));
        table.push([
            first.to_string(),
            last.to_string(),
            searches.to_string(),
            format!("{expected:.2}"),
        ]);
    }
    let tallest = observed
        .iter()
        .chain(&predicted)
        .map(|point| point.y)
        .fold(5.0, f64::max);
    Plot {
        title: format!("How many tries each search needed ({} finished)", count(tries.len())),
        x: Axis::from_zero("tries needed", (observed.len() * width) as f64 + 0.5, brief),
        y: Axis::from_zero("number of searches", tallest, brief),
        series: vec![
            Series::new("what happened", Ink::Grid, Mark::Columns(0.85 * width as f64), observed),
            Series::new("predicted", Ink::Text, Mark::DottedLine, predicted),
        ],
        height: 250,
        table: table.into(),
    }
}
