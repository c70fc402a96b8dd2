//! Hexadecimal with no `0x` in front, as standards print primes.

use super::attempt::Field;
use super::error::{Cause, Excerpt, Offer, ParseError};
use super::items::Items;
use super::labels::{Entry, entries};
use super::typed;

const HOW: &str = "read as hexadecimal";
/// Fewer digits than this may be a word, or a decimal number with a slip in it.
const FEWEST_SURE_DIGITS: usize = 16;
/// The most numbers to offer for a field that takes one.
const MOST_OFFERS: usize = 8;

/// Hexadecimal digits in groups.
struct Block<'a> {
    text: &'a str,
    groups: Vec<&'a str>,
    digits: String,
}

impl<'a> Block<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let text = text.trim().trim_end_matches(['.', ';']);
        if !text.chars().all(|c| c.is_ascii_hexdigit() || c.is_whitespace()) {
            return None;
        }
        let groups: Vec<&str> = text.split_whitespace().collect();
        let digits = groups.concat();
        (!digits.is_empty()).then_some(Self { text, groups, digits })
    }

    fn letters(&self) -> usize {
        self.digits.bytes().filter(u8::is_ascii_alphabetic).count()
    }

    /// The width of the groups, if all agree. The first and the last may be shorter.
    fn width(&self) -> Option<usize> {
        let width = self.groups.iter().map(|group| group.len()).max()?;
        let mut inner = self.groups[..self.groups.len() - 1].iter().skip(1);
        inner.all(|group| group.len() == width).then_some(width)
    }

    /// Long, evenly grouped, and not to be read in any other way, as `1e10 2e10 3e10 4e10` is.
    fn is_plainly_hex(&self) -> bool {
        let is_long = self.digits.len() >= FEWEST_SURE_DIGITS;
        let is_decimal = |group: &&str| group.bytes().all(|byte| byte.is_ascii_digit());
        // The letters of a heading, as in "a b", are not among the digits.
        let has_digit_letters = self.width().is_some_and(|width| {
            let mut full = self.groups.iter().filter(|group| group.len() == width);
            width > 1 && !full.all(is_decimal)
        });
        is_long && self.letters() >= 2 && has_digit_letters && typed::read(self.text, Field::Link).is_err()
    }

    /// Whether the groups are the parts of one number: words of a usual size in even lines, or one wrapped line.
    fn is_one_number(&self) -> bool {
        let counts: Vec<usize> = self.text.lines().map(|line| line.split_whitespace().count()).collect();
        let width = self.width().unwrap_or(0);
        let last = self.groups[self.groups.len() - 1];
        let Some((&last_count, full_lines)) = counts.split_last() else {
            return false;
        };
        if counts.iter().all(|&count| count == 1) {
            return full_lines.is_empty() || (width >= 32 && last.len() + 2 < width);
        }
        // A short first group, as in P-521, may give the first line one group more.
        let usual = full_lines.last().copied().unwrap_or(last_count);
        let is_even = full_lines.iter().skip(1).all(|&count| count == usual) && last_count <= usual;
        matches!(width, 2 | 4 | 8 | 16) && is_even && !counts.contains(&0)
    }

    /// Standards print groups of eight, and now and then those have no letter.
    fn is_decimal_in_eights(&self) -> bool {
        let is_in_eights = self.groups.len() > 1 && self.groups[1..].iter().all(|group| group.len() == 8);
        let has_spaces = self.text.lines().any(|line| line.split_whitespace().nth(1).is_some());
        self.letters() == 0 && is_in_eights && self.groups[0].len() <= 8 && has_spaces
    }

    fn owned_groups(&self) -> Vec<String> {
        self.groups.iter().map(|&group| group.into()).collect()
    }

    fn as_one(&self) -> Result<Items, ParseError> {
        read_digits(&self.digits)
    }

    /// Every way to take the groups as hexadecimal.
    fn offers(&self, field: Field) -> Vec<Offer> {
        if let [digits] = self.groups[..] {
            return Vec::from_iter(offer(read_digits(digits), "Hexadecimal"));
        }
        let mut offers = Vec::from_iter(offer(self.as_one(), "One hexadecimal number"));
        let lines: Vec<String> = self.text.lines().map(without_spaces).collect();
        let paragraphs: Vec<String> = lines.split(String::is_empty).map(<[String]>::concat).collect();

        for (parts, name) in [
            (paragraphs, "Each block in hexadecimal"),
            (lines, "Each line in hexadecimal"),
            (self.owned_groups(), "Each group in hexadecimal"),
        ] {
            let numbers: Vec<String> = parts
                .iter()
                .filter(|part| !part.is_empty())
                .map(|part| marked(part))
                .collect();
            if field == Field::List {
                offers.extend(offer(typed::read(&numbers.join(";"), field), name));
            } else if offers.len() <= 1 {
                offers.extend(each_alone(&numbers));
            }
        }
        offers
    }
}

/// For a field that takes one number, when there may be two or three.
fn each_alone(numbers: &[String]) -> Vec<Offer> {
    let mut offers = Vec::new();
    if (2..=3).contains(&numbers.len()) {
        for (number, name) in numbers
            .iter()
            .zip(["Only the first", "Only the second", "Only the third"])
        {
            offers.extend(offer(typed::read(number, Field::Number), name));
        }
    }
    offers
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

fn marked(digits: &str) -> String {
    format!("0x{digits}")
}

fn offer(outcome: Result<Items, ParseError>, name: &str) -> Option<Offer> {
    Some(Offer::of(&outcome.ok()?).named(name))
}

pub(super) fn read_digits(digits: &str) -> Result<Items, ParseError> {
    Ok(typed::read(&marked(digits), Field::Number)?.described(HOW))
}

/// Reads a text that has blocks of hexadecimal in it. `None` for any other text.
pub(super) fn read_blocks(text: &str, field: Field) -> Option<Result<Items, ParseError>> {
    match &entries(text)[..] {
        [entry] => read_entry(entry, field),
        several => choose_among(several).map(Err),
    }
}

fn read_entry(entry: &Entry, field: Field) -> Option<Result<Items, ParseError>> {
    if entry.value.contains(':')
        && entry
            .value
            .chars()
            .all(|c| c.is_ascii_hexdigit() || c == ':' || c.is_whitespace())
    {
        let items = typed::read(&entry.value, Field::Number).ok()?;
        return Some(Ok(items.described(HOW)));
    }
    // SEC 2 follows the digits with a formula for the same number.
    let (digits, formula) = entry.value.split_once('=').unwrap_or((&entry.value, ""));
    // Primo writes both `N$=1F` and `N=$1F`.
    let after_dollar = digits
        .trim_start()
        .strip_prefix('$')
        .filter(|_| !entry.label.is_empty());
    let block = Block::of(after_dollar.unwrap_or(digits))?;
    let is_marked = entry.label.ends_with('$') || after_dollar.is_some();
    let is_modulus = entry.label == "Modulus" && block.groups.len() == 1;
    let has_letters = block.letters() > 0 && typed::read(block.text, Field::Link).is_err();
    let is_hex = entry.label == "N$" || ((is_marked || is_modulus) && has_letters) || block.is_plainly_hex();
    if !is_hex {
        let is_long_modulus = is_modulus && block.digits.len() >= FEWEST_SURE_DIGITS && !digits.starts_with(' ');
        let is_doubtful = is_long_modulus || is_marked || is_doubtful_block(&block, entry, field);
        return is_doubtful.then(|| Err(decimal_or_hex(&block, field)));
    }
    let is_labelled = !entry.label.is_empty();
    let is_wrapped = block.width().is_some_and(|width| width >= 32) && block.text.lines().count() == block.groups.len();
    let is_one = block.groups.len() == 1
        || (is_labelled && is_wrapped)
        || ((is_labelled || field == Field::Number) && block.is_one_number());
    let offers = || block.offers(field);
    Some(match block.as_one() {
        Ok(items) if is_one && (formula.is_empty() || agrees(formula, &items)) => Ok(items),
        Ok(_) if is_one => Err(ParseError::from(Cause::UnequalSides(Excerpt::of_str(&entry.value)))
            .offering(Vec::from_iter(offer(block.as_one(), "The hexadecimal side")))),
        Err(error) if is_one || offers().is_empty() => Err(error),
        _ => Err(ParseError::from(Cause::WhichReading).offering(offers())),
    })
}

fn agrees(formula: &str, items: &Items) -> bool {
    typed::read(formula, Field::Number).is_ok_and(|other| other.readings[0].value == items.readings[0].value)
}

/// A list of eight-digit numbers looks like a block too. One line of them is a list, unless something says otherwise.
fn is_doubtful_block(block: &Block, entry: &Entry, field: Field) -> bool {
    let is_plain_list = field == Field::List
        && entry.label.is_empty()
        && block.groups.iter().all(|group| !group.starts_with('0'))
        && (!block.text.contains('\n') || block.groups[0].len() < 8 || block.as_one().is_err());
    block.is_decimal_in_eights() && !is_plain_list
}

fn decimal_or_hex(block: &Block, field: Field) -> ParseError {
    let mut offers = Vec::new();
    if field == Field::List && block.groups.len() > 1 {
        offers.extend(offer(
            typed::read(&block.groups.join(";"), field),
            "Separate decimal numbers",
        ));
    }
    offers.extend(offer(block.as_one(), "One hexadecimal number"));
    offers.extend(offer(typed::read(&block.digits, Field::Number), "One decimal number"));
    if field == Field::Number {
        offers.extend(each_alone(&block.owned_groups()));
    }
    if offers.is_empty() {
        return Cause::TooBig.into();
    }
    ParseError::from(Cause::DecimalOrHex(Excerpt::of_str(block.text))).offering(offers)
}

/// A standard may print p, q and g together.
fn choose_among(entries: &[Entry]) -> Option<ParseError> {
    let mut offers = Vec::new();
    for entry in entries {
        let digits = entry.value.split('=').next().unwrap_or_default();
        if let Some(block) = Block::of(digits).filter(Block::is_plainly_hex) {
            let label = Excerpt::of_str(entry.label);
            let name = if entry.label.is_empty() {
                "Hexadecimal".into()
            } else {
                format!("{label} in hexadecimal")
            };
            offers.extend(offer(block.as_one(), &name));
        }
        if offers.len() == MOST_OFFERS {
            break;
        }
    }
    let cause = if offers.len() > 1 {
        Cause::WhichNumber
    } else {
        Cause::Unsure
    };
    (!offers.is_empty()).then(|| ParseError::from(cause).offering(offers))
}

/// For a text that was refused for a letter: asks whether it is hexadecimal, if it could be.
pub(super) fn question(text: &str, field: Field) -> Option<ParseError> {
    let [entry] = &entries(text)[..] else { return None };
    let has_commas = entry.value.contains([',', ';']);
    let spaced = entry.value.replace([',', ';'], " ");
    let block = Block::of(&spaced)?;
    let mut offers = block.offers(field);
    if field == Field::List && (has_commas || !block.is_one_number()) {
        offers.drain(..offers.len().saturating_sub(1));
    }
    let cause = Cause::PerhapsHex(Excerpt::of_str(&entry.value));
    (!offers.is_empty()).then(|| ParseError::from(cause).offering(offers))
}
