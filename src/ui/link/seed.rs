//! Seeds: a page that draws at random keeps its seed in the link, so that the link shows the same thing again.

use yew::prelude::*;

use super::router;
use super::state::{LinkState, link_state, use_link_state};
use crate::ui::browser;

/// The name of the parameter in [`Seeded`].
pub(super) const KEY: &str = "seed";

link_state! {
    /// The parameter that every page with a seed has.
    pub struct Seeded {
        seed: Option<u64>,
    }
}

/// The link's seed. If one is needed and the link has none, a fresh one is drawn and written into it.
#[hook]
pub fn use_seed(is_needed: bool) -> u64 {
    let given = use_link_state::<Seeded>().seed;
    let seed = *use_memo(given, |given| given.unwrap_or_else(browser::fresh_seed));
    use_effect_with(is_needed && given.is_none(), move |&is_missing| {
        // A damaged seed stays in the link, so that the notice about it does too.
        if is_missing && router::current().get(KEY).is_none() {
            Seeded::update(|state| state.seed = Some(seed));
        }
    });
    seed
}
