//! Decides, from all the rows, what separates a text's cells. More than one answer may remain.

use super::cell::Kind;
use super::rows::{Gap, Layout};
use super::survey::{INDEX_NAMES, Survey, is_one_of};
use crate::input::error::Cause;
use crate::input::normalise::fold;
use crate::input::pieces::{Pace, pause};

/// These are never inside a number, so one that is in most rows settles the layout.
const FIRM_MARKS: [char; 3] = ['\t', ';', '|'];
/// Headings for a column that is wanted, even though it may count 1, 2, 3.
const DATA_NAMES: [&str; 10] = [
    "n", "a", "p", "x", "base", "base a", "bases", "number", "numbers", "value",
];

/// The layouts that fit. If none does, one that will show where the fault is.
pub(super) async fn plausible(text: &str) -> Result<Vec<Survey<'_>>, Cause> {
    let marks = marks_in(text).await;
    let mut faulty = None;
    for mark in FIRM_MARKS.into_iter().filter(|mark| marks.contains(mark)) {
        if let Ok(survey) = Survey::of(text, Gap::Mark(mark).into()).await
            && survey.splits_most_rows()
        {
            if survey.body.all.has_number() {
                return Ok(vec![survey]);
            }
            faulty = faulty.or(Some(survey));
        }
    }

    // Commas and spaces may be between numbers or inside them.
    let mut surveys = Vec::new();
    let has_blanks = marks.iter().any(|mark| matches!(mark, ' ' | '\t' | ';'));
    for (gap, is_present) in [(Gap::Mark(','), marks.contains(&',')), (Gap::Blanks, has_blanks)] {
        if !is_present {
            continue;
        }
        let Ok(survey) = Survey::of(text, gap.into()).await else {
            continue;
        };
        let is_cut_at_commas = surveys.first().is_some_and(Survey::splits_most_rows);
        if is_cut_at_commas && !survey.body.all.has(Kind::Grouped) {
            continue;
        }
        let is_indexed = survey
            .body
            .count
            .is_some_and(|count| count.column == 0 && count.start <= 1);
        let may_cut_numbers = is_indexed && survey.body.columns.len() > 2;
        if survey.fits() {
            surveys.push(survey);
        } else if survey.splits_most_rows() && (gap != Gap::Blanks || survey.has_header()) {
            faulty = faulty.or(Some(survey));
        }
        if may_cut_numbers && let Ok(survey) = Survey::of(text, Layout { gap, is_cut_once: true }).await {
            surveys.extend(Some(survey).filter(|survey| survey.fits() && survey.body.columns[1].has_number()));
        }
    }
    match Survey::of(text, Gap::Never.into()).await {
        Ok(lines) if lines.fits() => surveys.push(lines),
        _ if !surveys.is_empty() => {}
        lines => surveys.push(faulty.map_or(lines, Ok)?),
    }
    drop_unlikely(&mut surveys);
    Ok(surveys)
}

async fn marks_in(text: &str) -> Vec<char> {
    let mut marks = Vec::new();
    let mut pace = Pace::default();
    for character in text.chars().map(fold) {
        if matches!(character, '\t' | ';' | '|' | ',' | ' ') && !marks.contains(&character) {
            marks.push(character);
        }
        if pace.is_due_after(1) {
            pause().await;
        }
    }
    marks
}

fn drop_unlikely(surveys: &mut Vec<Survey>) {
    // `1,003` is one number, unless a header says that there are two columns.
    let cuts_number = |survey: &Survey| survey.body.has_cut_number && !survey.has_header();
    if !surveys.iter().all(cuts_number) {
        surveys.retain(|survey| !cuts_number(survey));
    }
    // `561` above `15,485,863` is a list of two, since no table has rows like that.
    let has_whole_lines = surveys
        .iter()
        .any(|survey| survey.is_whole_lines() && survey.body.all.has(Kind::Grouped));
    if has_whole_lines {
        surveys.retain(|survey| survey.layout.gap != Gap::Mark(',') || !survey.body.is_ragged || survey.has_header());
    }
    // `1 341` is a row of a b-file if there is a comment above it, or a heading such as "index".
    if surveys
        .iter()
        .any(|survey| survey.declares_index() && survey.index().is_some())
    {
        surveys.retain(|survey| !survey.is_whole_lines());
    }
}

impl Survey<'_> {
    pub fn is_whole_lines(&self) -> bool {
        self.layout.gap == Gap::Never
    }

    fn splits_most_rows(&self) -> bool {
        2 * self.body.split_rows > self.body.rows || (self.has_header() && self.body.narrowest > Some(1))
    }

    /// Whether it has numbers, and neither runs two of them together nor cuts one apart.
    fn fits(&self) -> bool {
        let cells = &self.body.all;
        let has_fault = match self.layout.gap {
            Gap::Never => cells.has(Kind::Several) || cells.has(Kind::Fraction),
            Gap::Mark(_) if self.has_header() && !self.layout.is_cut_once => false,
            _ => cells.has(Kind::Several) || cells.has(Kind::Fragment),
        };
        let is_cut = self.body.split_rows > 0 || self.body.colon_rows > 0;
        let is_mostly_doubtful = 2 * cells.count(Kind::Doubtful) > cells.total;
        let has_number = cells.has_number() || (is_mostly_doubtful && self.has_header() && !self.is_whole_lines());
        has_number && !has_fault && (is_cut || self.is_whole_lines())
    }

    fn counting_column_is_named(&self, names: &[&str]) -> bool {
        let name = self.body.count.and_then(|count| self.column_name(count.column));
        name.is_some_and(|name| is_one_of(names, name))
    }

    fn declares_index(&self) -> bool {
        let is_b_file = self.has_comment && self.layout.gap == Gap::Blanks && self.body.columns.len() == 2;
        (is_b_file && !self.layout.is_cut_once) || self.counting_column_is_named(&INDEX_NAMES)
    }

    /// The column that surely does no more than count the rows, if there is one.
    pub fn index(&self) -> Option<usize> {
        let count = self.body.count?;
        let rows = self.body.rows;
        let is_labelled = self.body.labelled_rows == rows;
        let is_sure = match count.start {
            _ if self.counting_column_is_named(&DATA_NAMES) => false,
            0 | 1 => rows >= 3 || is_labelled || (rows == 2 && self.declares_index()),
            // A b-file starts wherever its sequence does.
            2..10 if rows >= 3 && self.declares_index() => true,
            _ => rows >= 2 && is_labelled && self.body.colon_rows == 0,
        };
        let columns = self.body.columns.iter();
        let has_other_numbers = columns.filter(|column| column.is_numeric()).count() > 1;
        (is_sure && has_other_numbers).then_some(count.column)
    }
}
