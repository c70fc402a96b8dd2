//! A trace with the inputs that made it, and the hook that has a worker record it.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::fmt::{self, Display};
use std::rc::Rc;

use yew::prelude::*;

use crate::jobs::Bases;
use crate::jobs::trace::RecordTrace;
use crate::math::BigUint;
use crate::math::trace::{Piece, Trace};
use crate::ui::work::{Status, use_work};

/// More than the longest chain that is shown whole.
const MOST_VALUES_KEPT: usize = 200;

/// A number with its decimal digits. Writing out a long number is slow, so it is done once.
pub struct Written {
    pub number: BigUint,
    pub digits: AttrValue,
}

impl Written {
    fn new(number: BigUint) -> Rc<Self> {
        Rc::new(Self {
            digits: number.to_string().into(),
            number,
        })
    }
}

impl Display for Written {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.digits.fmt(formatter)
    }
}

#[derive(Clone)]
pub struct Recorded {
    pub trace: Trace,
    pub bases: Bases,
    pub n: Rc<Written>,
    /// n − 1, or 0 if n is 0.
    pub minus_one: Rc<Written>,
    /// The odd part of n − 1, or 0 if n has no chain.
    pub m: Rc<Written>,
    /// The steps that show the quiz's answers. The quiz lists them once, when the run is complete.
    pub answer_steps: OnceCell<Vec<usize>>,
    /// Chain values that were shown lately, by round and index.
    values: RefCell<HashMap<(usize, usize), Rc<Written>>>,
}

impl Recorded {
    pub fn new(trace: Trace, bases: Bases) -> Self {
        Self {
            n: Written::new(trace.n.clone()),
            minus_one: Written::new(trace.n.clone().max(1u8.into()) - 1u8),
            m: Written::new(
                trace
                    .candidate
                    .as_ref()
                    .map(|candidate| candidate.m.clone())
                    .unwrap_or_default(),
            ),
            answer_steps: OnceCell::new(),
            values: RefCell::default(),
            trace,
            bases,
        }
    }

    /// A value of the chain of a round, which must have one.
    pub fn value(&self, round: usize, index: usize) -> Rc<Written> {
        let mut values = self.values.borrow_mut();
        if let Some(value) = values.get(&(round, index)) {
            return value.clone();
        }
        let candidate = self.trace.candidate.as_ref().expect("only a candidate has rounds");
        let number = match index.checked_sub(1).and_then(|previous| values.get(&(round, previous))) {
            Some(previous) => candidate.modulus.power(&previous.number, &2u8.into()),
            None => {
                let chain = self.trace.rounds[round].chain.as_ref().expect("the round has a chain");
                chain.values(candidate, index..index + 1).remove(0)
            }
        };
        if values.len() >= MOST_VALUES_KEPT {
            values.clear();
        }
        values.entry((round, index)).or_insert(Written::new(number)).clone()
    }
}

/// Compared by identity, which is all that redrawing needs and is quick for any size.
#[derive(Clone)]
pub struct Run(pub Rc<Recorded>);

#[cfg(test)]
impl Run {
    pub fn of(n: u64, bases: &[u64], form: crate::math::primality::witness::Form) -> Self {
        let bases: Vec<BigUint> = bases.iter().map(|&base| base.into()).collect();
        Self(Rc::new(Recorded::new(
            Trace::of(&n.into(), &bases, form),
            Bases::Chosen(bases),
        )))
    }
}

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for Run {
    type Target = Recorded;

    fn deref(&self) -> &Recorded {
        &self.0
    }
}

/// The run so far. Its early rounds can be stepped through while later ones are computed.
#[hook]
pub fn use_run(job: RecordTrace) -> (Option<Run>, Status) {
    let work = use_work(job, async |job: RecordTrace, publisher| {
        let mut recorded = Recorded::new(Trace::new(job.n.clone(), job.form), job.bases.clone());
        let mut extend = |pieces: Vec<Piece>| {
            for piece in pieces {
                recorded.trace.push(piece);
            }
            publisher.publish(recorded.clone());
        };
        let last = publisher.run(&job, &mut extend).await?;
        extend(last);
        Ok(())
    });
    (work.value.map(Run), work.status)
}
