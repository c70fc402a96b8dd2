//! Cuts a text into rows of cells, at a given kind of gap.
//!
//! Quotation marks work as in CSV, except that one which never closes is an ordinary character. A CSV library would
//! put the rest of the file into that cell, and cannot cut at runs of spaces.

use super::cell::Cell;
use crate::input::MAX_TEXT;
use crate::input::error::Cause;
use crate::input::normalise::fold;

/// A longer line comes as several rows.
pub(super) const MOST_CELLS: usize = 2_000;
/// How far a line is searched for its first character.
const DEEPEST_INDENT: usize = 80;

/// What stands between two cells.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    /// Nothing does: a line is one cell.
    Never,
    Mark(char),
    /// Any run of spaces, tabs, semicolons, and commas that have a space after them.
    Blanks,
}

impl Gap {
    fn is_at(self, character: char, after: &str) -> bool {
        match self {
            Self::Never => false,
            Self::Mark(mark) => character == mark,
            Self::Blanks if character == ',' => after.chars().next().is_none_or(char::is_whitespace),
            Self::Blanks => matches!(character, ' ' | '\t' | ';'),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Layout {
    pub gap: Gap,
    /// Only a line's first gap counts, as in `1 15 485 863`.
    pub is_cut_once: bool,
}

impl From<Gap> for Layout {
    fn from(gap: Gap) -> Self {
        Self {
            gap,
            is_cut_once: false,
        }
    }
}

#[derive(Default)]
pub(super) struct Row<'a> {
    /// None for a blank line, a rule or a comment.
    pub cells: Vec<Cell<'a>>,
    pub text: &'a str,
    pub is_comment: bool,
    /// Whether the line was too long to come as one row.
    pub is_unfinished: bool,
}

pub(super) struct Rows<'a> {
    rest: &'a str,
    layout: Layout,
    /// As a spreadsheet numbers it.
    number: usize,
    is_within_line: bool,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, layout: Layout) -> Self {
        Self {
            rest: text,
            layout,
            number: 0,
            is_within_line: false,
        }
    }

    pub fn next(&mut self) -> Result<Option<Row<'a>>, Cause> {
        if self.rest.is_empty() {
            return Ok(None);
        }
        if !self.is_within_line {
            self.number += 1;
            if let Some(row) = self.skip_remark() {
                return Ok(Some(row));
            }
        }
        let start = self.rest;
        let mut cells = Vec::new();
        self.is_within_line = true;
        while self.is_within_line && cells.len() < MOST_CELLS && start.len() - self.rest.len() < MAX_TEXT {
            let is_last = self.layout.is_cut_once && !cells.is_empty();
            let gap = if is_last { Gap::Never } else { self.layout.gap };
            let mut text = self.take_cell(gap)?;
            if gap == Gap::Never {
                text = text.trim_matches(|c| matches!(fold(c), ' ' | '\t' | ',' | ';' | '|'));
            }
            if !text.is_empty() || gap != Gap::Blanks {
                cells.push(Cell::new(text, self.number));
            }
        }
        Ok(Some(Row {
            cells,
            text: &start[..start.len() - self.rest.len()],
            is_comment: false,
            is_unfinished: self.is_within_line,
        }))
    }

    /// Passes over a comment, a rule such as `---|---`, a code fence, or Excel's `sep=;`.
    fn skip_remark(&mut self) -> Option<Row<'a>> {
        let bytes = self.rest.as_bytes();
        let indent = bytes
            .iter()
            .take(DEEPEST_INDENT)
            .take_while(|&&byte| byte == b' ')
            .count();
        let start = &bytes[indent..];
        let is_comment = match start {
            // `#1` numbers a row, and `#N/A` is a spreadsheet's error.
            [b'#', b'0'..=b'9', ..] | [b'#', b'A'..=b'Z', b'A'..=b'Z' | b'/', ..] => false,
            [b'#', ..] => true,
            _ => false,
        };
        let is_line_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let rule = start
            .iter()
            .take(MAX_TEXT)
            .take_while(|byte| b"-=+|:_* ".contains(byte))
            .count();
        let is_rule = rule >= 3 && start.get(rule).is_none_or(is_line_end);
        if !(is_comment || is_rule || start.starts_with(b"```") || start.starts_with(b"sep=")) {
            return None;
        }
        let length = bytes.iter().position(is_line_end).unwrap_or(bytes.len());
        let text = &self.rest[..length];
        self.end_line(length);
        Some(Row {
            text,
            is_comment,
            ..Row::default()
        })
    }

    fn take_cell(&mut self, gap: Gap) -> Result<&'a str, Cause> {
        let text = self.rest;
        let quoted = quoted_length(text, gap).unwrap_or(0);
        let mut characters = text[quoted..].chars();
        loop {
            let length = text.len() - characters.as_str().len();
            if length > MAX_TEXT {
                return Err(Cause::TooLong);
            }
            let character = characters.next().map_or('\n', fold);
            if character == '\n' {
                self.end_line(length);
                return Ok(&text[..length]);
            }
            if gap.is_at(character, characters.as_str()) {
                self.rest = characters.as_str();
                return Ok(&text[..length]);
            }
        }
    }

    /// Moves past the line break that is this far ahead.
    fn end_line(&mut self, length: usize) {
        let rest = &self.rest[length..];
        let mut characters = rest.chars();
        characters.next();
        self.rest = rest.strip_prefix("\r\n").unwrap_or(characters.as_str());
        self.is_within_line = false;
    }
}

/// The length of the quoted cell that starts `text`, if one does.
fn quoted_length(text: &str, gap: Gap) -> Option<usize> {
    let bytes = text.as_bytes();
    let opening = usize::from(bytes.first() == Some(&b' ') && gap != Gap::Blanks);
    if gap == Gap::Never || bytes.get(opening) != Some(&b'"') {
        return None;
    }
    let mut at = opening + 1;
    while at < MAX_TEXT {
        match bytes[at..] {
            [] => break,
            [b'\n', ..] if gap == Gap::Blanks => break,
            [b'"', b'"', ..] => at += 2,
            [b'"', ..] => {
                let mut after = text[at + 1..].chars();
                let next = after.next().map_or('\n', fold);
                let ends_cell = next.is_whitespace() || gap.is_at(next, after.as_str());
                return ends_cell.then_some(at + 1);
            }
            _ => at += 1,
        }
    }
    None
}
