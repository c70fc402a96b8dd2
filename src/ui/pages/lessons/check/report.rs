//! What a program got wrong, and why.

use yew::prelude::*;

use super::super::bugs;
use super::advice::{advice, puzzle};
use super::list::{reason, right_answer};
use crate::math::candidate::Candidate;
use crate::math::practice::cases::Case;
use crate::math::practice::diagnosis::{Answer, Cause, Finding, Trial};
use crate::math::small_primes::primes_up_to;
use crate::math::trace::Chain;
use crate::ui::components::{Anchor, Prose, Scroller, inline_chain, rich};
use crate::ui::link::states::StepState;
use crate::ui::link::{Link, PageState};
use crate::ui::text::{Notation, listed_briefly};

/// `listed` is how many numbers the whole list has.
pub fn score(trials: &[Trial], listed: usize) -> String {
    let total = trials.len();
    match trials.iter().filter(|trial| trial.is_wrong()).count() {
        0 if total == listed => {
            format!("*{{All {total} answers are right.}} That is good evidence, but a list cannot find every bug.")
        }
        0 => format!("No answer is wrong so far, with {total} of the {listed} numbers marked."),
        _ if total == 1 => "The one answer is wrong.".into(),
        1 => format!("1 of the {total} answers is wrong."),
        wrong => format!("{wrong} of the {total} answers are wrong."),
    }
}

pub fn finding(Finding { cause, evidence }: &Finding, notation: Notation) -> Html {
    let advice = advice(*cause, notation);
    let Trial { case, answer } = evidence[0];
    let others: Vec<_> = evidence[1..].iter().map(|trial| trial.case.n.to_string()).collect();
    let shown = evidence.iter().find_map(|trial| Demonstration::of(trial.case, *cause));
    html! {
        <section class="stack finding">
            <h3>{format!("Likely bug: {}", advice.title)}</h3>
            <p class="prose">
                {rich(&format!("{} is {}, but your program ", case.n, right_answer(case)))}
                if let Answer::Failed(name) = answer {
                    {format!("gave {name}.")}
                } else {
                    {format!("answered “{}”.", words(answer))}
                }
                if !others.is_empty() {
                    {rich(&format!(" It also fails on {}.", listed_briefly(others, 2)))}
                }
            </p>
            <Prose text={advice.remedy} />
            {shown.as_ref().map(Demonstration::chain)}
            <div class="row">
                if let Some(shown) = &shown {
                    <Anchor to={shown.link()} label={format!("See the chain for {} ›", shown.candidate.n())} />
                }
                if let Some(to) = puzzle(*cause).and_then(bugs::link_to) {
                    <Anchor {to} label="See a program with this bug ›" />
                }
            </div>
        </section>
    }
}

/// The run of the right test that shows a bug.
struct Demonstration {
    candidate: Candidate,
    bases: Vec<u32>,
    /// The one of them at which the faulty program goes wrong.
    base: u32,
}

impl Demonstration {
    /// `None` if no chain of this number shows the bug.
    fn of(case: &Case, cause: Cause) -> Option<Self> {
        let candidate = Candidate::new(&case.n)?;
        let telling = case.telling_base?;
        // 3 is answered without any base.
        if case.n == 3u8.into() {
            return None;
        }
        let base = match cause {
            Cause::BaseNotReduced => u32::try_from(&case.n).ok()?,
            _ => telling,
        };
        let bases = match cause {
            Cause::BaseNotReduced => vec![base, telling],
            Cause::PastTheBound | Cause::FewBases => primes_up_to(telling),
            _ => vec![telling],
        };
        Some(Self { candidate, bases, base })
    }

    fn chain(&self) -> Html {
        let chain = Chain::of(&self.candidate, &self.base.into());
        html! {
            <p class="prose">
                {rich(&format!("The ?{{chain}} of {} with base {}: ", self.candidate.n(), self.base))}
                <span translate="no">{inline_chain(&self.candidate, &chain)}</span>
            </p>
        }
    }

    fn link(&self) -> Link {
        let bases: Vec<_> = self.bases.iter().map(ToString::to_string).collect();
        StepState::of(self.candidate.n(), bases.join(",")).at_end().link()
    }
}

/// Plain text, since the name of an error is the student's.
fn words(answer: &Answer) -> &str {
    match answer {
        Answer::Prime => "prime",
        Answer::ProbablyPrime => "probably prime",
        Answer::NotPrime => "not prime",
        Answer::Failed(name) => name,
    }
}

/// Every number, with the program's answers if there are any.
pub fn table(cases: &[Case], trials: &[Trial]) -> Html {
    let row = |case: &Case| {
        html! {
            <tr>
                <td translate="no">{case.n.to_string()}</td>
                <td>{right_answer(case)}</td>
                if let Some(trial) = trials.iter().find(|trial| trial.case.n == case.n) {
                    if trial.is_wrong() {
                        <td class="wrong-answer">{format!("{} (wrong)", words(trial.answer))}</td>
                    } else {
                        <td>{words(trial.answer)}</td>
                    }
                } else if !trials.is_empty() {
                    <td>{"missing"}</td>
                }
                <td class="reason">{rich(&reason(case))}</td>
            </tr>
        }
    };
    html! {
        <Scroller name="The list">
            <table>
                <thead>
                    <tr>
                        <th>{"n"}</th>
                        <th>{"Right answer"}</th>
                        if !trials.is_empty() {
                            <th>{"Your program"}</th>
                        }
                        <th>{"Reason"}</th>
                    </tr>
                </thead>
                <tbody>{for cases.iter().map(row)}</tbody>
            </table>
        </Scroller>
    }
}
