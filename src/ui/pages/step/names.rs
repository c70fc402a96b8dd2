//! What the algorithm calls the values of the chain.

use std::fmt::Display;

use crate::math::primality::witness::Form;
use crate::ui::text::Notation;

#[derive(Clone, Copy)]
pub struct Names {
    notation: Notation,
    /// Whether each value has its own index. Otherwise two variables, x and y, move along the chain.
    pub are_indexed: bool,
}

impl Names {
    /// The form that looks at the whole chain must keep every value, in either notation.
    pub fn of(form: Form, notation: Notation) -> Self {
        Self {
            notation,
            are_indexed: notation.is_indexed() || form == Form::WholeChain,
        }
    }

    /// The value at `index`, while it is the one in hand.
    pub fn in_hand(self, index: impl Display) -> String {
        self.indexed_or("x", index)
    }

    /// The value at `index`, just after it came out of a squaring.
    pub fn squared(self, index: impl Display) -> String {
        self.indexed_or("y", index)
    }

    fn indexed_or(self, variable: &str, index: impl Display) -> String {
        if self.are_indexed {
            self.notation.numbered(index)
        } else {
            variable.into()
        }
    }
}
