//! A working in words: the sentences, tables and figures that the All tests page draws in turn.

use std::rc::Rc;

use super::phrases::with_gap;
use crate::jobs::working::sieve::Window;
use crate::jobs::working::{Ending, ecpp};
use crate::math::BigUint;
use crate::math::certificate::Certificate;
use crate::math::observer::Excerpt;
use crate::ui::components::{Cell, Table};
use crate::ui::link::Link;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// Markup.
    Sentence(String),
    /// Markup that is no part of the calculation. A slide leaves it out.
    Aside(String),
    Table(Rc<Table>),
    Link {
        label: &'static str,
        to: Link,
    },
    Sieve(Window),
    Certificate(Certificate),
    CurveProof(Rc<ecpp::Record>),
    /// The chart of strong liars that survive the recursive variant.
    Survivors {
        n: BigUint,
    },
}

/// `Err` if the working breaks off because the time ran out.
pub(super) type Written = Ending<()>;

#[derive(Default)]
pub(super) struct Sheet {
    pub blocks: Vec<Block>,
}

impl Sheet {
    pub fn show(&mut self, block: Block) {
        self.blocks.push(block);
    }

    pub fn say(&mut self, sentence: impl Into<String>) {
        self.show(Block::Sentence(sentence.into()));
    }

    pub fn conclude(&mut self, sentence: String) -> Written {
        self.say(sentence);
        Ok(())
    }

    /// A table of the steps that were kept, if there are any.
    pub fn table<Step>(&mut self, headers: &[&str], steps: &Excerpt<Step>, row: impl Fn(&Step) -> Vec<String>) {
        if steps.head.is_empty() {
            return;
        }
        let cells = |step: &Step| row(step).into_iter().map(Cell::new).collect();
        let gap = vec![Cell::new(format!("… {} more …", steps.omitted))];
        let table = Table {
            rows: with_gap(steps, cells, gap),
            ..Table::new(headers)
        };
        self.show(Block::Table(table.into()));
    }
}
