//! One moment of a run, with what every part of the page needs to know to show it.

use std::rc::Rc;

use super::names::Names;
use super::run::{Run, Written};
use crate::math::BigUint;
use crate::math::candidate::Candidate;
use crate::math::primality::witness::{Form, Node};
use crate::math::trace::{Chain, Kind, Moment};
use crate::ui::text::Notation;

pub struct Scene<'a> {
    pub run: &'a Run,
    pub moment: Moment<'a>,
    pub notation: Notation,
}

impl<'a> Scene<'a> {
    pub fn new(run: &'a Run, step: usize, notation: Notation) -> Self {
        Self {
            run,
            moment: run.trace.at(step),
            notation,
        }
    }

    pub fn form(&self) -> Form {
        self.run.trace.form
    }

    /// For a number that is not settled at sight.
    pub fn candidate(&self) -> &'a Candidate {
        self.run.trace.candidate.as_ref().expect("only a candidate has a chain")
    }

    /// For a moment within a round.
    pub fn base(&self) -> &'a BigUint {
        &self.moment.round().expect("a base has been picked").base
    }

    /// For a moment within a round whose base is not skipped.
    pub fn chain(&self) -> &'a Chain {
        self.moment.chain().expect("the round has a chain")
    }

    pub fn value(&self, index: usize) -> Rc<Written> {
        self.run.value(self.moment.picked - 1, index)
    }

    pub fn kind(&self, index: usize) -> Kind {
        self.chain().shape.kind_at(index)
    }

    /// Whether the value at this step has only just been computed.
    pub fn is_fresh(&self) -> bool {
        matches!(self.moment.inner(), Some(Node::FirstValue | Node::Square))
    }

    /// Whether n − 1 has been split yet.
    pub fn knows_split(&self) -> bool {
        let earlier_rounds = &self.run.trace.rounds[..self.moment.picked.saturating_sub(1)];
        self.moment.inner_path.contains(&Node::Split) || earlier_rounds.iter().any(|round| round.chain.is_some())
    }

    pub fn names(&self) -> Names {
        Names::of(self.form(), self.notation)
    }

    /// Whether Rabin's form ended the round with a gcd.
    pub fn ends_by_gcd(&self) -> bool {
        self.chain().path.ends_with(&[Node::GivesFactor, Node::Witness])
    }
}
