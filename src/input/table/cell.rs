//! What a cell looks like. No arithmetic is done here, because every cell of a large file is looked at.

use std::borrow::Cow;

use crate::input::names::name_length;
use crate::input::normalise::{count_while, fold, is_blank, normalise};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Empty,
    /// A name, a heading, a date or a time.
    Words,
    /// `561`, `2^61 - 1` or `0x231`.
    Number,
    /// `p = 61`.
    Named,
    /// `15 485 863`, which may be three numbers.
    Spaced,
    /// `15,485,863`.
    Grouped,
    /// `2 3 5` or `561,1105`, which cannot be one number.
    Several,
    /// `0.25`, `1,5` or `25%`.
    Fraction,
    /// `+`, `2^` or `61)`: part of an expression.
    Fragment,
    /// `56l`, `FFFF0001` or `NaN`: it stands where a number should, and is not to be passed over as a word.
    Doubtful,
}

const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];

/// How many kinds there are.
pub(super) const KINDS: usize = Kind::Doubtful as usize + 1;

#[derive(Clone)]
pub(super) struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub row: usize,
    pub kind: Kind,
    pub has_digit: bool,
}

impl<'a> Cell<'a> {
    pub fn new(written: &'a str, row: usize) -> Self {
        if is_digits(written) {
            return Self {
                text: written.into(),
                row,
                kind: Kind::Number,
                has_digit: true,
            };
        }
        let is_quoted = written.trim_start().starts_with('"');
        let text = unwrapped(written);
        let has_digit = text.chars().any(|c| fold(c).is_ascii_digit());
        let kind = if is_placeholder(&text) {
            Kind::Doubtful
        } else if has_digit {
            kind_with_digits(&text)
        } else {
            kind_without_digits(&text)
        };
        let kind = match kind {
            Kind::Spaced | Kind::Grouped if is_quoted => Kind::Number,
            kind => kind,
        };
        Self {
            text,
            row,
            kind,
            has_digit,
        }
    }

    /// Whether it holds a number, or something that was meant for one.
    pub fn is_numeric(&self) -> bool {
        match self.kind {
            Kind::Empty | Kind::Words => false,
            Kind::Fragment => self.has_digit,
            _ => true,
        }
    }

    /// The digits of a row's own number, as in `1.`, `1)`, `1:`, `(1)`, `[1]` or `#1`.
    pub fn row_label(&self) -> Option<&str> {
        let digits = self
            .text
            .trim_start_matches(['#', '(', '['])
            .trim_end_matches(['.', ')', ']', ':']);
        let is_left_open = self.text.starts_with(['(', '[']) && !self.text.ends_with([')', ']']);
        (digits.len() < self.text.len() && is_digits(digits) && !is_left_open).then_some(digits)
    }

    /// Its value, if it is plain digits and small enough to be a row's number.
    pub fn small_value(&self) -> Option<u64> {
        let digits = self.text.strip_suffix(".0").unwrap_or(&self.text);
        digits.parse().ok()
    }

    /// Whether it stands for a missing value, as `NaN` and `#DIV/0!` do.
    pub fn is_placeholder(&self) -> bool {
        is_placeholder(&self.text)
    }

    /// As the `003` of `1,003`, which would be odd as a number of its own.
    pub fn is_later_group(&self) -> bool {
        matches!(self.text.len(), 2 | 3) && self.text.starts_with('0') && is_digits(&self.text)
    }

    /// As `1 003`, which cannot be two numbers.
    pub fn has_later_group(&self) -> bool {
        self.kind == Kind::Spaced && self.text.split_whitespace().skip(1).any(|group| group.starts_with('0'))
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Without CSV's quotation marks. Spreadsheets also keep a long integer whole as `'123` or `="123"&"456"`.
fn unwrapped(cell: &str) -> Cow<'_, str> {
    let trim = |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\'' | ';');
    let cell = cell.trim_matches(trim);
    let inside = |text: &'_ str, opening: &str| Some(text.strip_prefix(opening)?.strip_suffix('"')?.to_string());
    if !cell.ends_with('"') {
        return cell.into();
    }
    let is_one_quotation = |text: &String| !text.replace("\"\"", "").contains('"');
    let unquoted = inside(cell, "\"").filter(is_one_quotation);
    let text = unquoted.map_or(cell.into(), |text| text.replace("\"\"", "\""));
    match inside(&text, "=\"") {
        Some(literals) => literals.replace("\"&\"", "").into(),
        None => text.trim_matches(trim).to_string().into(),
    }
}

fn kind_without_digits(text: &str) -> Kind {
    let is_sign = |c: char| matches!(fold(c), '+' | '-' | '*' | '/' | '^' | '=');
    let is_hex = text.len() >= 8 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    let is_named_number = matches!(text.chars().collect::<Vec<_>>()[..], ['M' | 'F', '₀'..='₉', ..]);
    if text.is_empty() {
        Kind::Empty
    } else if is_named_number {
        Kind::Number
    } else if is_hex {
        Kind::Doubtful
    } else if text.chars().all(is_sign) || matches!(text, "x" | "to" | ".." | "<<" | "\\cdot" | "\\times") {
        Kind::Fragment
    } else {
        Kind::Words
    }
}

fn is_placeholder(text: &str) -> bool {
    const NO_VALUE: [&str; 7] = ["nan", "na", "n/a", "null", "none", "inf", "infinity"];
    let is_spreadsheet_error = matches!(text.as_bytes(), [b'#', b'A'..=b'Z', ..]) || text.starts_with("Err:");
    is_spreadsheet_error || NO_VALUE.iter().any(|word| text.eq_ignore_ascii_case(word))
}

fn kind_with_digits(text: &str) -> Kind {
    let text = normalise(text);
    let Some(name) = name_length(&text).filter(|_| !is_hex_like(&text)) else {
        return kind_of_value(&text);
    };
    let value = &text[name..];
    match kind_of_value(&value[count_while(value, is_blank)..]) {
        Kind::Number | Kind::Grouped | Kind::Spaced => Kind::Named,
        Kind::Several => Kind::Several,
        Kind::Doubtful | Kind::Fraction if text[name - 1] == '=' => Kind::Doubtful,
        _ => Kind::Words,
    }
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || !(c.is_ascii() || is_blank(c) || c == '…')
}

fn kind_of_value(text: &[char]) -> Kind {
    let start = count_while(text, |c| !c.is_ascii_digit() && !is_letter(c));
    let is_notation = matches!(
        text[start..],
        ['0', 'x' | 'X', ..] | ['M', '0'..='9' | '_' | '(', ..] | ['F', '_', ..] | ['p', 'o', 'w', '(', ..]
    ) || text.starts_with(&['\\', 'f']);
    if !text.iter().any(char::is_ascii_digit) || is_date_or_time(text) {
        return Kind::Words;
    }
    if !is_notation && !text[start].is_ascii_digit() {
        let is_mistyped = text
            .iter()
            .all(|c| c.is_ascii_digit() || matches!(c, 'l' | 'I' | 'o' | 'O'));
        return if is_mistyped || is_hex_like(text) {
            Kind::Doubtful
        } else {
            Kind::Words
        };
    }
    if let Some(kind) = kind_of_groups(text) {
        return kind;
    }
    let count = |wanted: &[char]| text.iter().filter(|c| wanted.contains(c)).count();
    let is_cut = matches!(
        text,
        [.., '+' | '-' | '*' | '/' | '^' | '='] | ['*' | '/' | '^', ..] | ['+' | '=', ' ', ..]
    );
    if has_gap_between_values(text) {
        Kind::Several
    } else if is_cut || count(&['(', '[', '{']) != count(&[')', ']', '}']) {
        Kind::Fragment
    } else if !is_notation && text.iter().any(|&c| is_letter(c)) {
        Kind::Doubtful
    } else {
        Kind::Number
    }
}

/// As `C3D5`, `F5` and `de:ad:0b`, but not `A002997`, which names a sequence in the OEIS.
fn is_hex_like(text: &[char]) -> bool {
    let is_sequence =
        matches!(text, ['A', digits @ ..] if digits.len() == 6 && digits.iter().all(char::is_ascii_digit));
    let is_digit_or_colon = |(at, &c): (usize, &char)| c.is_ascii_hexdigit() || (c == ':' && at % 3 == 2);
    (text.len() >= 4 || text[0] == 'F') && text.iter().enumerate().all(is_digit_or_colon) && !is_sequence
}

/// The text with each digit as 9, up to a length that holds any date.
fn outline(text: &[char]) -> String {
    text.iter()
        .take(11)
        .map(|&c| if c.is_ascii_digit() { '9' } else { c })
        .collect()
}

/// Otherwise 2026-01-02 would be a subtraction, and 12/03/2 a division.
fn is_date_or_time(text: &[char]) -> bool {
    let outline = outline(text);
    let date = outline.split([' ', 'T']).next().unwrap_or_default();
    let is_date = ['-', '/', '.'].iter().any(|&mark| {
        let lengths: Vec<usize> = date
            .split(mark)
            .map(|part| if is_digits(part) { part.len() } else { 0 })
            .collect();
        matches!(lengths[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4])
    });
    // As in 02-Jan-2026 and 2 January 2026.
    let after_day = outline
        .trim_start_matches('9')
        .trim_start_matches(['-', ' ', '.'])
        .to_ascii_lowercase();
    let has_month = MONTHS.iter().any(|month| after_day.starts_with(month))
        && outline.starts_with('9')
        && !outline.starts_with("999");
    is_date || has_month || matches!(date, "9:99" | "99:99" | "9:99:99" | "99:99:99")
}

/// The kind of a text that is digits in groups, with the same mark between all of them.
fn kind_of_groups(text: &[char]) -> Option<Kind> {
    let whole = match text {
        [.., '%'] | [.., 'e' | 'E', '-', '0'..='9', '0'..='9'] => return Some(Kind::Fraction),
        [_, '.', places @ .., 'e' | 'E', '+', '0', shift] if is_past_shift(places, *shift) => {
            return Some(Kind::Fraction);
        }
        [whole @ .., '.' | ',', '0', '0'] | [whole @ .., '.', '0'] => whole,
        _ => text,
    };
    let first = count_while(whole, |c| c.is_ascii_digit());
    let Some(&mark) = whole.get(first) else {
        return Some(Kind::Number);
    };
    let groups: Vec<&[char]> = whole.split(|&c| c == mark).collect();
    if !groups
        .iter()
        .all(|group| !group.is_empty() && group.iter().all(char::is_ascii_digit))
    {
        return None;
    }
    let middle = &groups[1..groups.len() - 1];
    let has_groups_of = |width| middle.iter().all(|group| group.len() == width);
    let is_in_lakhs = mark == ',' && first <= 2 && has_groups_of(2);
    let last = groups[groups.len() - 1].len();
    let is_in_thousands = first <= 3 && whole[0] != '0' && last == 3 && (has_groups_of(3) || is_in_lakhs);
    match mark {
        ' ' if is_in_thousands => Some(Kind::Spaced),
        ',' if is_in_thousands => Some(Kind::Grouped),
        _ if is_in_thousands => Some(Kind::Number),
        '.' if middle.is_empty() => Some(Kind::Fraction),
        ',' if middle.is_empty() && (last <= 2 || whole[0] == '0') => Some(Kind::Fraction),
        _ => None,
    }
}

/// Whether a digit other than 0 is still after the point once that has moved, as in 1.25E+01.
fn is_past_shift(places: &[char], shift: char) -> bool {
    let shift = shift.to_digit(10).unwrap_or(0) as usize;
    places.iter().skip(shift).any(|&digit| digit != '0')
}

/// Whether two values stand side by side, outside any brackets, with no sign between them.
fn has_gap_between_values(text: &[char]) -> bool {
    let mut depth = 0usize;
    let mut previous = None;
    let mut has_gap = false;
    for &c in text {
        if is_blank(c) || matches!(c, ',' | ';' | '|' | '"') {
            has_gap = true;
            continue;
        }
        let follows_value = matches!(previous, Some('0'..='9' | ')' | ']' | '}' | '.' | ':' | '!' | '#'));
        if depth == 0 && has_gap && follows_value && matches!(c, '0'..='9' | '(' | 'M') {
            return true;
        }
        match c {
            '(' | '{' => depth += 1,
            ')' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = Some(c);
        has_gap = false;
    }
    false
}
