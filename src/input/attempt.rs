//! What the stages share while they read one text.

use super::budget::Budget;
use super::error::Cause;

/// Where the text came from, which decides what commas, spaces and line breaks mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Field {
    Number,
    List,
    Link,
}

pub(super) struct Attempt {
    pub field: Field,
    /// Covers both readings of an ambiguous text.
    pub budget: Budget,
    /// How the text was read, where that is not plain to see.
    pub how: Option<&'static str>,
    question: Option<Cause>,
    on_first_reading: bool,
}

impl Attempt {
    pub fn new(field: Field) -> Self {
        Self {
            field,
            budget: Budget::new(),
            how: None,
            question: None,
            on_first_reading: true,
        }
    }

    /// Ready for another text, with what is left of the budget.
    pub fn restarted(&mut self, field: Field) -> &mut Self {
        self.field = field;
        self.how = None;
        self.question = None;
        self.on_first_reading = true;
        self
    }

    /// Notes an ambiguity, and says which of its two readings to follow this time.
    pub fn takes_first_reading(&mut self, question: impl FnOnce() -> Cause) -> bool {
        self.question.get_or_insert_with(question);
        self.on_first_reading
    }

    /// Returns the first ambiguity that was noted, if any.
    pub fn switch_to_second_reading(&mut self) -> Option<Cause> {
        self.on_first_reading = false;
        self.question.take()
    }
}
