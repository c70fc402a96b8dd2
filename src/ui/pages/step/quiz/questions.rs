//! What the quiz asks in a run, and in what order.

use num_traits::One;

use crate::math::BigUint;
use crate::math::primality::witness::Node;
use crate::math::trace::{Chain, Kind, Round};
use crate::ui::pages::step::run::Run;
use crate::ui::text::count;

/// The first value is asked for only if the whole power is at most this. Otherwise it is given.
const LARGEST_POWER_ON_PAPER: u32 = 10_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Topic {
    OddPart,
    /// The chain value with this index.
    Value(usize),
    /// The gcd with which Rabin's form ends a round.
    Factor,
    Outcome,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    pub topic: Topic,
    /// The step that is on show while it is asked.
    pub asked_at: usize,
    /// The step that shows its answer.
    pub step: usize,
}

/// The first question whose answer comes after `step`.
pub fn after(run: &Run, step: usize) -> Option<Question> {
    let skipped = run.trace.rounds.partition_point(|round| round.last_step() <= step);
    (skipped..run.trace.rounds.len())
        .flat_map(|round| of_round(run, round))
        .find(|question| question.step > step)
}

/// The last question whose answer comes before `step`.
pub fn before(run: &Run, step: usize) -> Option<Question> {
    let begun = run.trace.rounds.partition_point(|round| round.first_step < step);
    (0..begun)
        .flat_map(|round| of_round(run, round))
        .rfind(|question| question.step < step)
}

/// "Question 3 of 10", once the whole run is known.
pub fn numbered(run: &Run, question: Question) -> Option<String> {
    run.trace.verdict?;
    let all = run.answer_steps.get_or_init(|| {
        let questions = (0..run.trace.rounds.len()).flat_map(|round| of_round(run, round));
        questions.map(|question| question.step).collect()
    });
    let number = all.partition_point(|&step| step <= question.step);
    Some(format!("Question {} of {}", count(number), count(all.len())))
}

fn of_round(run: &Run, index: usize) -> Vec<Question> {
    let round = &run.trace.rounds[index];
    let Some(chain) = &round.chain else { return Vec::new() };
    let is_first = run.trace.rounds[..index].iter().all(|earlier| earlier.chain.is_none());
    let mut questions = Vec::new();
    let mut asked_at = if is_first { 0 } else { round.first_step };
    let mut values = 0;
    for (&node, step) in chain.path.iter().zip(round.first_step + 1..) {
        let topic = match node {
            Node::Split => is_first.then_some(Topic::OddPart),
            Node::FirstValue | Node::Square => {
                values += 1;
                is_worth_asking(run, round, chain, values - 1).then_some(Topic::Value(values - 1))
            }
            Node::Witness if chain.path.ends_with(&[Node::GivesFactor, Node::Witness]) => Some(Topic::Factor),
            Node::Passes | Node::Witness => Some(Topic::Outcome),
            _ => continue,
        };
        questions.extend(topic.map(|topic| Question { topic, asked_at, step }));
        asked_at = step;
    }
    questions
}

fn is_worth_asking(run: &Run, round: &Round, chain: &Chain, index: usize) -> bool {
    if index > 0 {
        return chain.shape.kind_at(index - 1) != Kind::One;
    }
    let limit = BigUint::from(LARGEST_POWER_ON_PAPER);
    let small_exponent = u32::try_from(&run.m.number)
        .ok()
        .filter(|&m| m < u32::BITS && round.base <= limit);
    !run.m.number.is_one() && small_exponent.is_some_and(|m| round.base.pow(m) <= limit)
}

#[cfg(test)]
mod tests {
    use super::Topic::*;
    use super::*;
    use crate::math::primality::witness::Form;

    fn topics(run: &Run) -> Vec<Topic> {
        std::iter::successors(after(run, 0), |last| after(run, last.step))
            .map(|question| question.topic)
            .collect()
    }

    #[test]
    fn hard_powers_and_squares_of_one_are_not_asked() {
        assert_eq!(
            topics(&Run::of(561, &[2], Form::FullLoop)),
            [OddPart, Value(1), Value(2), Value(3), Outcome]
        );
        assert_eq!(topics(&Run::of(561, &[2], Form::Rabin)), [OddPart, Value(1), Factor]);
        // 7³ = 343 gives 18, 24, 1, 1.
        assert_eq!(
            topics(&Run::of(25, &[1, 7], Form::FullLoop)),
            [OddPart, Value(0), Value(1), Value(2), Outcome]
        );
    }
}
