//! Reads digits and arithmetic: one number, or a list with no rows or columns.
//!
//! Text passes through [`normalise`] (one spelling for each character), [`names`], [`notation`] (`M127` and `pow`),
//! [`grouping`] (digit groups), [`tokens`] and [`items`]. A stage that meets two plausible readings consults the
//! [`Attempt`]; the text is then read both ways, and the results become the refusal's offers.

use super::attempt::{Attempt, Field};
use super::error::{Cause, Offer, ParseError};
use super::items::{self, Items};
use super::{MAX_TEXT, grouping, names, normalise, notation, tokens};

pub(super) fn read(text: &str, field: Field) -> Result<Items, ParseError> {
    read_with(text, &mut Attempt::new(field))
}

pub(super) fn read_with(text: &str, attempt: &mut Attempt) -> Result<Items, ParseError> {
    if text.chars().nth(MAX_TEXT).is_some() {
        return Err(Cause::TooLong.into());
    }
    let text = names::tidy(&normalise::normalise(text));
    let first = read_once(&text, attempt);
    let Some(question) = attempt.switch_to_second_reading() else {
        return first;
    };
    let [first_name, second_name] = match question {
        Cause::FermatOrHex(_) => [Some("Fermat number"), Some("Hexadecimal")],
        _ => [None, None],
    };
    match (first, read_once(&text, attempt)) {
        (Err(error), Err(_)) => Err(error),
        (first, second) => Err(ParseError::from(question)
            .offering(offers(first, first_name))
            .offering(offers(second, second_name))),
    }
}

fn read_once(text: &[char], attempt: &mut Attempt) -> Result<Items, ParseError> {
    let text = notation::write_out(text, attempt)?;
    let text = grouping::join_groups(&text, attempt)?;
    let tokens = tokens::tokenise(&text, attempt)?;
    let mut items = items::read_items(&text, &tokens, attempt)?;
    items.how = attempt.how.map(String::from);
    Ok(items)
}

fn offers(outcome: Result<Items, ParseError>, name: Option<&str>) -> Vec<Offer> {
    match outcome {
        Ok(items) => vec![Offer {
            name: name.map(String::from),
            ..Offer::of(&items)
        }],
        Err(error) => error.offers().to_vec(),
    }
}
