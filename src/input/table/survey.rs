//! Goes through every row of a text under one layout, and notes what its columns hold.

use super::cell::{Cell, KINDS, Kind, is_digits};
use super::rows::{Gap, Layout, Row, Rows};
use crate::input::MAX_LIST;
use crate::input::error::Cause;
use crate::input::names::is_letter;
use crate::input::pieces::{Pace, pause};

/// Enough for a full list, even with rows of words among its numbers.
const CELLS_KEPT: usize = MAX_LIST + 200;
/// Cells further to the right count as this column's.
const LAST_COLUMN: usize = 999;
/// How many lines that mention a number may turn out to be titles.
const MOST_TITLES: usize = 10;
/// The work of a cell, apart from its characters.
const CELL_WORK: usize = 16;

/// Headings for a column that numbers the rows.
pub(super) const INDEX_NAMES: [&str; 12] = [
    "", "#", "i", "id", "idx", "index", "no", "no.", "nr", "rank", "row", "line",
];

/// A run of cells, such as a column: its first ones, and a count of them all.
#[derive(Default)]
pub(super) struct Cells<'a> {
    pub first: Vec<Cell<'a>>,
    pub total: usize,
    pub with_digits: usize,
    /// Whether a cell such as `1 003` shows that its spaces are inside numbers.
    pub has_later_group: bool,
    by_kind: [usize; KINDS],
}

impl<'a> Cells<'a> {
    pub fn push(&mut self, cell: &Cell<'a>) {
        self.total += 1;
        self.with_digits += usize::from(cell.has_digit);
        self.has_later_group |= cell.has_later_group();
        self.by_kind[cell.kind as usize] += 1;
        if self.first.len() < CELLS_KEPT {
            self.first.push(cell.clone());
        }
    }

    pub fn count(&self, kind: Kind) -> usize {
        self.by_kind[kind as usize]
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.count(kind) > 0
    }

    pub fn has_number(&self) -> bool {
        [Kind::Number, Kind::Named, Kind::Spaced, Kind::Grouped]
            .iter()
            .any(|&kind| self.has(kind))
    }

    /// One good number is enough, so that a column is never passed over for having faults.
    pub fn is_numeric(&self) -> bool {
        self.has_number() || self.has(Kind::Several) || 2 * self.count(Kind::Doubtful) > self.total
    }
}

/// The rows' own numbers, while each is one more than the last.
#[derive(Clone, Copy)]
pub(super) struct Count {
    pub column: usize,
    pub start: u64,
}

pub(super) struct Survey<'a> {
    pub layout: Layout,
    pub has_comment: bool,
    /// The last line above the numbers.
    pub heading: Vec<Cell<'a>>,
    /// Lines above the numbers that have a digit in them.
    pub titles: Vec<&'a str>,
    pub body: Body<'a>,
}

#[derive(Default)]
pub(super) struct Body<'a> {
    pub rows: usize,
    pub columns: Vec<Cells<'a>>,
    /// Every cell that is not empty, row by row.
    pub all: Cells<'a>,
    /// The same, without the first of each row.
    pub after_first: Cells<'a>,
    pub count: Option<Count>,
    /// The text of the first rows.
    pub lines: Vec<&'a str>,
    /// Rows with two cells or more that are not empty.
    pub split_rows: usize,
    /// Rows that start with a label such as `1.`, and those of them that end it with a colon.
    pub labelled_rows: usize,
    pub colon_rows: usize,
    /// The fewest cells in a row that has a digit.
    pub narrowest: Option<usize>,
    /// Whether the rows differ in length, other than by a short last one.
    pub is_ragged: bool,
    /// Whether a cell such as `003` follows a number, as if that had been cut in two.
    pub has_cut_number: bool,
    pub has_long_line: bool,
    has_row_starting_with_number: bool,
    first_width: usize,
    last_width: usize,
}

impl<'a> Survey<'a> {
    pub async fn of(text: &'a str, layout: Layout) -> Result<Self, Cause> {
        let mut survey = Self {
            layout,
            has_comment: false,
            heading: Vec::new(),
            titles: Vec::new(),
            body: Body::default(),
        };
        let mut rows = Rows::new(text, layout);
        let mut pace = Pace::default();
        while let Some(row) = rows.next()? {
            let work = row.text.len() + CELL_WORK * (1 + row.cells.len());
            survey.add(row);
            if pace.is_due_after(work) {
                pause().await;
            }
        }
        Ok(survey)
    }

    fn add(&mut self, row: Row<'a>) {
        self.has_comment |= row.is_comment;
        let Some(first) = row.cells.iter().find(|cell| cell.kind != Kind::Empty) else {
            return;
        };
        if is_total(&first.text) {
            return;
        }
        if !self.body.has_row_starting_with_number {
            let starts_with_number = row.cells[0].is_numeric() && first.kind != Kind::Doubtful;
            let is_numeric = row.cells.iter().any(Cell::is_numeric);
            if !is_numeric && self.body.rows == 0 && !self.is_under_header(&row) {
                if row.cells.iter().any(|cell| cell.has_digit) && self.titles.len() <= MOST_TITLES {
                    self.titles.push(row.text);
                }
                self.heading = row.cells;
                return;
            }
            if starts_with_number && !self.has_marked_header() {
                self.take_rows_above_as_titles();
            }
            self.body.has_row_starting_with_number = first.is_numeric();
        }
        if self.body.rows == 0 {
            self.start_count(&row.cells);
        }
        self.body.add(row);
    }

    /// The column that may count the rows is the one so named, or else the first with a number in it.
    fn start_count(&mut self, cells: &[Cell]) {
        let is_index_name = |cell: &Cell| cell.kind != Kind::Empty && is_one_of(&INDEX_NAMES, &cell.text);
        let named = self
            .heading
            .iter()
            .position(is_index_name)
            .filter(|_| self.heading.len() == cells.len());
        let column = named.or_else(|| cells.iter().position(Cell::is_numeric));
        self.body.count = column.and_then(|column| {
            let cell = &cells[column];
            let start = cell.small_value().or_else(|| cell.row_label()?.parse().ok())?;
            Some(Count { column, start })
        });
    }

    fn has_marked_header(&self) -> bool {
        matches!(self.layout.gap, Gap::Mark(_)) && self.has_header()
    }

    /// Under `name,n`, the row `Ada,about 561` is a faulty row and not more of the title.
    fn is_under_header(&self, row: &Row) -> bool {
        let is_name = |cell: &Cell| cell.kind == Kind::Words && !cell.has_digit;
        matches!(self.layout.gap, Gap::Mark(_))
            && self.heading.len() == row.cells.len()
            && self.heading.iter().all(is_name)
            && row.cells.iter().filter(|cell| cell.kind != Kind::Empty).count() > 1
            && row.cells.iter().any(|cell| words(&cell.text).any(is_digits))
    }

    /// "The first 100 primes" looks like a row of the table until the first row that starts with a number.
    fn take_rows_above_as_titles(&mut self) {
        let most = if self.layout.gap == Gap::Blanks { MOST_TITLES } else { 2 };
        let Some(last) = self.body.all.first.last().filter(|_| self.body.rows <= most) else {
            return;
        };
        let in_last_row = |column: &Cells<'a>| {
            let cell = column.first.last().filter(|cell| cell.row == last.row);
            cell.cloned().unwrap_or_else(|| Cell::new("", last.row))
        };
        self.heading = self.body.columns.iter().map(in_last_row).collect();
        self.heading.truncate(self.body.last_width);
        // Between spaces, the words of "The first 100 primes" are no names for columns.
        if self.layout.gap == Gap::Blanks && self.heading.iter().any(Cell::is_numeric) {
            self.heading.clear();
        }
        let has_digit = |line: &&&str| line.bytes().any(|byte| byte.is_ascii_digit());
        self.titles.extend(self.body.lines.iter().filter(has_digit));
        self.body = Body::default();
    }

    /// Whether the heading has a name for each column.
    pub fn has_header(&self) -> bool {
        let width = self.body.columns.len();
        match self.layout.gap {
            Gap::Never => !self.heading.is_empty(),
            // A spreadsheet pads a title with empty cells.
            Gap::Mark(_) => {
                self.heading.len() >= width && self.heading.iter().skip(1).any(|cell| cell.kind != Kind::Empty)
            }
            Gap::Blanks => self.heading.len() == width,
        }
    }

    pub fn column_name(&self, place: usize) -> Option<&str> {
        self.has_header().then(|| &*self.heading[place].text)
    }

    /// "Primes below 100" is a title. "Alice 561" may be a row, and so may titles that outnumber the rows.
    pub fn has_doubtful_title(&self) -> bool {
        let mut with_numbers = 0;
        for title in self.titles.iter().take(MOST_TITLES) {
            if words(title).any(is_digits) {
                with_numbers += 1;
                if words(title).filter(|word| word.starts_with(is_letter)).count() < 2 {
                    return true;
                }
            }
        }
        with_numbers >= self.body.rows || self.titles.len() > MOST_TITLES
    }

    pub fn numbers_in_titles(&self) -> impl Iterator<Item = &'a str> {
        let titles = self.titles.iter().flat_map(|title| words(title));
        titles.filter(|word| is_digits(word))
    }
}

impl<'a> Body<'a> {
    fn add(&mut self, mut row: Row<'a>) {
        let filled = row.cells.iter().filter(|cell| cell.kind != Kind::Empty).count();
        let width = row
            .cells
            .iter()
            .rposition(|cell| cell.kind != Kind::Empty)
            .map_or(0, |last| last + 1);
        self.note_label(&mut row.cells[0], filled);
        self.note_count(&row.cells);
        self.note_width(width);
        self.rows += 1;
        self.split_rows += usize::from(filled > 1);
        self.has_long_line |= row.is_unfinished;
        self.has_cut_number |= row
            .cells
            .windows(2)
            .any(|pair| pair[1].is_later_group() && pair[0].is_numeric());
        if row.cells.iter().any(|cell| cell.has_digit) {
            self.narrowest = Some(row.cells.len().min(self.narrowest.unwrap_or(usize::MAX)));
        }
        if self.lines.len() < CELLS_KEPT {
            self.lines.push(row.text);
        }
        if self.columns.len() < width {
            self.columns.resize_with(width.min(LAST_COLUMN + 1), Cells::default);
        }
        let cells = row
            .cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| cell.kind != Kind::Empty);
        for (rank, (place, cell)) in cells.enumerate() {
            self.columns[place.min(LAST_COLUMN)].push(cell);
            self.all.push(cell);
            if rank > 0 {
                self.after_first.push(cell);
            }
        }
    }

    fn note_label(&mut self, first: &mut Cell<'a>, filled: usize) {
        let has_colon = first.text.ends_with(':');
        // `factor 1` prints "1:" and no more.
        if let Some(digits) = first.row_label().filter(|_| filled > 1 || has_colon) {
            first.text = digits.to_string().into();
            first.kind = Kind::Number;
            self.labelled_rows += 1;
            self.colon_rows += usize::from(has_colon);
        }
    }

    fn note_count(&mut self, cells: &[Cell]) {
        let value_in = |column: usize| cells.get(column)?.small_value();
        // A line of words, such as a last line "end", has no number to count with.
        if !cells.iter().any(Cell::is_numeric) {
            return;
        }
        self.count = self.count.filter(|count| {
            let counted = self
                .columns
                .get(count.column)
                .map_or(0, |column| column.count(Kind::Number));
            value_in(count.column).is_some_and(|value| value.checked_sub(count.start) == Some(counted as u64))
        });
    }

    fn note_width(&mut self, width: usize) {
        if self.rows == 0 {
            self.first_width = width;
        } else {
            self.is_ragged |= width > self.first_width || self.last_width < self.first_width;
        }
        self.last_width = width;
    }
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;|=\"".contains(c))
}

/// "Total", "Sum:" or "Total: 1666".
fn is_total(first_cell: &str) -> bool {
    let label = first_cell.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
    is_one_of(&["total", "totals", "sum"], label)
}

pub(super) fn is_one_of(names: &[&str], text: &str) -> bool {
    names.iter().any(|name| text.eq_ignore_ascii_case(name))
}
