//! The map in words and in rows.

use std::fmt::Write;
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;

use crate::jobs::liars::{BaseMap, MapBases};
use crate::math::liars::BaseKind;
use crate::ui::components::Table;
use crate::ui::export::download_csv;
use crate::ui::pages::liars::kinds::short_name;
use crate::ui::text::count;

const BASES_LISTED: u32 = 12;
const ROWS_PER_PAUSE: u32 = 50_000;

pub fn summary(map: &BaseMap) -> Table {
    let mut found = [(); 5].map(|()| (0, Vec::new()));
    for base in 1..map.kinds.len() {
        let (total, first) = &mut found[usize::from(map.kinds[base])];
        *total += 1;
        if *total <= BASES_LISTED {
            first.push(base.to_string());
        }
    }
    let mut table = Table::new(&["Worst lie", "Bases", "The first of them"]);
    for (kind, (total, first)) in BaseKind::ALL.into_iter().zip(found).rev() {
        table.push([short_name(kind).into(), count(total), first.join(", ")]);
    }
    table
}

/// Up to a million rows, so it pauses now and then to let the page respond.
pub async fn download(mapped: Rc<(MapBases, BaseMap)>) {
    let (job, map) = &*mapped;
    let mut csv = String::from("a,kind\r\n");
    for base in 1..job.n {
        write!(csv, "{base},{}\r\n", short_name(map.kind(base))).expect("writing to a string cannot fail");
        if base % ROWS_PER_PAUSE == 0 {
            TimeoutFuture::new(0).await;
        }
    }
    download_csv(&format!("bases-of-{}", job.n), &csv);
}
