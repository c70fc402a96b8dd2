//! The flowcharts of MILLER–RABIN and of each form of WITNESS.

use super::drawing::Flowchart;
use super::drawing::Outline::{Action, Decision, Terminal};
use super::drawing::Place::{Main, Side};
use crate::math::Verdict;
use crate::math::primality::witness::Form;
use crate::math::primality::{rounds, witness};
use crate::math::trace::Trace;
use crate::ui::pages::step::names::Names;
use crate::ui::text::Notation;

/// The labels follow the run where one chart for every case would be cluttered.
pub fn miller_rabin(trace: &Trace, bases_are_random: bool) -> Flowchart<rounds::Node> {
    use rounds::Node::*;
    let is_below_two = trace.n < 2u8.into();
    let is_undecided = trace.verdict == Some(Verdict::Undecided);
    let mut chart = Flowchart::empty();
    chart.add(Start, Main(0), Terminal, "start");
    chart.add(
        IsSmall,
        Main(1),
        Decision,
        if is_below_two { "n is 0 or 1?" } else { "n is 2 or 3?" },
    );
    chart.add(Small, Side(1), Terminal, if is_below_two { "neither" } else { "prime" });
    chart.add(IsEven, Main(2), Decision, "n is even?");
    chart.add(Even, Side(2), Terminal, "composite");
    chart.add(
        AnyBaseLeft,
        Main(3),
        Decision,
        if bases_are_random {
            "rounds left?"
        } else {
            "bases left?"
        },
    );
    chart.add(
        FoundNoWitness,
        Side(3),
        Terminal,
        if is_undecided { "undecided" } else { "probably prime" },
    );
    chart.add(
        PickBase,
        Main(4),
        Action,
        if bases_are_random {
            "choose a at random"
        } else {
            "a = the next base"
        },
    );
    chart.add(CallWitness, Main(5), Action, "WITNESS(a, n)");
    chart.add(DidPass, Main(6), Decision, "base passes?");
    chart.add(FoundWitness, Side(6), Terminal, "composite");

    chart.join(Main(0), Main(1), "");
    chart.branch(Main(1), Side(1), Main(2));
    chart.branch(Main(2), Side(2), Main(3));
    chart.branch(Main(3), Main(4), Side(3));
    chart.join(Main(4), Main(5), "");
    chart.join(Main(5), Main(6), "");
    chart.branch(Main(6), Main(3), Side(6));
    if trace.rounds.iter().any(|round| round.is_useless) {
        chart.join(Main(4), Main(3), "0, ±1");
    }
    chart
}

pub fn witness(form: Form, notation: Notation) -> Flowchart<witness::Node> {
    use witness::Node::*;
    let (main_line, beside): (&[_], &[_]) = match form {
        Form::FullLoop => (
            &[AnySquaringLeft, Square, IsNewRoot, Advance],
            &[(Passes, 2), (IsLastOne, 3), (Witness, 5)],
        ),
        Form::EarlyExit => (
            &[
                IsFirstPlusOrMinusOne,
                AnySquaringLeft,
                Square,
                IsMinusOne,
                IsOne,
                Advance,
            ],
            &[(Passes, 3), (Witness, 4), (Passes, 6), (Witness, 7)],
        ),
        Form::WholeChain => (
            &[AnySquaringLeft, Square, Advance],
            &[(Passes, 2), (StartsAtOneOrHasMinusOne, 3), (Witness, 4)],
        ),
        Form::Rabin => (
            &[AnySquaringLeft, GivesFactor, Square, Advance],
            &[(Passes, 2), (IsLastOne, 3), (Witness, 4)],
        ),
    };
    let main_line = [Start, Split, FirstValue].iter().chain(main_line).enumerate();
    let places = main_line
        .map(|(at, &node)| (node, Main(at)))
        .chain(beside.iter().map(|&(node, at)| (node, Side(at))));
    let mut chart = Flowchart::empty();
    for (node, place) in places {
        let outline = match node {
            Start | Passes | Witness => Terminal,
            Split | FirstValue | Square | Advance => Action,
            _ => Decision,
        };
        chart.add(node, place, outline, label(node, form, notation));
    }
    join_witness(&mut chart, form);
    chart
}

fn join_witness(chart: &mut Flowchart<witness::Node>, form: Form) {
    for at in 0..3 {
        chart.join(Main(at), Main(at + 1), "");
    }
    match form {
        Form::FullLoop => {
            chart.branch(Main(3), Main(4), Side(3));
            chart.join(Main(4), Main(5), "");
            chart.branch(Main(5), Side(5), Main(6));
            chart.join(Main(6), Main(3), "");
            chart.branch(Side(3), Side(2), Side(5));
        }
        Form::EarlyExit => {
            chart.branch(Main(3), Side(3), Main(4));
            chart.branch(Main(4), Main(5), Side(4));
            chart.join(Main(5), Main(6), "");
            chart.branch(Main(6), Side(6), Main(7));
            chart.branch(Main(7), Side(7), Main(8));
            chart.join(Main(8), Main(4), "");
        }
        Form::WholeChain => {
            chart.branch(Main(3), Main(4), Side(3));
            chart.join(Main(4), Main(5), "");
            chart.join(Main(5), Main(3), "");
            chart.branch(Side(3), Side(2), Side(4));
        }
        Form::Rabin => {
            chart.branch(Main(3), Main(4), Side(3));
            chart.branch(Main(4), Side(4), Main(5));
            chart.join(Main(5), Main(6), "");
            chart.join(Main(6), Main(3), "");
            chart.branch(Side(3), Side(2), Side(4));
        }
    }
}

fn label(node: witness::Node, form: Form, notation: Notation) -> String {
    use witness::Node::*;
    let (m, r) = (notation.m(), notation.r());
    let names = Names::of(form, notation);
    let [first, this, last] = ["0", "i", r].map(|index| names.in_hand(index));
    let next = names.squared("i+1");
    match node {
        Start => "start".into(),
        Split => format!("n − 1 = {}", notation.split()),
        FirstValue => format!("{first} = a^{{{m}}} mod n, i = 0"),
        IsFirstPlusOrMinusOne => format!("{first} is ±1?"),
        AnySquaringLeft if form == Form::EarlyExit => format!("i < {r} − 1?"),
        AnySquaringLeft => format!("i < {r}?"),
        Square => format!("{next} = {this}^{{2}} mod n"),
        IsNewRoot => format!("{next} is 1, {this} is not ±1?"),
        IsMinusOne => format!("{next} is −1?"),
        IsOne => format!("{next} is 1?"),
        GivesFactor => format!("1 < gcd({this} − 1, n) < n?"),
        Advance if names.are_indexed => "i = i + 1".into(),
        Advance => "x = y, i = i + 1".into(),
        IsLastOne => format!("{last} is 1?"),
        StartsAtOneOrHasMinusOne => format!("{first} is 1, or any is −1?"),
        Passes => "base passes".into(),
        Witness => "base is a witness".into(),
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::BigUint;
    use crate::ui::link::Choice;

    fn ends_at_a_terminal<Node: Copy + PartialEq>(chart: &Flowchart<Node>, path: &[Node]) -> bool {
        let last_shape = chart.walk(path, 0).unwrap().last_shape.unwrap();
        chart.drawing.shapes[last_shape].outline == Terminal
    }

    proptest! {
        #![proptest_config(crate::reference::seeded(1500))]

        #[test]
        fn every_trace_is_a_walk_along_the_edges(
            n in prop_oneof![0u32..700, Just(561), Just(257), Just(41041)],
            bases in prop::collection::vec(0u32..800, 1..4),
            form in prop::sample::select(Form::ALL),
        ) {
            let bases: Vec<_> = bases.into_iter().map(BigUint::from).collect();
            let trace = Trace::of(&n.into(), &bases, form);
            assert!(ends_at_a_terminal(&miller_rabin(&trace, false), &trace.at(usize::MAX).outer_path));
            for chain in trace.rounds.iter().filter_map(|round| round.chain.as_ref()) {
                assert!(ends_at_a_terminal(&witness(form, Notation::Bmr), &chain.path));
            }
        }
    }
}
