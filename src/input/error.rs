//! Refusals, and their wording.

use std::fmt;

use super::MAX_TEXT;
use super::items::Items;

/// Why a text was refused. It displays as one short sentence for a student.
///
/// ```
/// use prime_witness::math::parse_number;
///
/// let error = parse_number("561.000").unwrap_err();
/// assert_eq!(error.to_string(), "Does “561.000” mean 561 or 561000?");
/// assert_eq!(error.suggestions(), ["561", "561000"]);
/// assert!(parse_number("  ").unwrap_err().is_empty());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    cause: Cause,
    /// The row of a table in which the cause lies.
    row: Option<usize>,
    offers: Vec<Offer>,
    /// The text of each offer.
    suggestions: Vec<String>,
    /// A further sentence, such as why a column is not offered.
    remark: Option<String>,
}

/// One thing that a refused text may have meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Offer {
    /// A replacement for the whole text.
    pub text: String,
    /// Which reading this is, as in "Column 2".
    pub name: Option<String>,
    /// How many numbers it has.
    pub count: usize,
    /// Whether more numbers followed, which did not fit in a list.
    pub is_cut: bool,
}

impl Offer {
    pub(super) fn plain(number: String) -> Self {
        Self {
            text: number,
            name: None,
            count: 1,
            is_cut: false,
        }
    }

    pub(super) fn of(items: &Items) -> Self {
        Self {
            count: items.readings.len(),
            ..Self::plain(items.text())
        }
    }

    pub(super) fn named(self, name: &str) -> Self {
        Self {
            name: Some(name.into()),
            ..self
        }
    }
}

impl ParseError {
    /// Whether nothing has been typed yet, so a number should be asked for rather than refused.
    pub fn is_empty(&self) -> bool {
        self.cause == Cause::Empty
    }

    /// What may have been meant: complete, unambiguous replacements for the text. Often none.
    pub fn suggestions(&self) -> &[String] {
        &self.suggestions
    }

    pub(crate) fn offers(&self) -> &[Offer] {
        &self.offers
    }

    pub(crate) fn remark(&self) -> Option<&str> {
        self.remark.as_deref()
    }

    /// Whether the text is a secret, and must not be kept.
    pub(crate) fn is_private_key(&self) -> bool {
        self.cause == Cause::PrivateKey
    }

    pub(super) fn cause(&self) -> &Cause {
        &self.cause
    }

    pub(super) fn only_blames_a_letter(&self) -> bool {
        self.offers.is_empty() && matches!(self.cause, Cause::Unexpected(letter, _) if letter.is_ascii_alphabetic())
    }

    pub(super) fn offering(mut self, offers: Vec<Offer>) -> Self {
        for offer in offers {
            if offer.text.len() <= MAX_TEXT && !self.suggestions.contains(&offer.text) {
                self.suggestions.push(offer.text.clone());
                self.offers.push(offer);
            }
        }
        self
    }

    /// A cell's refusal as the whole table's. The offers go, since they would replace only that cell.
    pub(super) fn in_row(self, row: usize) -> Self {
        Self {
            row: Some(row),
            ..self.cause.into()
        }
    }

    pub(super) fn remarking(self, remark: Option<String>) -> Self {
        Self { remark, ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Empty,
    Unexpected(char, Excerpt),
    Unfinished(Excerpt),
    Unclosed(Excerpt),
    NeedsBrackets(Excerpt),
    NotWhole(Excerpt),
    Negative(Excerpt),
    DivisionByZero,
    ZeroToTheZero,
    NegativeCount,
    Rounded(Excerpt),
    SeveralNumbers,
    UnclearGroups(Excerpt),
    OpenRange,
    BackwardRange(Excerpt),
    PointOrThousands { whole: String },
    OneOrSeveral(Excerpt),
    TwoMeanings(Excerpt),
    DashOrRange(Excerpt),
    FermatOrHex(Excerpt),
    PerhapsHex(Excerpt),
    DecimalOrHex(Excerpt),
    UnequalSides(Excerpt),
    DigitsMissing(Excerpt),
    PowArguments,
    PrivateKey,
    DamagedKey,
    CurveKey,
    NamedGroup,
    UnreadKey(Excerpt),
    WhichNumber,
    WhichColumn,
    WhichReading,
    Unsure,
    NoNumbers,
    NotANumber(Excerpt),
    FileTooLarge,
    TooBig,
    TooLong,
    TooLongWrittenOut,
    TooDeep,
    TooMany,
    TooMuchWork,
}

impl From<Cause> for ParseError {
    fn from(cause: Cause) -> Self {
        Self {
            cause,
            row: None,
            offers: Vec::new(),
            suggestions: Vec::new(),
            remark: None,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Cause::*;
        if let Some(row) = self.row {
            write!(f, "Row {row}: ")?;
        }
        match &self.cause {
            Empty => f.write_str("Type a number."),
            Unexpected(letter, text) if letter.is_ascii_alphabetic() => {
                write!(f, "The letter “{letter}” does not belong in {text}.")
            }
            Unexpected(hidden, text) if hidden.is_control() => {
                write!(
                    f,
                    "A hidden character (U+{:04X}) does not belong in {text}.",
                    u32::from(*hidden)
                )
            }
            Unexpected(symbol, text) => write!(f, "The “{symbol}” is out of place in {text}."),
            Unfinished(text) => write!(f, "A number is missing at the end of {text}."),
            Unclosed(text) => write!(f, "A bracket in {text} is not closed."),
            NeedsBrackets(text) => write!(f, "Add brackets to {text} to show what is worked out first."),
            NotWhole(text) => write!(f, "{text} is not a whole number."),
            Negative(text) => write!(f, "{text} is negative; use a number that is 0 or more."),
            DivisionByZero => f.write_str("Division by zero has no answer."),
            ZeroToTheZero => f.write_str("0^0 has no single agreed value."),
            NegativeCount => f.write_str("The number before ! or #, or after <<, cannot be negative."),
            Rounded(text) => write!(f, "{text} looks rounded by a spreadsheet; enter all of its digits."),
            SeveralNumbers => f.write_str("This looks like two numbers or more, where one is wanted."),
            UnclearGroups(text) => {
                write!(
                    f,
                    "It is unclear where each number in {text} ends; put semicolons between them."
                )
            }
            OpenRange => f.write_str("A range needs one number at each end, as in 2..6."),
            BackwardRange(text) => write!(f, "The range {text} runs backwards; put the smaller number first."),
            PointOrThousands { whole } => write!(f, "Does “{whole}.000” mean {whole} or {whole}000?"),
            OneOrSeveral(text) => write!(f, "Is {text} one number, or two or more?"),
            TwoMeanings(text) => write!(f, "{text} can be read in two ways."),
            DashOrRange(text) => write!(f, "{text} is negative; for a range, use two dots."),
            FermatOrHex(text) => write!(f, "Is {text} a Fermat number, or hexadecimal (base 16)?"),
            PerhapsHex(text) => write!(f, "There are letters in {text}. Is it hexadecimal (base 16)?"),
            DecimalOrHex(text) => write!(f, "Is {text} decimal, or hexadecimal (base 16)?"),
            UnequalSides(text) => write!(f, "The sides of {text} are not equal."),
            DigitsMissing(text) => write!(f, "Digits are missing where {text} has dots. Enter the whole number."),
            PowArguments => f.write_str("pow needs exactly two numbers, as in pow(2, 61)."),
            PrivateKey => f.write_str(
                "That is a private key. Never paste one into a web page. It was not kept; use the public key instead.",
            ),
            DamagedKey => f.write_str("This key is cut short or damaged. Copy all of it again."),
            CurveKey => f.write_str("This elliptic-curve key names its curve, but does not contain the curve’s prime."),
            NamedGroup => {
                f.write_str("This text only names its group. Paste the part from “-----BEGIN” on, which has the prime.")
            }
            UnreadKey(kind) => write!(f, "No modulus or prime can be read from this {kind}."),
            WhichNumber => f.write_str("There are several numbers here. Choose one."),
            WhichColumn => f.write_str("There are several columns of numbers. Which numbers do you want?"),
            WhichReading => f.write_str("This can be read in more than one way. Which did you mean?"),
            Unsure => f.write_str("It is not clear how to read this. Is this what you meant?"),
            NoNumbers => f.write_str("There are no numbers here that can be read."),
            NotANumber(text) => write!(f, "{text} is not a number."),
            FileTooLarge => f.write_str("The text is over the limit of 5 MB."),
            TooBig => f.write_str("A value here is over the limit of 16,384 bits."),
            TooLong => f.write_str("The text is over the limit of 100,000 characters."),
            TooLongWrittenOut => f.write_str("Written out, this is over the limit of 100,000 characters."),
            TooDeep => f.write_str("Brackets and powers are nested past the limit of 64 levels."),
            TooMany => f.write_str("The list is over the limit of 1,000 numbers."),
            TooMuchWork => f.write_str("This is over the limit on total arithmetic; use fewer or smaller numbers."),
        }
    }
}

impl std::error::Error for ParseError {}

/// A short piece of the text on one line. It displays in quotation marks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Excerpt(String);

/// How many characters an excerpt keeps on each side of its middle.
const REACH: usize = 12;

impl Excerpt {
    /// All of a short text, or both ends of a long one.
    pub fn of(text: &[char]) -> Self {
        if text.len() <= 2 * REACH + 1 {
            return Self(one_line(text));
        }
        Self(format!(
            "{}…{}",
            one_line(&text[..REACH]),
            one_line(&text[text.len() - REACH..])
        ))
    }

    pub fn of_str(text: &str) -> Self {
        Self::of(&text.trim().chars().collect::<Vec<_>>())
    }

    fn around(text: &[char], at: usize) -> Self {
        let start = at.saturating_sub(REACH);
        let end = text.len().min(at + REACH + 1);
        let dots = |cut| if cut { "…" } else { "" };
        Self(format!(
            "{}{}{}",
            dots(start > 0),
            one_line(&text[start..end]),
            dots(end < text.len())
        ))
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "“{}”", self.0.trim_ascii())
    }
}

fn one_line(text: &[char]) -> String {
    text.iter().map(|&c| if c.is_control() { ' ' } else { c }).collect()
}

/// Points at the character `text[at]`.
pub(super) fn unexpected(text: &[char], at: usize) -> Cause {
    Cause::Unexpected(text[at], Excerpt::around(text, at))
}
