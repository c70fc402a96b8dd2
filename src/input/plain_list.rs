//! Reads a list in which lines are not rows: every number counts, wherever it stands.

use super::attempt::Field;
use super::error::ParseError;
use super::items::Items;
use super::names::{is_letter, tidy};
use super::normalise::{count_while, is_blank, normalise};
use super::typed;

/// The first line may be a heading.
pub(super) fn read(text: &str) -> Result<Items, ParseError> {
    let text = String::from_iter(tidy(&normalise(text)));
    match text.split_once('\n') {
        Some((first_line, rest)) if is_heading(first_line) => typed::read(rest, Field::List),
        _ => typed::read(&text, Field::List),
    }
}

/// "n" and "Column1" are headings. "56l", "l05" and "ll" are mistyped numbers.
fn is_heading(line: &str) -> bool {
    let line: Vec<char> = line.chars().collect();
    let is_word = |word: &[char]| !word.iter().any(char::is_ascii_digit) || count_while(word, is_letter) >= 3;
    let has_letter = line
        .iter()
        .any(|&c| is_letter(c) && !matches!(c, 'l' | 'I' | 'o' | 'O'));
    let mut words = line.split(|&c| is_blank(c) || matches!(c, ',' | ';' | '"'));
    has_letter && !line.contains(&'\\') && words.all(is_word)
}
