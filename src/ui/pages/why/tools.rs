//! Three tools that the proofs use, each on numbers small enough to check by hand.

use yew::prelude::*;

use super::parts::Answer;
use crate::math::why::cosets::{cosets, powers, units};
use crate::ui::components::{Anchor, Labelled, Lead, Note, Scroller, Select, Slider};
use crate::ui::link::states::{SmallModulus, WhySection, WhyState};
use crate::ui::link::{Choice, Count, LinkState, PageState, use_link_state};
use crate::ui::text::{listed, plural};

/// The small numbers that the link chooses.
pub struct Example {
    pub modulus: SmallModulus,
    /// Below the modulus.
    pub x: u64,
    /// Coprime to the modulus.
    pub g: u64,
}

impl Example {
    pub fn of(state: &WhyState) -> Self {
        let n = state.modulus.get();
        Self {
            modulus: state.modulus,
            x: state.x.get() % n,
            // A change of modulus can leave a g that shares a factor with it.
            g: Some(state.g.get() % n).filter(|g| units(n).contains(g)).unwrap_or(2),
        }
    }

    fn modulus_control(&self) -> Html {
        html! {
            <Select<SmallModulus>
                label="modulo"
                options={Labelled::all(SmallModulus::name)}
                chosen={self.modulus}
                on_choose={WhyState::setter(|state, modulus| state.modulus = modulus)}
            />
        }
    }

    pub fn number_controls(&self) -> Html {
        html! {
            <div class="row">
                {self.modulus_control()}
                <Slider
                    label="number"
                    range={0..=self.modulus.get() - 1}
                    value={self.x}
                    on_slide={WhyState::setter(|state, x| state.x = Count::new(x))}
                />
            </div>
        }
    }

    pub fn subgroup_controls(&self) -> Html {
        let units = units(self.modulus.get());
        html! {
            <div class="row">
                {self.modulus_control()}
                <Select<u64>
                    label="powers of"
                    options={units.iter().map(|&unit| Labelled::new(unit, unit.to_string())).collect::<Vec<_>>()}
                    chosen={self.g}
                    on_choose={WhyState::setter(|state, g| state.g = Count::new(g))}
                />
            </div>
        }
    }
}

/// What a tool says, as two pieces of markup.
pub struct Statement {
    pub example: String,
    pub rule: String,
}

impl Statement {
    fn lead(&self) -> Html {
        html!(<Lead text={format!("{} {}", self.example, self.rule)} />)
    }
}

const TOOLS: [(WhySection, &str); 3] = [
    (WhySection::Remainders, "The Chinese remainder theorem ›"),
    (WhySection::Subgroup, "Subgroups ›"),
    (WhySection::Lagrange, "Lagrange’s theorem ›"),
];

fn links(state: &WhyState) -> Html {
    html! {
        <div class="row chapter">
            <span>{"Small examples of what the proofs use:"}</span>
            for (section, label) in TOOLS {
                <Anchor {label} to={state.clone().at(section).link()} />
            }
        </div>
    }
}

/// They are drawn only when the link asks for one of them.
#[component]
pub fn Tools() -> Html {
    let state = use_link_state::<WhyState>();
    if !TOOLS.iter().any(|(section, _)| *section == state.section_or_first()) {
        return links(&state);
    }
    let example = Example::of(&state);
    let Example { modulus, x, g } = example;
    let n = modulus.get();
    html! {
        <>
            <Answer section={WhySection::Remainders} question="What does the Chinese remainder theorem say?">
                {remainders_statement(modulus, x).lead()}
                <RemaindersFigure {modulus} {x} />
                {example.number_controls()}
            </Answer>
            <Answer section={WhySection::Subgroup} question="What is a subgroup?">
                {subgroup_statement(n, g).lead()}
                {products("Every product of two members", &subgroup_products(n, g), n)}
                {example.subgroup_controls()}
            </Answer>
            <Answer section={WhySection::Lagrange} question="What does Lagrange’s theorem say?">
                {lagrange_statement(n, g).lead()}
                <LagrangeFigure {n} {g} />
                {example.subgroup_controls()}
            </Answer>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct RemaindersProps {
    pub modulus: SmallModulus,
    pub x: u64,
}

pub fn remainders_statement(modulus: SmallModulus, x: u64) -> Statement {
    let [p, q] = modulus.primes();
    Statement {
        example: format!(
            "From 0 to {}, only {x} leaves {} ?{{mod|modulo}} {p} and {} modulo {q}.",
            modulus.get() - 1,
            x % p,
            x % q
        ),
        rule: format!("Every pair of remainders belongs to exactly one number, because {p} and {q} are ?{{coprime}}."),
    }
}

#[component]
pub fn RemaindersFigure(&RemaindersProps { modulus, x }: &RemaindersProps) -> Html {
    let [p, q] = modulus.primes();
    let cell = |row: u64, column: u64| {
        let number = (row..p * q).step_by(p as usize).find(|number| number % q == column);
        html!(<td class={classes!((number == Some(x)).then_some("holds"))}>{number.expect("p and q are coprime")}</td>)
    };
    html! {
        <Scroller name="Each number, by its two remainders">
            <table class="small-grid" translate="no">
                <thead>
                    <tr>
                        <th>{format!("mod {q} =")}</th>
                        for column in 0..q {
                            <th>{column}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for row in 0..p {
                        <tr>
                            <th scope="row">{format!("mod {p} = {row}")}</th>
                            {for (0..q).map(|column| cell(row, column))}
                        </tr>
                    }
                </tbody>
            </table>
        </Scroller>
    }
}

#[derive(PartialEq, Properties)]
pub struct SubgroupProps {
    pub n: u64,
    /// Coprime to n. Its powers are the subgroup.
    pub g: u64,
}

pub fn subgroup_statement(n: u64, g: u64) -> Statement {
    let members: Vec<_> = powers(g, n).iter().map(u64::to_string).collect();
    Statement {
        example: format!("?{{mod|Modulo}} {n}, the powers of {g} give only {}.", listed(&members)),
        rule: "Multiply any two members of this set, and the result is in the set again. So the set is a subgroup."
            .into(),
    }
}

/// A row for each power of g: its products with all of them.
pub fn subgroup_products(n: u64, g: u64) -> Vec<Vec<u64>> {
    let members = powers(g, n);
    let times = |factor: &u64| members.iter().map(|member| member * factor % n).collect();
    members.iter().map(times).collect()
}

pub fn lagrange_statement(n: u64, g: u64) -> Statement {
    let size = powers(g, n).len();
    let total = units(n).len();
    Statement {
        example: format!(
            "The {total} numbers that are ?{{coprime}} to {n} fill {} of {size}, with no number repeated.",
            plural(total / size, "row")
        ),
        rule: format!("So the size of the ?{{subgroup}}, {size}, ?{{factor|divides}} {total}."),
    }
}

#[component]
pub fn LagrangeFigure(&SubgroupProps { n, g }: &SubgroupProps) -> Html {
    html! {
        <>
            {products("The subgroup and its multiples", &cosets(&powers(g, n), n), n)}
            <Note text="The marked row is the subgroup. Each other row is the subgroup times a number that is in no \
                earlier row. With two rows or more, the subgroup is at most half of the table." />
        </>
    }
}

/// Each row is the first row times its own first number. Members of the first row are marked.
pub fn products(name: &'static str, rows: &[Vec<u64>], n: u64) -> Html {
    let subgroup = &rows[0];
    html! {
        <Scroller {name}>
            <table class="small-grid" translate="no">
                <thead>
                    <tr>
                        <th>{format!("mod {n}")}</th>
                        for member in subgroup {
                            <th>{*member}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for row in rows {
                        <tr>
                            <th scope="row">{format!("× {}", row[0])}</th>
                            for product in row {
                                <td class={classes!(subgroup.contains(product).then_some("holds"))}>{*product}</td>
                            }
                        </tr>
                    }
                </tbody>
            </table>
        </Scroller>
    }
}
