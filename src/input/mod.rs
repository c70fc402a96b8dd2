//! Reads numbers the way people type and paste them, and refuses rather than guesses.
//!
//! A text is tried as each of these in turn:
//!
//! 1. a key ([`keys`]), which is refused if it is private;
//! 2. a block of hexadecimal ([`hex`]);
//! 3. for a list of several lines, a [`table`];
//! 4. digits and arithmetic ([`typed`]), which is also how a table's cells are read.
//!
//! When two readings remain, the text is refused and the refusal offers both.

mod attempt;
mod budget;
pub(crate) mod encoding;
mod error;
mod expression;
mod grouping;
mod hex;
mod items;
mod keys;
mod labels;
mod literal;
mod names;
mod normalise;
mod notation;
mod parser;
pub(crate) mod pieces;
mod plain_list;
mod runs;
mod table;
mod term;
mod tokens;
mod typed;

use attempt::Field;
use error::Cause;
pub(crate) use error::Offer;
pub use error::ParseError;
pub(crate) use items::Items;
pub(crate) use keys::private_key_warning;
use num_bigint::BigUint;
use pieces::at_once;

/// The most bits that a number, or any value inside an expression, may have.
///
/// ```
/// use prime_witness::math::{MAX_BITS, parse_number};
///
/// assert_eq!(parse_number("2^16383").unwrap().value.bits(), MAX_BITS);
/// assert!(parse_number("2^16384 - 1").is_err());
/// ```
pub const MAX_BITS: u64 = 16_384;
/// The most characters in a text, both as typed and as written into a link.
pub(crate) const MAX_TEXT: usize = 100_000;
/// The largest file of numbers, and so the longest text that may be pasted as a list.
pub(crate) const MAX_FILE_BYTES: usize = 5_000_000;
/// How deep brackets and exponents may nest.
pub(crate) const MAX_NESTING: usize = 64;
/// The most numbers in a list, with its ranges written out.
pub(crate) const MAX_LIST: usize = 1_000;

/// A number, and how it was written.
///
/// ```
/// use prime_witness::math::{BigUint, Reading};
///
/// assert_eq!(Reading::from(BigUint::from(561u32)).expression, "561");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The number.
    pub value: BigUint,
    /// An ASCII spelling with no spaces or separators that [`parse_number`] reads back the same,
    /// such as `2^61-1`. A lone literal in any notation becomes a plain decimal.
    pub expression: String,
    /// The multiplicands of a product or power as (base, exponent), or else the value itself.
    /// Bases need not be prime or distinct, and may be 0 or 1.
    pub(crate) factors: Vec<(BigUint, u32)>,
}

impl From<BigUint> for Reading {
    fn from(value: BigUint) -> Self {
        Self {
            expression: value.to_string(),
            factors: vec![(value.clone(), 1)],
            value,
        }
    }
}

/// Reads one whole number, zero or more, from digits or an expression.
///
/// Digits may be grouped, in any script, or in base 2, 8 or 16. Expressions use `+ - * / ^ <<`,
/// `!` (factorial), `#` (primorial) and brackets, in ASCII, Unicode or LaTeX. A block of hexadecimal from a
/// standard, and the modulus or prime of a public key, are read too.
///
/// # Errors
///
/// Refuses text that is blank, ambiguous, past a limit, or not exactly one such number.
///
/// ```
/// use prime_witness::math::parse_number;
///
/// let mersenne = parse_number("2⁶¹ − 1")?;
/// assert_eq!(mersenne.value.to_string(), "2305843009213693951");
/// assert_eq!(mersenne.expression, "2^61-1");
/// # Ok::<(), prime_witness::math::ParseError>(())
/// ```
pub fn parse_number(text: &str) -> Result<Reading, ParseError> {
    let mut items = read_number(text)?;
    items.readings.pop().ok_or_else(|| Cause::Empty.into())
}

/// Reads up to 1,000 numbers, each as [`parse_number`] does, and inclusive ranges such as `2..6`.
///
/// Commas, semicolons, spaces, tabs, line breaks and "and" separate items. A header line is skipped. Every number
/// counts, so for text that may have columns, use [`parse_table`]. Text that is no such list is tried as a table.
///
/// # Errors
///
/// Refuses the whole list if it is blank, ambiguous or past a limit, or if any item is refused.
///
/// ```
/// use prime_witness::math::parse_list;
///
/// assert_eq!(parse_list("2..4, 2^5-1 and 15,485,863")?.len(), 5);
/// assert_eq!(parse_list("341,561").unwrap_err().suggestions(), ["341561", "341, 561"]);
/// # Ok::<(), prime_witness::math::ParseError>(())
/// ```
pub fn parse_list(text: &str) -> Result<Vec<Reading>, ParseError> {
    match plain_list::read(text) {
        Ok(items) => Ok(items.readings),
        Err(_) => parse_table(text),
    }
}

/// Reads a file's text or a paste, as the app's list fields do. One line is read as by [`parse_list`].
///
/// Several lines are a table, whose layout is decided from all its rows. Its title, its headings, and any column
/// that only counts the rows are left out.
///
/// # Errors
///
/// Refuses text that is blank, past a limit or unreadable, or that has two readings. The error suggests each one.
///
/// ```
/// use prime_witness::math::parse_table;
///
/// let terms = parse_table("# Carmichael numbers\n1 561\n2 1105\n3 1729")?;
/// assert_eq!(terms[2].expression, "1729");
/// # Ok::<(), prime_witness::math::ParseError>(())
/// ```
pub fn parse_table(text: &str) -> Result<Vec<Reading>, ParseError> {
    Ok(at_once(read_list(text))?.readings)
}

/// Like [`parse_number`], and says how the text was read.
pub(crate) fn read_number(text: &str) -> Result<Items, ParseError> {
    at_once(read(text, Field::Number))
}

/// Like [`parse_table`], and says how the text was read. A long text is read in [`pieces`].
pub(crate) async fn read_list(text: &str) -> Result<Items, ParseError> {
    read(text, Field::List).await
}

/// Like [`parse_list`], for a link's value, where a comma always separates items.
pub(crate) fn parse_link_list(text: &str) -> Result<Vec<Reading>, ParseError> {
    Ok(typed::read(text, Field::Link)?.readings)
}

/// Like [`read_number`], for a link's value. Digits and arithmetic come first, so that a link keeps its meaning.
pub(crate) fn read_link_number(text: &str) -> Result<Items, ParseError> {
    typed::read(text, Field::Number).or_else(|_| read_number(text))
}

async fn read(text: &str, field: Field) -> Result<Items, ParseError> {
    // A file in a code page has a character for each byte, and more bytes once it is decoded.
    if field == Field::List && text.chars().count() > MAX_FILE_BYTES {
        return Err(Cause::FileTooLarge.into());
    }
    keys::refuse_private_key(text).await?;
    let text = text.trim_start_matches('\u{feff}');
    let is_short = text.len() <= MAX_TEXT;
    if is_short && let Some(outcome) = keys::read(text).or_else(|| hex::read_blocks(text, field)) {
        return outcome;
    }
    let outcome = match field {
        Field::List => table::read_list(text).await,
        _ => typed::read(text, field),
    };
    match outcome {
        Err(error) if is_short && error.only_blames_a_letter() => {
            let is_only_a_heading =
                field == Field::List && text.ends_with('\n') && !text.contains(|c: char| c.is_ascii_digit());
            let refusal = if is_only_a_heading {
                Cause::NoNumbers.into()
            } else {
                error
            };
            Err(hex::question(text, field).unwrap_or(refusal))
        }
        outcome => outcome,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_are_the_multiplicands_as_written() {
        let cases: [(&str, &[(u32, u32)]); 10] = [
            ("561", &[(561, 1)]),
            ("3 × 11 × 17", &[(3, 1), (11, 1), (17, 1)]),
            ("3^2*(2^5-1)", &[(3, 2), (31, 1)]),
            ("(3*5^2)^3*7", &[(3, 3), (5, 6), (7, 1)]),
            ("2^2^3", &[(2, 8)]),
            ("3*11+1", &[(34, 1)]),
            ("6*10/4*7", &[(15, 1), (7, 1)]),
            ("-3*-5", &[(3, 1), (5, 1)]),
            ("7^0", &[(1, 1)]),
            ("1^(10^30)", &[(1, 1)]),
        ];
        for (text, factors) in cases {
            let expected: Vec<_> = factors
                .iter()
                .map(|&(base, power)| (BigUint::from(base), power))
                .collect();
            assert_eq!(parse_number(text).unwrap().factors, expected, "{text}");
        }
    }

    #[test]
    fn a_comma_in_a_link_always_separates() {
        for (text, expected) in [
            ("341,561", "341 561"),
            ("1,000", "1 0"),
            ("2..4,2^7-1,127", "2 3 4 127 127"),
        ] {
            let values: Vec<_> = parse_link_list(text)
                .unwrap()
                .iter()
                .map(|item| item.value.to_string())
                .collect();
            assert_eq!(values.join(" "), expected);
        }
    }
}
