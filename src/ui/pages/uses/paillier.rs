//! Paillier: votes are counted without opening any ballot.

use std::rc::Rc;

use num_traits::One;
use yew::prelude::*;

use super::screen::{Screen, Story, described, factored, joined, use_modulus, use_number};
use crate::math::uses::factoring::Factoring;
use crate::math::uses::paillier::{Fault, Key, Tally};
use crate::ui::components::{Actor, Button, Exchange, ExchangeStep, Spec};
use crate::ui::link::states::{System, UsesState};
use crate::ui::link::{LinkState, use_link_state};
use crate::ui::text::plural;

const MOST: u64 = 999;
const MOST_VOTES: usize = 6;

const INTRODUCTION: &str = "Paillier’s system counts votes without opening any ballot.";

const EXPLANATION: &[&str] = &[
    "Multiplying powers adds their exponents. So the product C of the ballots is one ballot that holds the sum of \
     the votes. The random r is there so that two equal votes need not give equal ballots.",
    "If p and q are prime, raising C to the power λ (lambda) turns every r^{N} into 1. This follows from \
     ?{fermat-theorem|Fermat’s little theorem}. What is left is 1 + sum × λ × N, ?{mod} N^{2}. With a composite, \
     some r^{N} may not turn into 1, and then the count can fail.",
    "The official could open a single ballot in the same way. So a real election shares the private key among \
     several officials, and each voter proves that the vote is 0 or 1.",
];

#[component]
pub fn PaillierScreen() -> Html {
    let seed = use_link_state::<UsesState>().seed;
    let modulus = use_modulus(
        Spec::number("p", "17").within(3, MOST),
        Spec::number("impostor", "35").within(3, MOST),
    );
    let q = use_number(Spec::number("q", "19").within(3, MOST), |state| &mut state.q);
    let votes = use_number(Spec::list("votes", "1,0,1,1,0").within(0, 1), |state| &mut state.votes);
    let story = modulus.value().and_then(|p| {
        let election = Election {
            p,
            q: q.count(),
            votes: votes.readings.iter().map(|vote| vote.value.is_one().into()).collect(),
            seed,
        };
        tell(&election, modulus.is_composite).map(Rc::new)
    });
    let on_press = UsesState::setter(|state, ()| state.seed = state.seed.wrapping_add(1));
    html! {
        <Screen system={System::Paillier} introduction={INTRODUCTION} explanation={EXPLANATION} {story}>
            {modulus.field()}
            {described("Prime", &q)}
            {described("Yes (1) or no (0)", &votes)}
            <Button label="New random numbers" {on_press} />
        </Screen>
    }
}

struct Election {
    p: u64,
    q: u64,
    votes: Vec<u64>,
    seed: u64,
}

fn tell(election: &Election, is_composite: bool) -> Result<Story, String> {
    let Election { p, q, votes, seed } = election;
    let key = make_key(election)?;
    let Key { modulus, lambda, .. } = key;
    let square = key.square();
    let blinds = key.draw_blinds(votes.len(), *seed);
    let tally = key.tally(votes, &blinds);
    let Tally { ballots, product, .. } = &tally;
    let yes_votes: u64 = votes.iter().sum();

    let mut voting =
        Actor::Left.step("A voter hides the vote v with a random r. The ballot is (1 + N)^{v} × r^{N} ?{mod} N^{2}.");
    for ((vote, blind), ballot) in votes.iter().zip(&blinds).zip(ballots) {
        voting = voting.showing(format!("v = {vote}, r = {blind} → *{{{ballot}}}"));
    }
    let steps = vec![
        Actor::Right
            .step("The official keeps p, q and ?{lambda|λ} secret.")
            .showing(format!("N = {p} × {q} = *{{{modulus}}}"))
            .showing(format!("λ = ?{{lcm}}({}, {}) = {lambda}", p - 1, q - 1))
            .sending(format!("N = {modulus}")),
        voting,
        Actor::Between
            .step(format!("Anyone multiplies the ballots, mod N^{{2}} = {square}."))
            .showing(format!("{} → *{{{product}}}", written_product(ballots)))
            .sending(format!("C = {product}")),
        opening(&key, &tally).failing_if(tally.total != Some(yes_votes)),
        Actor::Listener.step("Eve listens, and sees N, every ballot and C. She is not sent any v, any r, or λ."),
    ];
    let exchange = Exchange {
        claim: claim(election, &key, tally.total, is_composite),
        left: "The voters",
        right: "The official",
        steps,
        warning: None,
    };
    Ok(Story {
        exchange,
        figure: None,
        result: tally.total.map_or("none".into(), |total| total.to_string()),
    })
}

fn written_product(ballots: &[u64]) -> String {
    match ballots {
        [first, _, .., last] => format!("{first} × … × {last}"),
        _ => joined(ballots, " × "),
    }
}

fn opening(key: &Key, tally: &Tally) -> ExchangeStep {
    let Key { modulus, lambda, .. } = key;
    let Tally { product, opened, .. } = tally;
    let less_one = opened - 1;
    let step = Actor::Right
        .step("The official takes C^{λ}, subtracts 1, and ?{inverse|divides} by N and by λ.")
        .showing(format!("{product}^{{{lambda}}} mod {} = {opened}", key.square()));
    match tally.total {
        Some(total) => {
            let quotient = less_one / modulus;
            step.showing(format!("{less_one} = {quotient} × {modulus}"))
                .showing(format!("{quotient} / {lambda} mod {modulus} = *{{{total}}}"))
        }
        None => step.showing(format!("{less_one} is *{{not a multiple}} of {modulus}")),
    }
}

fn claim(Election { p, votes, .. }: &Election, key: &Key, total: Option<u64>, is_composite: bool) -> String {
    let yes_votes: u64 = votes.iter().sum();
    let Some(total) = total else {
        return format!(
            "With p = {}, *{{the count fails}}: the official gets no total.",
            factored(*p)
        );
    };
    let counted = plural(total, "yes vote");
    if total != yes_votes {
        format!(
            "With p = {}, *{{the count is wrong}}: the official finds {counted} in place of {yes_votes}.",
            factored(*p)
        )
    } else if !is_composite {
        format!(
            "The official finds *{{{counted}}} out of {}, and ?{{encrypt|decrypts}} only the product of the ballots.",
            votes.len()
        )
    } else if key.always_works() {
        format!(
            "p = {}, but the count is right: *{{{counted}}}. With this p and q it is always right.",
            factored(*p)
        )
    } else {
        format!(
            "p = {}, but this time the count is right: *{{{counted}}}. Other random numbers can make it fail.",
            factored(*p)
        )
    }
}

fn make_key(&Election { p, q, ref votes, .. }: &Election) -> Result<Key, String> {
    if votes.len() > MOST_VOTES {
        return Err(format!(
            "There is room for {MOST_VOTES} votes, and you gave {}.",
            votes.len()
        ));
    }
    if !Factoring::of(q).is_prime() {
        return Err(format!("q must be ?{{prime}}, but {}.", factored(q)));
    }
    Key::new(p, q).map_err(|fault| match fault {
        Fault::EqualPrimes => "p and q must differ. Anyone could find p from N by taking a square root.".into(),
        Fault::LambdaSharesFactor { lambda, factor } => format!(
            "λ = ?{{lcm}}({}, {}) = {lambda} shares the ?{{factor}} {factor} with N = {}, so the official could not \
             ?{{inverse|divide}} by it. Choose another p or q.",
            p - 1,
            q - 1,
            p * q
        ),
    })
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    /// Whether every r coprime to N gives r^(Nλ) ≡ 1 (mod N²), so that no r can change a total.
    fn hides_harmlessly(p: u64, q: u64) -> bool {
        let modulus = p * q;
        let power = |base: u64, exponent: u64| (0..exponent).fold(1, |product, _| product * base % modulus.pow(2));
        let mut units = (2..modulus).filter(|r| r.gcd(&modulus) == 1);
        units.all(|r| power(power(r, modulus), (p - 1).lcm(&(q - 1))) == 1)
    }

    #[test]
    fn every_claim_is_true() {
        for (p, q) in (3..100u64).flat_map(|p| [3, 5, 11].map(|q| (p, q))) {
            let is_composite = (2..p).any(|divisor| p.is_multiple_of(divisor));
            for seed in 0..3 {
                let votes = vec![1, 0, 1];
                let told = tell(&Election { p, q, votes, seed }, is_composite);
                assert_eq!(told.is_ok(), p != q && (p * q).gcd(&(p - 1).lcm(&(q - 1))) == 1);
                let Ok(story) = told else { continue };
                let claim = story.exchange.claim;
                let says_right = !claim.contains("count fails") && !claim.contains("count is wrong");
                assert_eq!(says_right, story.result == "2", "q = {q}: {claim}");
                assert!(says_right || is_composite, "q = {q}: {claim}");
                if is_composite {
                    assert_eq!(claim.contains("always"), hides_harmlessly(p, q), "q = {q}: {claim}");
                }
            }
        }
    }
}
