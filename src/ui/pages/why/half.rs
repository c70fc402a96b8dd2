//! The subgroup proof that at least half the bases are witnesses.

use num_traits::Zero;
use yew::prelude::*;

use super::outsider::OutsiderSearch;
use super::parts::Fold;
use super::subject::{SectionProps, Subject};
use crate::math::arithmetic::ratio;
use crate::math::why::subgroup::{Construction, Member, Subgroup};
use crate::math::{BigUint, LiarCounts};
use crate::ui::components::{Anchor, Lead, Note, Prose, rich};
use crate::ui::link::states::{WhySection, WhyState};
use crate::ui::link::{PageState, use_frame, use_link_state};
use crate::ui::text::{Notation, count};

#[component]
pub fn HalfSection(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    let is_linked = use_link_state::<WhyState>().section_or_first() == WhySection::Half;
    let (Some(subgroup), Some(liars)) = (&subject.explanation.subgroup, subject.liars()) else {
        return html! {
            <>
                <HalfClaim subject={subject.clone()} />
                <div>
                    <Anchor label="See it for 65 ›" to={WhyState::of(65, 8).at(WhySection::Half).link()} />
                </div>
            </>
        };
    };
    html! {
        <>
            <HalfClaim subject={subject.clone()} />
            <HalfFigure subject={subject.clone()} />
            <Fold title="Show the proof in three steps" starts_open={is_linked}>
                <ol class="stack proof">
                    <li class="prose">{rich(&enclosing_step(subgroup, notation))}</li>
                    <li class="prose">
                        {rich(&outsider_step(subgroup, notation))}
                        <Fold title="How is â found?">
                            <OutsiderSearch n={subject.n.clone()} subgroup={subgroup.clone()} />
                        </Fold>
                    </li>
                    <li class="prose">{rich(&multiplying_step(subgroup, liars))}</li>
                </ol>
            </Fold>
            <Prose text="A base that shares a factor with n is also a witness. So at most half of all bases are liars. \
                A longer proof, by Rabin and by Monier, shows that at most a quarter are." />
        </>
    }
}

#[component]
pub fn HalfClaim(SectionProps { subject }: &SectionProps) -> Html {
    html!(<Lead text={claim(subject)} />)
}

#[component]
pub fn HalfFigure(SectionProps { subject }: &SectionProps) -> Html {
    let (Some(subgroup), Some(liars)) = (&subject.explanation.subgroup, subject.liars()) else {
        return Html::default();
    };
    html! {
        <>
            <Note text={pairs_caption(&subject.name(), subgroup)} />
            <ul class="tiles pairs">
                for member in &subgroup.members {
                    {pair(member)}
                }
            </ul>
            <Note text={format!("The bar shows all {} bases that are ?{{coprime}} to n.", count(&liars.units))} />
            <Proportions size={subgroup.size.clone()} liars={liars.clone()} />
            <div class="legend">
                <span class="key strong">{"liars"}</span>
                if subgroup.size > liars.strong {
                    <span class="key shared block">{"the rest of H"}</span>
                }
                <span class="key image">{"witnesses made from H"}</span>
                if liars.units > &subgroup.size * 2u8 {
                    <span class="key witness">{"other witnesses"}</span>
                }
            </div>
        </>
    }
}

pub(super) fn claim(subject: &Subject) -> String {
    let n = subject.name();
    let (Some(subgroup), Some(liars)) = (&subject.explanation.subgroup, subject.liars()) else {
        return format!(
            "{n} is {}. This proof is only about ?{{composite|composites}}.",
            subject.primality()
        );
    };
    format!(
        "Multiply each of the {} ?{{liar|liars}} of {n} by {}, and you get a different ?{{witness}} each time. \
         So there are at least as many witnesses as liars.",
        count(&liars.strong),
        subgroup.outsider
    )
}

pub(super) fn enclosing_step(subgroup: &Subgroup, notation: Notation) -> String {
    let definition = match &subgroup.construction {
        Construction::Split { index, base, .. } => format!(
            "The last place where any ?{{chain}} has ?{{minus-one|−1}} is {0}. Base {base} has it there. \
             Let H be the bases whose {0} is 1 or −1.",
            notation.numbered(index)
        ),
        Construction::PrimePower { .. } => {
            "For a ?{prime-power|prime power}, let H be the bases that pass ?{fermat-test|Fermat’s test}.".into()
        }
    };
    format!(
        "*{{Find a group that contains every liar.}} {definition} H has {} members, and every liar is one of them. \
         The product of two members is also a member, so H is a ?{{subgroup}}.",
        count(&subgroup.size)
    )
}

pub(super) fn outsider_step(subgroup: &Subgroup, notation: Notation) -> String {
    let outsider = &subgroup.outsider;
    let value = &subgroup.outsider_value;
    let argument = match &subgroup.construction {
        Construction::Split { index, .. } => format!(
            "The ?{{crt|Chinese remainder theorem}} gives â = {outsider}. Its {} is {value}, which is not 1 or −1.",
            notation.numbered(index)
        ),
        Construction::PrimePower { prime } => {
            format!("Take â = 1 + n/{prime} = {outsider}. Then â^{{n−1}} mod n = {value}, which is not 1.")
        }
    };
    format!("*{{Find a coprime base â outside H.}} {argument}")
}

fn multiplying_step(subgroup: &Subgroup, liars: &LiarCounts) -> String {
    let size = count(&subgroup.size);
    let units = count(&liars.units);
    format!(
        "*{{Multiply each member of H by â.}} The {size} results are all different, and none is in H, \
         so they are all witnesses. H can contain at most half of the {units} coprime bases. \
         This is the idea of ?{{lagrange|Lagrange’s theorem}}."
    )
}

fn pairs_caption(n: &str, subgroup: &Subgroup) -> String {
    let listed = subgroup.members.len();
    let shown = if subgroup.size == listed.into() {
        "a set H".into()
    } else {
        format!("{listed} members of a set H")
    };
    format!(
        "The upper numbers are {shown} that contains every liar. Under each is that number × {}, ?{{mod}} {n}.",
        subgroup.outsider
    )
}

fn pair(member: &Member) -> Html {
    let class = if member.is_strong_liar { "liar" } else { "plain" };
    let kind = if member.is_strong_liar { "a liar" } else { "not a liar" };
    html! {
        <li>
            <span class={classes!("tile", class)}>{rich(&member.value.to_string())}</span>
            <span class="unseen">{kind}</span>
            <span class="note">{"↓"}</span>
            <span class="tile image">{rich(&member.image.to_string())}</span>
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct ProportionsProps {
    /// Of H.
    size: BigUint,
    liars: LiarCounts,
}

#[component]
fn Proportions(ProportionsProps { size, liars }: &ProportionsProps) -> Html {
    let part = |class: &'static str, bases: &BigUint| {
        html! {
            if !bases.is_zero() {
                <div {class} style={format!("flex-grow: {:.2}", 1000.0 * ratio(bases, &liars.units))} />
            }
        }
    };
    html! {
        <div class="proportions" aria-hidden="true">
            {part("strong", &liars.strong)}
            {part("shared", &(size - &liars.strong))}
            {part("image", size)}
            {part("witness", &(&liars.units - size - size))}
        </div>
    }
}
