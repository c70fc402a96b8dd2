//! Splits tokens into the items of a list, and writes out ranges.

use num_traits::ToPrimitive;

use super::attempt::{Attempt, Field};
use super::error::{Cause, Offer, ParseError, unexpected};
use super::expression::evaluate;
use super::tokens::{Kind, Token, excerpt};
use super::{MAX_LIST, MAX_TEXT, Reading};

/// A shortened number keeps at least this many of its first digits.
const SHORTEST_HEAD: usize = 3;

/// The numbers that a text holds.
#[derive(Debug, Default)]
pub(crate) struct Items {
    pub readings: Vec<Reading>,
    /// How the text was read, where that is not plain to see, as in "read as hexadecimal".
    pub how: Option<String>,
    /// One for each item as it was typed, so a range stays short.
    spellings: Vec<String>,
    link_length: usize,
}

impl Items {
    /// A text that has these numbers as its only reading.
    pub fn text(&self) -> String {
        self.spellings.join(", ")
    }

    pub(super) fn described(self, how: impl Into<String>) -> Self {
        Self {
            how: Some(how.into()),
            ..self
        }
    }

    /// Adds all of `more`, or none if the list or its text would then be too long.
    pub(super) fn append(&mut self, more: Self) -> Result<(), Cause> {
        let count = self.readings.len() + more.readings.len();
        let link_length = self.link_length + more.link_length + usize::from(!self.readings.is_empty());
        if count > MAX_LIST {
            return Err(Cause::TooMany);
        }
        // The text also has a space after each comma.
        if link_length + count > MAX_TEXT {
            return Err(Cause::TooLongWrittenOut);
        }
        self.link_length = link_length;
        self.readings.extend(more.readings);
        self.spellings.extend(more.spellings);
        Ok(())
    }

    /// Whatever is accepted must also fit in a link, with a comma between items.
    fn push(&mut self, reading: Reading) -> Result<(), Cause> {
        self.link_length += reading.expression.len() + usize::from(!self.readings.is_empty());
        self.readings.push(reading);
        if self.readings.len() > MAX_LIST {
            return Err(Cause::TooMany);
        }
        if self.link_length > MAX_TEXT {
            Err(Cause::TooLongWrittenOut)
        } else {
            Ok(())
        }
    }
}

pub(super) fn read_items(text: &[char], tokens: &[Token], attempt: &mut Attempt) -> Result<Items, ParseError> {
    let pieces = split(text, without_list_brackets(tokens, attempt.field), attempt);
    if pieces.is_empty() {
        return Err(Cause::Empty.into());
    }
    if attempt.field == Field::Number && pieces.len() > 1 {
        let mut choices = Vec::new();
        for piece in pieces.iter().take(3) {
            choices.push(Offer::plain(read_item(text, piece, attempt)?.expression));
        }
        return Err(ParseError::from(Cause::SeveralNumbers).offering(choices));
    }
    let mut items = Items::default();
    for piece in pieces {
        match range_mark(text, piece, attempt) {
            Some(mark) => read_range(text, piece, mark, attempt, &mut items)?,
            None => {
                let reading = read_item(text, piece, attempt)?;
                items.spellings.push(reading.expression.clone());
                items.push(reading)?;
            }
        }
    }
    Ok(items)
}

/// Reads an expression, or an equation such as 561 = 3 × 11 × 17, which gives the side with most factors.
fn read_item(text: &[char], piece: &[Token], attempt: &mut Attempt) -> Result<Reading, Cause> {
    let mut sides = piece.split(|token| token.kind == Kind::Equals);
    let mut best = evaluate(text, sides.next().unwrap_or(piece), &mut attempt.budget)?;
    for side in sides {
        if side.is_empty() {
            return Err(Cause::Unfinished(excerpt(text, piece)));
        }
        let reading = evaluate(text, side, &mut attempt.budget)?;
        if reading.value != best.value {
            return Err(Cause::UnequalSides(excerpt(text, piece)));
        }
        let is_product = |reading: &Reading| !matches!(reading.factors[..], [(_, 1)]);
        if is_product(&reading) && (!is_product(&best) || reading.factors.len() > best.factors.len()) {
            best = reading;
        }
    }
    Ok(best)
}

fn depth_after(depth: usize, token: &Token) -> usize {
    match token.kind {
        Kind::Open(_) => depth + 1,
        Kind::Close(_) => depth.saturating_sub(1),
        _ => depth,
    }
}

/// Opens `[2, 3]`, but not `(2+3)*(4+5)`. In a number, `(2+3)` is left as an expression.
fn without_list_brackets(tokens: &[Token], field: Field) -> &[Token] {
    let is_content = |token: &Token| token.kind != Kind::Separator;
    let start = tokens.iter().position(is_content).unwrap_or(0);
    let end = tokens.iter().rposition(is_content).map_or(0, |last| last + 1);
    let [first, inner @ .., last] = &tokens[start..end] else {
        return tokens;
    };
    let is_pair = matches!((&first.kind, &last.kind), (Kind::Open(wanted), Kind::Close(found)) if wanted == found);
    let stays_open = inner.iter().try_fold(1, |depth, token| {
        Some(depth_after(depth, token)).filter(|&depth| depth > 0)
    });
    let is_list =
        inner.is_empty() || !inner.iter().all(is_content) || (field != Field::Number && has_gap_or_range(inner));
    if is_pair && stays_open == Some(1) && is_list {
        inner
    } else {
        tokens
    }
}

fn has_gap_or_range(tokens: &[Token]) -> bool {
    tokens
        .windows(2)
        .any(|pair| pair[0].kind == Kind::Range || pair[0].end < pair[1].start)
}

fn split<'a>(text: &[char], tokens: &'a [Token], attempt: &mut Attempt) -> Vec<&'a [Token]> {
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate() {
        if depth == 0 && token.kind == Kind::Separator {
            pieces.push(&tokens[start..at]);
            start = at + 1;
        } else if depth == 0 && starts_new_item(text, &tokens[start..], at - start, attempt) {
            pieces.push(&tokens[start..at]);
            start = at;
        }
        depth = depth_after(depth, token);
    }
    pieces.push(&tokens[start..]);
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// Whether a space ends the item that starts `tokens` just before `tokens[at]`.
fn starts_new_item(text: &[char], tokens: &[Token], at: usize, attempt: &mut Attempt) -> bool {
    let ([.., previous], [token, rest @ ..]) = tokens.split_at(at) else {
        return false;
    };
    if !previous.kind.ends_value() || previous.end >= token.start {
        return false;
    }
    // In a list, 7 -3 may be a subtraction or two items.
    let looks_signed =
        matches!(token.kind, Kind::Plus | Kind::Minus) && rest.first().is_some_and(|next| next.start == token.end);
    if looks_signed && at == 1 && attempt.field != Field::Number {
        return !attempt.takes_first_reading(|| Cause::OneOrSeveral(excerpt(text, &tokens[..3])));
    }
    token.kind.starts_value()
}

/// Where the item's `..` is. The dash of 2-6 may be one too, as the difference is negative.
fn range_mark(text: &[char], piece: &[Token], attempt: &mut Attempt) -> Option<usize> {
    if let [low, dash, high] = piece
        && let (Kind::Number(low), Kind::Minus, Kind::Number(high)) = (&low.kind, &dash.kind, &high.kind)
        && low.value < high.value
        && attempt.field != Field::Number
    {
        let is_minus = attempt.takes_first_reading(|| Cause::DashOrRange(excerpt(text, piece)));
        return (!is_minus).then_some(1);
    }
    piece.iter().position(|token| token.kind == Kind::Range)
}

fn read_range(
    text: &[char],
    piece: &[Token],
    mark: usize,
    attempt: &mut Attempt,
    items: &mut Items,
) -> Result<(), Cause> {
    let low = &piece[..mark];
    let high = &piece[mark + 1..];
    let is_ellipsis = matches!(text[piece[mark].start..], ['…', ..] | ['.', '.', '.', ..]);
    // Three dots between two runs of digits are also how a long number is shortened.
    let or_shortened = |cause| match (low, high) {
        ([head], [_]) if is_ellipsis && head.end - head.start >= SHORTEST_HEAD => {
            Cause::DigitsMissing(excerpt(text, piece))
        }
        _ => cause,
    };
    if attempt.field == Field::Number {
        let is_range = !low.is_empty() && !high.is_empty();
        return Err(if is_range {
            or_shortened(Cause::SeveralNumbers)
        } else {
            unexpected(text, piece[mark].start)
        });
    }
    if low.is_empty() || high.is_empty() {
        return Err(Cause::OpenRange);
    }
    let low = evaluate(text, low, &mut attempt.budget)?;
    let high = evaluate(text, high, &mut attempt.budget)?;
    if low.value > high.value {
        return Err(or_shortened(Cause::BackwardRange(excerpt(text, piece))));
    }
    let steps = (&high.value - &low.value)
        .to_usize()
        .filter(|&steps| steps < MAX_LIST)
        .ok_or_else(|| or_shortened(Cause::TooMany))?;
    items.spellings.push(format!("{}..{}", low.expression, high.expression));
    for step in 0..=steps {
        let value = attempt.budget.admit(&low.value + step)?;
        items.push(value.into())?;
    }
    Ok(())
}
