//! The whole test in three moves, before the first is made.

use yew::prelude::*;

use crate::ui::components::rich;
use crate::ui::pages::step::scene::Scene;

pub fn figure(Scene { run, .. }: &Scene<'_>) -> Html {
    let (n, minus_one) = (&run.n, &run.minus_one);
    let moves = [
        format!("Take {n} − 1 = {minus_one}, and divide it by 2 until it is odd."),
        format!(
            "Raise a ?{{base}} to that odd number, ?{{mod}} {n}. Then square once for each division. \
             The results are the ?{{chain}}."
        ),
        format!(
            "For a prime, the chain starts at 1 or contains {minus_one}, which we write as ?{{minus-one|−1}}. \
             If it does neither, the base is a ?{{witness}}: it proves that {n} is not prime."
        ),
    ];
    html! {
        <ol key="recipe" class="recipe">
            for words in moves {
                <li><span>{rich(&words)}</span></li>
            }
        </ol>
    }
}
