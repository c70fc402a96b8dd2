//! The lists that can be taken from a table: a column, or all of its numbers.

use super::cell::{Cell, Kind};
use super::rows::Gap;
use super::survey::{Cells, Survey};
use crate::input::attempt::{Attempt, Field};
use crate::input::error::{Cause, Excerpt, ParseError};
use crate::input::items::Items;
use crate::input::pieces::{Pace, pause};
use crate::input::typed;

const MOST_COLUMNS: usize = 50;
/// Without a header there is little to tell the columns of a wide table apart by.
const MOST_UNNAMED_COLUMNS: usize = 12;
/// The work of reading a character, against that of looking at one.
const READING_WORK: usize = 10;

const WHOLE_LINES: &str = "One number on each line";
const WITHOUT_WORDS: &str = "Without the words";
const ALL: &str = "All the numbers";

pub(super) struct Choice {
    pub name: String,
    pub items: Items,
    /// The limit that the rest of the numbers would pass.
    pub cut_by: Option<Cause>,
    /// Whether it may be taken without asking, if there is no other.
    pub is_sure: bool,
}

/// A column that cannot be read.
pub(super) struct Flaw {
    pub name: String,
    pub error: ParseError,
}

/// How to read each of a run of cells.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    AsWritten,
    SplitAtSpaces,
    WithoutWords,
    WithoutFirstRow,
    /// Where a cell has two meanings, the one with this place among its suggestions.
    Meaning(usize),
}

pub(super) struct Choices {
    pub list: Vec<Choice>,
    pub flaws: Vec<Flaw>,
    pub has_columns: bool,
    /// One budget covers every cell.
    attempt: Attempt,
    pace: Pace,
}

impl Choices {
    pub fn new() -> Self {
        Self {
            list: Vec::new(),
            flaws: Vec::new(),
            has_columns: false,
            attempt: Attempt::new(Field::Number),
            pace: Pace::default(),
        }
    }

    /// `is_bracketed` says that the text was written as one list, whatever its lines look like.
    pub async fn add_table(&mut self, survey: &Survey<'_>, is_bracketed: bool) {
        let body = &survey.body;
        if self.add_factored(survey).await {
            return;
        }
        let index = survey.index().filter(|_| !is_bracketed);
        let places_where = |is_wanted: fn(&Cells) -> bool| -> Vec<usize> {
            let places = 0..body.columns.len();
            places
                .filter(|&place| Some(place) != index && is_wanted(&body.columns[place]))
                .collect()
        };
        let mut places = places_where(|column| column.is_numeric());
        if places.is_empty() {
            places = places_where(|column| column.with_digits > 0);
        }
        if let [place] = places[..] {
            return self.add_column(survey, place, is_sure_of_column(survey, place)).await;
        }

        let cells = if index.is_some() { &body.after_first } else { &body.all };
        // The cells after the first of each row are the numbers only if the index is that first cell.
        let is_index_first = index.is_none_or(|index| body.columns[..index].iter().all(|column| column.total == 0));
        let is_grid =
            !places.is_empty() && is_index_first && 2 * cells.count(Kind::Words) < cells.total && !survey.has_header();
        if is_grid && (self.add_grid(survey, cells, is_bracketed).await || body.has_long_line) {
            return;
        }
        self.has_columns |= places.len() > 1;
        // A column that may only count the rows is the least likely to be wanted.
        if body.rows > 1 && body.count.is_some_and(|count| places.first() == Some(&count.column)) {
            places.rotate_left(1);
        }
        let most = if survey.has_header() {
            MOST_COLUMNS
        } else {
            MOST_UNNAMED_COLUMNS
        };
        // In lines of uneven length, a column that most of them do not reach is no column.
        let is_filled = |&&place: &&usize| !is_grid || 2 * body.columns[place].total > body.rows;
        for &place in places.iter().filter(is_filled).take(most) {
            self.add_column(survey, place, false).await;
        }
        let may_have_labels = body.labelled_rows > 0 || body.count.is_some();
        if index.is_none() && may_have_labels && places.len() > 2 && !survey.has_header() {
            self.try_adding("All but column 1", &body.after_first, Way::AsWritten)
                .await;
        }
        // What was taken for a header may be a title with as many words as there are columns.
        if survey.has_header() && is_index_first && places.len() > 1 && 2 * cells.count(Kind::Words) < body.rows {
            self.try_adding(ALL, cells, Way::WithoutWords).await;
        }
    }

    /// Adds all the numbers, row by row. Says whether that is plainly what the table is for.
    async fn add_grid(&mut self, survey: &Survey<'_>, cells: &Cells<'_>, is_bracketed: bool) -> bool {
        let body = &survey.body;
        let name = if cells.has(Kind::Grouped) {
            "All the numbers, with commas as thousands"
        } else {
            ALL
        };
        let Ok(mut choice) = self.read(name, cells, Way::AsWritten).await else {
            // Otherwise the caller names the column that cannot be read.
            if body.has_long_line || is_bracketed {
                self.add_cells(name, cells, None).await;
                return true;
            }
            let Ok(choice) = self
                .read(&qualified(name, WITHOUT_WORDS), cells, Way::WithoutWords)
                .await
            else {
                return false;
            };
            let is_plain = is_rising(&choice.items) && 4 * cells.count(Kind::Words) < cells.total;
            self.push(choice);
            return is_plain;
        };
        let has_index = cells.total < body.all.total;
        let may_have_index = body.labelled_rows > 0 || body.count.is_some_and(|count| count.start <= 1);
        let has_doubt = (may_have_index && !has_index) || body.has_cut_number || cells.has(Kind::Several);
        let is_plain = is_bracketed || (is_rising(&choice.items) && !has_doubt);
        let has_spaced = cells.has(Kind::Spaced) && !cells.has_later_group;
        choice.is_sure = is_plain && !has_spaced && !cells.has(Kind::Named) && !survey.has_doubtful_title();
        let how = if has_index {
            "row by row, without the row numbers"
        } else {
            "row by row"
        };
        choice.items.how = with_title(survey, Some(how.into()));
        self.push(choice);
        if has_spaced {
            self.try_adding(&qualified(ALL, "Cut at each space"), cells, Way::SplitAtSpaces)
                .await;
        }
        is_plain
    }

    /// Adds the first column if each line is a number and its factors, as `factor` prints them.
    async fn add_factored(&mut self, survey: &Survey<'_>) -> bool {
        let body = &survey.body;
        if body.rows == 0 || body.colon_rows < body.rows {
            return false;
        }
        for line in &body.lines {
            let (number, factors) = line.split_once(':').unwrap_or_default();
            let factors: Vec<&str> = factors.split_whitespace().collect();
            let equation = format!("{number}={}", factors.join("*"));
            if !factors.is_empty() && typed::read_with(&equation, self.attempt.restarted(Field::Number)).is_err() {
                return false;
            }
            if self.pace.is_due_after(READING_WORK * line.len()) {
                pause().await;
            }
        }
        let how = with_title(survey, Some("without their factors".into()));
        let sure = (!survey.has_doubtful_title()).then_some(Sure { how });
        self.add_cells("Before each colon", &body.columns[0], sure).await;
        true
    }

    async fn add_column(&mut self, survey: &Survey<'_>, place: usize, is_sure: bool) {
        let cells = &survey.body.columns[place];
        let heading = survey.column_name(place).filter(|name| !name.is_empty());
        let name = match heading {
            _ if survey.is_whole_lines() => WHOLE_LINES.into(),
            _ if survey.layout.is_cut_once && place > 0 => "One number after each row number".into(),
            Some(heading) => Excerpt::of_str(heading).to_string(),
            None => format!("Column {}", place + 1),
        };
        let how = match heading {
            _ if survey.is_whole_lines() => cells.has(Kind::Grouped).then(|| "commas read as thousands".into()),
            Some(_) => Some(format!("from column {name}")),
            None if survey.index().is_some() => Some("without the row numbers".into()),
            None => Some(format!("from column {}", place + 1)),
        };
        let is_named_column = heading.is_some() && matches!(survey.layout.gap, Gap::Mark(_));
        let may_be_split = cells.has(Kind::Spaced) && !cells.has_later_group && !is_named_column;
        let has_stray_names = cells.has(Kind::Named) && cells.count(Kind::Named) < cells.total;
        let is_sure = is_sure && !may_be_split && !has_stray_names && !cells.has(Kind::Several);
        let sure = is_sure.then(|| Sure {
            how: with_title(survey, how),
        });
        let earlier_flaws = self.flaws.len();
        let earlier_choices = self.list.len();
        self.add_cells(&name, cells, sure).await;
        // A fault in whole lines is no news when the lines can be cut into cells.
        if survey.is_whole_lines() && earlier_flaws + earlier_choices > 0 {
            self.flaws.truncate(earlier_flaws);
        }
        let is_cut_elsewhere = survey.is_whole_lines() || survey.layout.is_cut_once;
        if is_cut_elsewhere && self.list.len() > earlier_choices && earlier_choices > 0 {
            // It is likelier than a column of thousands, so it comes second.
            self.list[1..].rotate_right(1);
            self.has_columns = false;
        }

        if may_be_split && !is_cut_elsewhere {
            self.try_adding(&qualified(&name, "Cut at each space"), cells, Way::SplitAtSpaces)
                .await;
        }
        if has_stray_names {
            self.try_adding(
                &qualified(&name, "Without the rows that have names"),
                cells,
                Way::WithoutWords,
            )
            .await;
        }
        let may_have_title = survey.layout.gap == Gap::Blanks && !survey.has_header();
        let starts_with_words = survey
            .body
            .all
            .first
            .iter()
            .take(2)
            .any(|cell| cell.kind == Kind::Words);
        if survey.has_doubtful_title() {
            self.add_with_titles(survey, &name, cells).await;
        }
        if may_have_title && starts_with_words {
            self.try_adding(&qualified(&name, "Without the first row"), cells, Way::WithoutFirstRow)
                .await;
        }
    }

    /// Adds the cells after the numbers of what may not be titles at all.
    async fn add_with_titles(&mut self, survey: &Survey<'_>, name: &str, cells: &Cells<'_>) {
        let mut with_titles = Cells::default();
        for number in survey.numbers_in_titles() {
            with_titles.push(&Cell::new(number, 1));
        }
        for cell in &cells.first {
            with_titles.push(cell);
        }
        self.try_adding(&qualified(name, "With the numbers above"), &with_titles, Way::AsWritten)
            .await;
    }

    /// Adds the cells as they are written. If that fails, notes the flaw and adds the ways around it.
    async fn add_cells(&mut self, name: &str, cells: &Cells<'_>, sure: Option<Sure>) {
        let error = match self.read(name, cells, Way::AsWritten).await {
            Ok(mut choice) => {
                choice.is_sure = sure.is_some();
                choice.items.how = sure.and_then(|sure| sure.how);
                return self.push(choice);
            }
            Err(error) => error,
        };
        if has_two_meanings(&error) {
            for (place, meaning) in ["First meaning", "Second meaning"].iter().enumerate() {
                self.try_adding(&qualified(name, meaning), cells, Way::Meaning(place))
                    .await;
            }
        } else if cells.has(Kind::Words) {
            self.try_adding(&qualified(name, WITHOUT_WORDS), cells, Way::WithoutWords)
                .await;
        }
        self.flaws.push(Flaw {
            name: name.into(),
            error,
        });
    }

    async fn try_adding(&mut self, name: &str, cells: &Cells<'_>, way: Way) {
        if let Ok(choice) = self.read(name, cells, way).await {
            self.push(choice);
        }
    }

    /// Two layouts that give the same numbers are one choice.
    fn push(&mut self, choice: Choice) {
        let is_same = |other: &&mut Choice| other.items.readings == choice.items.readings;
        match self.list.iter_mut().find(is_same) {
            Some(same) if choice.is_sure && !same.is_sure => *same = choice,
            Some(_) => {}
            None => self.list.push(choice),
        }
    }

    async fn read(&mut self, name: &str, cells: &Cells<'_>, way: Way) -> Result<Choice, ParseError> {
        // If one cell holds several numbers, the spaces in its neighbours separate numbers too.
        let must_split = way == Way::AsWritten && cells.has(Kind::Several) && !cells.has_later_group;
        let way = if must_split { Way::SplitAtSpaces } else { way };
        let mut items = Items::default();
        let mut cut_by = (cells.total > cells.first.len()).then_some(Cause::TooMany);
        for cell in &cells.first {
            let is_left_out = match way {
                Way::WithoutWords => matches!(cell.kind, Kind::Words | Kind::Named),
                Way::WithoutFirstRow => cell.row == cells.first[0].row,
                _ => false,
            };
            if is_left_out {
                continue;
            }
            let more = match self.read_cell(cell, way) {
                Ok(more) => more,
                // A sequence may grow past the limit.
                Err(error) if *error.cause() == Cause::TooBig && !items.readings.is_empty() => {
                    cut_by = Some(Cause::TooBig);
                    break;
                }
                Err(error) => return Err(error.in_row(cell.row)),
            };
            if let Err(limit) = items.append(more) {
                cut_by = Some(limit);
                break;
            }
            if self.pace.is_due_after(READING_WORK * (cell.text.len() + 10)) {
                pause().await;
            }
        }
        if items.readings.is_empty() {
            return Err(cut_by.unwrap_or(Cause::NoNumbers).into());
        }
        Ok(Choice {
            name: name.into(),
            items,
            cut_by,
            is_sure: false,
        })
    }

    /// A cell is one number, so that 1,5 is refused. Without a comma it may be a list, such as 2..6.
    fn read_cell(&mut self, cell: &Cell, way: Way) -> Result<Items, ParseError> {
        let mut read = |text: &str, field| typed::read_with(text, self.attempt.restarted(field));
        if way == Way::SplitAtSpaces && cell.kind == Kind::Spaced {
            return read(&cell.text.replace(char::is_whitespace, ";"), Field::List);
        }
        match (read(&cell.text, Field::Number), way) {
            (Ok(_), _) if cell.kind == Kind::Words || cell.is_placeholder() => {
                Err(Cause::NotANumber(Excerpt::of_str(&cell.text)).into())
            }
            (Err(error), Way::Meaning(place)) if has_two_meanings(&error) && place < error.suggestions().len() => {
                read(&error.suggestions()[place], Field::Number)
            }
            (Err(error), _) if *error.cause() == Cause::SeveralNumbers && !cell.text.contains(',') => {
                read(&cell.text, Field::List)
            }
            (Err(_), _) if cell.kind == Kind::Fraction => Err(Cause::NotWhole(Excerpt::of_str(&cell.text)).into()),
            (Err(error), _) if error.is_empty() || cell.is_placeholder() => {
                Err(Cause::NotANumber(Excerpt::of_str(&cell.text)).into())
            }
            (outcome, _) => outcome,
        }
    }
}

/// Marks a choice that needs no question.
struct Sure {
    how: Option<String>,
}

fn qualified(name: &str, way: &str) -> String {
    if name == WHOLE_LINES {
        way.into()
    } else {
        format!("{name}, {}", way.to_ascii_lowercase())
    }
}

fn is_rising(items: &Items) -> bool {
    items.readings.is_sorted_by(|a, b| a.value < b.value)
}

fn has_two_meanings(error: &ParseError) -> bool {
    matches!(
        error.cause(),
        Cause::PointOrThousands { .. } | Cause::TwoMeanings(_) | Cause::FermatOrHex(_)
    )
}

/// Whether a table's only column of numbers is surely what it is for.
fn is_sure_of_column(survey: &Survey, place: usize) -> bool {
    let body = &survey.body;
    let column = &body.columns[place];
    let index = survey.index().map_or(0, |index| body.columns[index].total);
    let has_other_cells = body.all.total > column.total + index;
    // Between spaces, words may be a title or a unit: "100 primes", "5 million".
    let has_loose_words = survey.layout.gap == Gap::Blanks && has_other_cells && !survey.has_header();
    // The numbers may be in another column, and mistaken for words.
    let only_counts = body.rows > 1
        && body
            .count
            .is_some_and(|count| count.column == place && count.start <= 1);
    let has_other_digits = body.all.with_digits > column.with_digits;
    // A row that is too short to reach the column may have lost its separator.
    let has_short_row = body.narrowest.is_some_and(|narrowest| narrowest <= place);
    !(has_loose_words || (only_counts && has_other_digits) || has_short_row || survey.has_doubtful_title())
}

/// Adds that a line with digits in it was passed over.
fn with_title(survey: &Survey, how: Option<String>) -> Option<String> {
    let Some(title) = survey.titles.last() else { return how };
    let below = format!("below {}", Excerpt::of_str(title.trim().trim_matches(['"', ',', ';'])));
    Some(how.map_or(below.clone(), |how| format!("{how}, {below}")))
}
