//! The slide of the proof that at most half of the bases are liars.

use yew::prelude::*;

use super::board::{Board, aside, line};
use super::strip::{Item, Joint, room_for, strip};
use crate::math::why::subgroup::{Construction, Member};
use crate::ui::pages::why::subject::Subject;
use crate::ui::text::{Notation, count};

pub fn half(subject: &Subject, notation: Notation) -> Board {
    const CLAIM: &str = "At most half of the bases of a ?{composite} are ?{liar|liars}";
    let n = subject.name();
    let Some(subgroup) = &subject.explanation.subgroup else {
        let reason = format!(
            "{n} is {}. This proof needs a composite, such as 65.",
            subject.primality()
        );
        return Board::new(CLAIM, vec![line(&reason)]);
    };
    let size = count(&subgroup.size);
    let outsider = &subgroup.outsider;
    let (rule, tested) = match &subgroup.construction {
        Construction::Split { index, .. } => {
            let value = notation.numbered(index);
            (
                format!("whose {value} is 1 or ?{{minus-one|−1}}"),
                format!("its {value}"),
            )
        }
        Construction::PrimePower { .. } => (
            "that pass ?{fermat-test|Fermat’s test}".into(),
            format!("{outsider}^{{n−1}} mod n"),
        ),
    };

    let members = &subgroup.members[..subgroup.members.len().min(room_for(&subject.n))];
    let some = if subgroup.size == members.len().into() {
        String::new()
    } else {
        format!(" Here are {} members.", members.len())
    };
    let row = |item: fn(&Member) -> Item| {
        strip(
            &members.iter().map(item).collect::<Vec<_>>(),
            Joint::Nothing,
            &subject.n,
        )
    };
    let enclosure = format!("Every liar of {n} is among the {size} bases {rule}. Call this ?{{subgroup}} H.{some}");
    let parts = vec![
        html! {
            <>
                {line(&enclosure)}
                {row(member)}
            </>
        },
        line(&format!(
            "The ?{{coprime}} base *{{{outsider}}} is outside H: {tested} is {}.",
            subgroup.outsider_value
        )),
        html! {
            <>
                {line(&format!("Multiply each member of H by {outsider}, ?{{mod}} {n}."))}
                {row(image)}
            </>
        },
        line("The results all differ, and none is in H."),
        html! {
            <>
                {line("*{So there are at least as many ?{witness|witnesses} as liars.}")}
                {aside("A longer proof shows that at most ¼ of the bases are liars.")}
            </>
        },
    ];
    Board::new(CLAIM, parts)
}

fn member(member: &Member) -> Item {
    Item {
        value: member.value.to_string(),
        class: if member.is_strong_liar { "lying" } else { "plain" },
        remark: if member.is_strong_liar { "liar" } else { "" }.into(),
        ..Item::default()
    }
}

fn image(member: &Member) -> Item {
    Item {
        value: member.image.to_string(),
        class: "image",
        ..Item::default()
    }
}
