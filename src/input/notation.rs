//! Writes `M127`, `F₅` and `pow(2, 61)` as arithmetic.

use super::attempt::Attempt;
use super::error::{Cause, Excerpt};
use super::names::is_letter;
use super::normalise::{count_while, is_blank};

pub(super) fn write_out(text: &[char], attempt: &mut Attempt) -> Result<Vec<char>, Cause> {
    if is_shortened(text) {
        return Err(Cause::DigitsMissing(Excerpt::of(text)));
    }
    let mut text = text.to_vec();
    if text.contains(&'w') {
        text = without_pow(&text)?;
    }
    if text.contains(&'M') || text.contains(&'F') {
        text = without_named_numbers(&text, attempt);
    }
    Ok(text)
}

/// As in `1234567...89<300>` and `12345…(290 digits)…67890`.
fn is_shortened(text: &[char]) -> bool {
    let has = |part: &[char]| text.contains(&part[0]) && text.windows(part.len()).any(|window| window == part);
    (has(&['…']) || has(&['.', '.'])) && (has(&['>']) || has(&['d', 'i', 'g', 'i', 't']))
}

fn starts_word(before: &[char]) -> bool {
    !before
        .last()
        .is_some_and(|&c| is_letter(c) || c.is_ascii_digit() || c == '_')
}

/// What an open bracket is waiting for.
enum Open {
    Plain,
    Base,
    Exponent,
}

/// Turns `pow(a, b)` into `(a)^{b}`.
fn without_pow(text: &[char]) -> Result<Vec<char>, Cause> {
    let mut written = Vec::new();
    let mut brackets = Vec::new();
    let mut at = 0;
    while at < text.len() {
        if text[at..].starts_with(&['p', 'o', 'w', '(']) && starts_word(&text[..at]) {
            brackets.push(Open::Base);
            written.push('(');
            at += "pow(".len();
            continue;
        }
        match (text[at], brackets.last_mut()) {
            (',', Some(open @ Open::Base)) => {
                *open = Open::Exponent;
                written.extend([')', '^', '{']);
            }
            (',', Some(Open::Exponent)) | (')', Some(Open::Base)) => return Err(Cause::PowArguments),
            (')', _) => written.push(match brackets.pop() {
                Some(Open::Exponent) => '}',
                _ => ')',
            }),
            ('(', _) => {
                brackets.push(Open::Plain);
                written.push('(');
            }
            (other, _) => written.push(other),
        }
        at += 1;
    }
    Ok(written)
}

/// The 127 of `M127`, `M_127`, `M_{127}`, `M(127)` or `M₁₂₇`.
struct Index {
    digits: String,
    /// How many characters it takes up.
    length: usize,
    /// Written with nothing but its digits.
    is_bare: bool,
}

fn index_at(text: &[char]) -> Option<Index> {
    let (opening, closing) = match text {
        ['_', '{', ..] => (2, Some('}')),
        ['(', ..] => (1, Some(')')),
        ['_', ..] => (1, None),
        _ => (0, None),
    };
    let is_lowered = matches!(text, ['₀'..='₉', ..]);
    let zero = if is_lowered { '₀' } else { '0' };
    let digit = |&c: &char| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10);
    let digits: String = text[opening..].iter().map_while(digit).collect();
    let end = opening + digits.len();
    let is_closed = closing.is_none() || text.get(end).copied() == closing;
    let length = end + usize::from(closing.is_some());
    let ends_word = !text.get(length).is_some_and(char::is_ascii_alphanumeric);
    (!digits.is_empty() && is_closed && ends_word).then_some(Index {
        digits,
        length,
        is_bare: opening == 0 && !is_lowered,
    })
}

fn without_named_numbers(text: &[char], attempt: &mut Attempt) -> Vec<char> {
    let mut written = Vec::new();
    let mut at = 0;
    // The F5 of `0xEC F5` is a group of digits.
    let has_hex = text.windows(2).any(|pair| matches!(pair, ['0', 'x' | 'X']));
    while at < text.len() {
        let letter = text[at];
        let is_name = matches!(letter, 'M' | 'F') && starts_word(&text[..at]);
        let index = if is_name { index_at(&text[at + 1..]) } else { None };
        let may_be_hex = |index: &Index| letter == 'F' && index.is_bare;
        let Some(index) = index.filter(|index| !(may_be_hex(index) && (has_hex || index.digits.len() > 2))) else {
            written.push(letter);
            at += 1;
            continue;
        };
        let end = at + 1 + index.length;
        let question = || Cause::FermatOrHex(Excerpt::of(&text[at..end]));
        let formula = if letter == 'M' {
            attempt.how = Some("M read as a Mersenne number");
            format!("2^{}-1", index.digits)
        } else if may_be_hex(&index) && !attempt.takes_first_reading(question) {
            format!("0xF{}", index.digits)
        } else {
            attempt.how = Some("F read as a Fermat number");
            fermat_number(&index.digits)
        };
        if stands_alone(&text[..at], &text[end..]) {
            written.extend(formula.chars());
        } else {
            written.extend(format!("({formula})").chars());
        }
        at = end;
    }
    written
}

fn fermat_number(index: &str) -> String {
    match index.parse().ok().and_then(|index| 1u32.checked_shl(index)) {
        Some(exponent) => format!("2^{exponent}+1"),
        None => format!("2^2^{index}+1"),
    }
}

/// Whether a whole item lies between these two texts, so that its formula needs no brackets.
fn stands_alone(before: &[char], after: &[char]) -> bool {
    let previous = before.iter().rfind(|&&c| !is_blank(c));
    let next = after.get(count_while(after, is_blank));
    // A comma with no space after it could join the formula's last 1 to the next digits.
    let is_joined = matches!(after, [',', '0'..='9', ..]);
    let is_edge = |neighbour: Option<&char>| matches!(neighbour, None | Some(',' | ';' | '$'));
    is_edge(previous) && is_edge(next) && !is_joined && !matches!(before, [.., '0'..='9', ','])
}
