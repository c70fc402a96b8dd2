//! Reads a list of several lines, pasted or from a file.
//!
//! The layout is decided once, from all the rows ([`layouts`]). Each layout that fits gives its [`choices`]. The
//! numbers are taken without a question only when exactly one choice remains, and nothing about it is in doubt.

mod cell;
mod choices;
mod layouts;
mod rows;
mod survey;

use std::borrow::Cow;

use cell::Cell;
use choices::{Choice, Choices};

use super::attempt::Field;
use super::error::{Cause, Offer, ParseError};
use super::items::Items;
use super::normalise::fold;
use super::{MAX_TEXT, typed};

pub(super) async fn read_list(text: &str) -> Result<Items, ParseError> {
    if text.len() > MAX_TEXT {
        return read_table(text).await;
    }
    if !is_one_plain_line(text) {
        let outcome = read_table(&without_continuations(text)).await;
        return outcome.map_err(|error| offering_plain_list(error, text));
    }
    match typed::read(text, Field::List) {
        Err(error) if *error.cause() == Cause::TooMany => match read_table(text).await {
            Err(question) if !question.offers().is_empty() => Err(question),
            _ => Err(error),
        },
        outcome => outcome,
    }
}

/// One line is a table only if it starts with a row's number, or is written as only a table would be.
fn is_one_plain_line(text: &str) -> bool {
    let text = text.trim();
    let first_word = text.split_once(' ').map(|(word, _)| Cell::new(word, 1));
    let is_row = first_word.is_some_and(|word| word.row_label().is_some() && is_label_and_not_list(&word.text));
    let is_from_spreadsheet = text.starts_with("=\"") || text.starts_with("\"=");
    !(is_row || is_from_spreadsheet || text.chars().any(|c| matches!(fold(c), '\n' | '|')))
}

/// `[2 3 5]` and `(7) * 3` start with no label, but `[1] 2 3 5` and `(1) 561` do.
fn is_label_and_not_list(word: &str) -> bool {
    !word.starts_with(['(', '[']) || matches!(word, "(1)" | "[1]")
}

/// A backslash at the end of a line joins a number's digits, as `bc` prints them.
fn without_continuations(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut joined = String::new();
    for line in text.lines() {
        match line
            .strip_suffix('\\')
            .filter(|digits| digits.ends_with(|c: char| c.is_ascii_digit()))
        {
            Some(digits) => joined += digits.trim_start(),
            None if joined.ends_with(|c: char| c.is_ascii_digit()) => joined.extend([line.trim_start(), "\n"]),
            None => joined.extend([line, "\n"]),
        }
    }
    joined.into()
}

/// Lines may also be no table at all, but a list with separators of several kinds.
fn offering_plain_list(error: ParseError, text: &str) -> ParseError {
    match typed::read(text, Field::List) {
        Ok(items) => error.offering(vec![Offer::of(&items).named("One list, with no columns")]),
        Err(empty) if empty.is_empty() => empty,
        Err(_) => error,
    }
}

async fn read_table(text: &str) -> Result<Items, ParseError> {
    let inside = inside_brackets(text);
    let mut choices = Choices::new();
    for survey in &layouts::plausible(inside.unwrap_or(text)).await? {
        choices.add_table(survey, inside.is_some()).await;
    }
    decide(choices)
}

/// The items of `[2, 3, 5]` or `primes = {2, 3, 5};`.
fn inside_brackets(text: &str) -> Option<&str> {
    const LONGEST_NAME: usize = 60;
    let (start, _) = text
        .char_indices()
        .take(LONGEST_NAME)
        .find(|(_, c)| "[{(".contains(*c))?;
    let name = text[..start].trim();
    let closing = match text.as_bytes()[start] {
        b'[' => ']',
        b'{' => '}',
        _ => ')',
    };
    let (inside, after) = text[start + 1..].split_once(closing)?;
    let is_named = name.ends_with('=') && !name.contains('\n');
    ((name.is_empty() || is_named) && matches!(after.trim(), "" | ";")).then_some(inside)
}

fn decide(choices: Choices) -> Result<Items, ParseError> {
    let Choices {
        mut list,
        flaws,
        has_columns,
        ..
    } = choices;
    if flaws.is_empty()
        && matches!(
            list[..],
            [Choice {
                is_sure: true,
                cut_by: None,
                ..
            }]
        )
    {
        return Ok(list.remove(0).items);
    }
    let offers = list.iter().map(offer).collect();
    let limit = list
        .iter()
        .find_map(|choice| choice.cut_by.clone())
        .map(ParseError::from);
    let flaw = flaws.first();
    let cause = match (&list[..], flaw) {
        ([], None) => Cause::NoNumbers,
        ([], Some(flaw)) => return Err(flaw.error.clone()),
        (_, Some(flaw)) if !has_columns => return Err(flaw.error.clone().offering(offers)),
        (
            [
                Choice {
                    cut_by: Some(limit), ..
                },
            ],
            None,
        ) => return Err(ParseError::from(limit.clone()).offering(offers)),
        ([_], None) => Cause::Unsure,
        _ if has_columns => Cause::WhichColumn,
        _ => Cause::WhichReading,
    };
    let unread = flaw.map(|flaw| format!("{} cannot be read. {}", flaw.name, flaw.error));
    let remark = unread.or(limit.map(|limit| limit.to_string()));
    Err(ParseError::from(cause).offering(offers).remarking(remark))
}

fn offer(choice: &Choice) -> Offer {
    Offer {
        is_cut: choice.cut_by.is_some(),
        ..Offer::of(&choice.items).named(&choice.name)
    }
}
