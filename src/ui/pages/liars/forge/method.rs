//! How this composite was built, in its own numbers. docs/reference.md has the whole method.

use yew::prelude::*;

use crate::jobs::forge::Forged;
use crate::math::BigUint;
use crate::math::arithmetic::remainder;
use crate::math::forge::{Forgery, Recipe};
use crate::ui::components::{Fold, Note, Scroller, rich};
use crate::ui::text::{listed_briefly, plural};

const MOST_PRIMES_SHOWN: usize = 4;

pub fn method(Forged { recipe, forgery, .. }: &Forged) -> Html {
    html! {
        <Fold title="How it was built">
            <ol class="prose method">
                <li>{rich(&first_factor(recipe, forgery))}</li>
                <li>
                    {rich(&other_factors(recipe))}
                    {remainders(recipe, forgery)}
                </li>
                <li>{rich(&search(forgery))}</li>
                <li>
                    {rich("*{Multiply them.} n = p_{1} × p_{2} × p_{3}. The three primes have the same remainders, \
                        so each given base has the same ?{chain} for all three. That is why it passes.")}
                </li>
            </ol>
            <Note text={left_out(recipe)} />
        </Fold>
    }
}

fn first_factor(recipe: &Recipe, forgery: &Forgery) -> String {
    let first = &forgery.factors[0];
    let choice = format!(
        "*{{Choose p_{{1}}.}} Here it is {first}. Divided by 8, it leaves {}.",
        remainder(first, 8)
    );
    let primes: Vec<_> = recipe.base_primes.iter().map(ToString::to_string).collect();
    match &primes[..] {
        [] => choice,
        [only] => format!("{choice} Divided by {only}, a ?{{prime}} ?{{factor}} of a given base, it leaves 1."),
        _ => format!(
            "{choice} Divided by each of {}, it leaves 1. Those are ?{{prime}} ?{{factor|factors}} of the given bases.",
            listed_briefly(primes, MOST_PRIMES_SHOWN)
        ),
    }
}

fn formulas(recipe: &Recipe) -> String {
    let [smaller, larger] = recipe.multipliers;
    format!("p_{{2}} = {smaller} × (p_{{1}} − 1) + 1 and p_{{3}} = {larger} × (p_{{1}} − 1) + 1")
}

fn other_factors(recipe: &Recipe) -> String {
    format!(
        "*{{Make two more numbers from it:}} {}. They leave the same remainders as p_{{1}}.",
        formulas(recipe)
    )
}

/// For a slide.
pub fn in_brief(recipe: &Recipe) -> String {
    format!(
        "Take {}. Try one p_{{1}} after another, until all three are prime.",
        formulas(recipe)
    )
}

pub fn remainders(recipe: &Recipe, forgery: &Forgery) -> Html {
    let eight = BigUint::from(8u8);
    let primes = recipe.base_primes.iter().take(MOST_PRIMES_SHOWN);
    let divisors: Vec<_> = [&eight].into_iter().chain(primes).collect();
    html! {
        <Scroller name="The remainders of the three factors">
            <table class="small-grid" translate="no">
                <thead>
                    <tr>
                        <td />
                        for divisor in &divisors {
                            <th>{format!("mod {divisor}")}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for (number, factor) in (1..).zip(&forgery.factors) {
                        <tr>
                            <th scope="row">{rich(&format!("p_{{{number}}}"))}</th>
                            for &divisor in &divisors {
                                <td>{(factor % divisor).to_string()}</td>
                            }
                        </tr>
                    }
                </tbody>
            </table>
        </Scroller>
    }
}

fn search(forgery: &Forgery) -> String {
    let primality = if forgery.factorisation().are_proved() {
        "prime"
    } else {
        "?{probably-prime|probably prime}"
    };
    format!(
        "*{{Test all three.}} If one is not prime, start again with a larger p_{{1}}. After {}, all three were \
         {primality}.",
        plural(forgery.place - forgery.start + 1, "attempt")
    )
}

fn left_out(recipe: &Recipe) -> String {
    let [smaller, larger] = recipe.multipliers;
    format!(
        "For further study: p_{{1}} must also leave {} when divided by {smaller}, and {} when divided by {larger}. \
         That makes n a ?{{carmichael|Carmichael number}}. Step 4 uses a theorem called quadratic reciprocity. \
         François Arnault published the method in 1995.",
        remainder(&recipe.first, smaller),
        remainder(&recipe.first, larger)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Unwatched;
    use crate::ui::text::markup::plain;

    #[test]
    fn each_step_is_true_of_the_factors() {
        let cases: [(&[u64], &[u128], &str); 4] = [
            (&[2, 49], &[], ""),
            (&[12], &[3], "Divided by 3,"),
            (&[2, 7, 61], &[7, 61], "each of 7 and 61,"),
            (&[45, 6], &[3, 5], "each of 3 and 5,"),
        ];
        for (seed, (bases, primes, named)) in (1..).zip(cases) {
            let recipe = Recipe::for_bases(bases, &mut Unwatched).unwrap();
            let forgery = Forgery::search(&recipe, seed, &mut Unwatched).unwrap();
            let factors = forgery.factors.each_ref().map(|factor| u128::try_from(factor).unwrap());
            let [first, second, third] = factors;
            for factor in factors {
                assert!(factor % 8 == first % 8 && primes.iter().all(|prime| factor % prime == 1));
            }
            let sentence = plain(&first_factor(&recipe, &forgery));
            assert!(sentence.contains(&format!("{first}. Divided by 8, it leaves {}.", first % 8)));
            assert!(sentence.contains(named), "{sentence}");
            assert_eq!(sentence.contains("leaves 1"), !primes.is_empty());
            for factor in [second, third] {
                let multiplier = (factor - 1) / (first - 1);
                assert_eq!(multiplier * (first - 1) + 1, factor);
                assert!(other_factors(&recipe).contains(&format!("= {multiplier} ×")));
                assert!(left_out(&recipe).contains(&format!(" {} when divided by {multiplier}", first % multiplier)));
            }
        }
    }
}
