//! Cuts normalised text into numbers, signs, brackets and separators.

use super::MAX_LIST;
use super::attempt::{Attempt, Field};
use super::error::{Cause, Excerpt, unexpected};
use super::literal::{Literal, read_literal};
use super::normalise::{count_while, is_blank, is_space};

#[derive(Clone, PartialEq)]
pub(super) enum Kind {
    Number(Literal),
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Shift,
    Factorial,
    Primorial,
    /// LaTeX's `\frac`.
    Fraction,
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
    Range,
    Equals,
    Separator,
}

impl Kind {
    pub fn starts_value(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Open(_) | Self::Fraction)
    }

    pub fn ends_value(&self) -> bool {
        matches!(
            self,
            Self::Number(_) | Self::Close(_) | Self::Factorial | Self::Primorial
        )
    }
}

pub(super) struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

/// The text that `tokens` came from.
pub(super) fn excerpt(text: &[char], tokens: &[Token]) -> Excerpt {
    let span = tokens
        .first()
        .zip(tokens.last())
        .map_or(0..0, |(first, last)| first.start..last.end);
    Excerpt::of(&text[span])
}

pub(super) fn tokenise(text: &[char], attempt: &mut Attempt) -> Result<Vec<Token>, Cause> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = 0;
    let mut items = 0;
    while let Some(&first) = text.get(start) {
        // In a number, a line that ends in an operator plainly goes on.
        let goes_on = attempt.field == Field::Number && tokens.last().is_some_and(|last| !last.kind.ends_value());
        let is_before_equals = || text[start + 1..].iter().find(|&&c| !is_space(c)) == Some(&'=');
        if is_space(first) || (first == '\n' && (goes_on || is_before_equals())) {
            start += 1;
            continue;
        }
        if first.is_ascii_digit() {
            // Reading on through a list that is already too long would only delay its refusal.
            let ends_item = |last: &Token| matches!(last.kind, Kind::Number(_) | Kind::Separator);
            if tokens.last().is_some_and(ends_item) {
                items += 1;
            }
            if items > MAX_LIST {
                return Err(if attempt.field == Field::Number {
                    Cause::SeveralNumbers
                } else {
                    Cause::TooMany
                });
            }
            let (literal, end) = read_literal(text, start, &mut attempt.budget)?;
            if matches!(text[end..], ['!', '!', ..]) {
                let kinds = two_factorials(literal, &text[start..end + 2], attempt)?;
                tokens.extend(kinds.into_iter().map(|kind| Token {
                    kind,
                    start,
                    end: end + 2,
                }));
            } else {
                tokens.push(Token {
                    kind: Kind::Number(literal),
                    start,
                    end,
                });
            }
        } else {
            let follows_value = tokens.last().is_some_and(|last| last.kind.ends_value());
            let (kind, length) = symbol(&text[start..], follows_value).ok_or_else(|| unexpected(text, start))?;
            tokens.push(Token {
                kind,
                start,
                end: start + length,
            });
        }
        start = tokens.last().map_or(text.len(), |last| last.end);
    }
    Ok(tokens)
}

/// 5!! is 5·3·1 in mathematics, but (5!)! on many calculators.
fn two_factorials(n: Literal, written: &[char], attempt: &mut Attempt) -> Result<Vec<Kind>, Cause> {
    if attempt.takes_first_reading(|| Cause::TwoMeanings(Excerpt::of(written))) {
        let (_, value) = attempt.budget.factorial(&n.value.into(), 2)?.into_parts();
        return Ok(vec![Kind::Number(attempt.budget.admit(value)?.into())]);
    }
    Ok(vec![
        Kind::Open(')'),
        Kind::Number(n),
        Kind::Factorial,
        Kind::Close(')'),
        Kind::Factorial,
    ])
}

/// The kind and length of the symbol or word that starts `text`.
fn symbol(text: &[char], follows_value: bool) -> Option<(Kind, usize)> {
    Some(match text {
        ['*', '*', ..] => (Kind::Power, 2),
        ['/', '/', ..] => (Kind::Divide, 2),
        ['<', '<', ..] => (Kind::Shift, 2),
        ['.', '.', '.' | '=', ..] => (Kind::Range, 3),
        ['.', '.', ..] => (Kind::Range, 2),
        ['…', ..] => (Kind::Range, 1),
        // The full stop of a sentence.
        ['.', rest @ ..] if follows_value && rest.iter().all(|&c| is_blank(c) || matches!(c, '$' | '"')) => {
            (Kind::Separator, 1)
        }
        ['=', ..] if follows_value => (Kind::Equals, 1),
        ['+', ..] => (Kind::Plus, 1),
        ['-', ..] => (Kind::Minus, 1),
        ['*', ..] => (Kind::Times, 1),
        ['/', ..] => (Kind::Divide, 1),
        ['^', ..] => (Kind::Power, 1),
        ['!', ..] => (Kind::Factorial, 1),
        ['#', ..] => (Kind::Primorial, 1),
        ['(', ..] => (Kind::Open(')'), 1),
        ['[', ..] => (Kind::Open(']'), 1),
        ['{', ..] => (Kind::Open('}'), 1),
        [close @ (')' | ']' | '}'), ..] => (Kind::Close(*close), 1),
        ['\\', 'f', 'r', 'a', 'c', ..] => (Kind::Fraction, 5),
        [',' | ';' | '\n' | '\t' | '"' | '\'' | '`' | '$', ..] => (Kind::Separator, 1),
        _ => match text[..count_while(text, |c| c.is_ascii_alphabetic())] {
            ['x' | 'X'] if follows_value => (Kind::Times, 1),
            ['t', 'o'] if follows_value => (Kind::Range, 2),
            ['a', 'n', 'd'] => (Kind::Separator, 3),
            _ => return None,
        },
    })
}
