//! Reading what a student's program printed.

use crate::input::MAX_TEXT;
use crate::math::practice::diagnosis::Answer;
use crate::ui::text::{count, excerpt, plural};

const SEPARATORS: &str = ",;:=()[]{}<>|\"'`→\u{feff}";
const TRACEBACK: &str = "Traceback (most recent call last)";
const STOPPED: &str = "Python stopped at an error, which the last line of your text names. \
                       The Python on this page goes on after an error in your function.";

#[derive(Clone, PartialEq)]
enum Item<'a> {
    Number(&'a str),
    Answer(Answer),
}

impl Item<'_> {
    /// 1 and 0 can be answers too.
    fn as_answer(&self) -> Option<Answer> {
        match self {
            Self::Answer(answer) => Some(answer.clone()),
            Self::Number("1") => Some(Answer::Prime),
            Self::Number("0") => Some(Answer::NotPrime),
            Self::Number(_) => None,
        }
    }
}

struct Line<'a> {
    /// Counted from 1.
    number: usize,
    text: &'a str,
    items: Vec<Item<'a>>,
    has_other_words: bool,
}

/// What a paste says of the list.
#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    /// In the order of the list.
    pub answers: Vec<Option<Answer>>,
    /// If any are missing: which, and what was assumed. Plain text.
    pub gap: Option<String>,
}

/// The error is plain text that says what is wrong with the paste.
pub fn read(text: &str, numbers: &[String]) -> Result<Reading, String> {
    if text.chars().count() > MAX_TEXT {
        return Err(format!("This is over the limit of {} characters.", count(MAX_TEXT)));
    }
    let Some((printed, _)) = text.split_once(TRACEBACK) else {
        return read_output(text, numbers);
    };
    let mut reading = read_output(printed, numbers).map_err(|_| STOPPED)?;
    reading.gap = reading.gap.map(|gap| format!("{gap} {STOPPED}"));
    Ok(reading)
}

fn read_output(text: &str, numbers: &[String]) -> Result<Reading, String> {
    let lines: Vec<_> = text
        .lines()
        .zip(1..)
        .map(|(text, number)| Line::read(text, number))
        .collect();
    if lines.iter().any(Line::names_a_number) {
        read_numbered(&lines, numbers)
    } else {
        read_in_order(&lines, numbers.len())
    }
}

fn read_numbered(lines: &[Line], numbers: &[String]) -> Result<Reading, String> {
    let mut answers = vec![None; numbers.len()];
    for line in lines {
        for (n, answer) in line.pairs() {
            let Some(place) = numbers.iter().position(|listed| listed == n) else {
                return Err(format!(
                    "Line {} has {}, which is not in the list. If it was rounded, keep the numbers as whole numbers, \
                     or paste the answers alone.",
                    line.number,
                    excerpt(n)
                ));
            };
            if answers[place].as_ref().is_some_and(|earlier| *earlier != answer) {
                return Err(format!(
                    "Line {} gives a second, different answer for {n}. Paste one answer for each number.",
                    line.number
                ));
            }
            answers[place] = Some(answer);
        }
    }
    let gap = answers.iter().position(Option::is_none).map(|missing| {
        format!(
            "Found answers for {} of the {} numbers. The first that is missing is {}.{}",
            answers.iter().flatten().count(),
            numbers.len(),
            numbers[missing],
            first_unread(lines, |line| !line.pairs().is_empty())
        )
    });
    Ok(Reading { answers, gap })
}

fn read_in_order(lines: &[Line], wanted: usize) -> Result<Reading, String> {
    let has_answers = |line: &Line| !line.bare_answers().is_empty();
    let mut answers: Vec<_> = lines.iter().flat_map(Line::bare_answers).map(Some).collect();
    let found = answers.len();
    if found == wanted {
        return Ok(Reading { answers, gap: None });
    }
    let mismatch = format!("Found {}, but the list has {wanted} numbers.", plural(found, "answer"));
    // A line that was not read may be an answer, and then those after it would go to the wrong numbers.
    let last = lines.iter().rposition(has_answers);
    let is_unbroken = last.is_some_and(|last| first_unread(&lines[..last], has_answers).is_empty());
    if found > wanted || !is_unbroken {
        let unread = first_unread(lines, has_answers);
        return Err(format!("{mismatch} Paste one answer for each, in order.{unread}"));
    }
    answers.resize(wanted, None);
    let gap = format!(
        "{mismatch} Only the start of the list was marked. If your program skipped a number, these marks are wrong: \
         print each number with its answer."
    );
    Ok(Reading {
        answers,
        gap: Some(gap),
    })
}

/// A sentence about the first line that gave nothing, if there is one.
fn first_unread(lines: &[Line], was_read: fn(&Line) -> bool) -> String {
    let unread = lines.iter().find(|line| !line.text.is_empty() && !was_read(line));
    unread.map_or_else(String::new, |line| {
        format!(
            " Line {}, “{}”, could not be read. An answer is True or False, 1 or 0, prime or composite, \
             or the name of an error.",
            line.number,
            excerpt(line.text)
        )
    })
}

impl<'a> Line<'a> {
    fn read(text: &'a str, number: usize) -> Self {
        let mut line = Self {
            number,
            text: text.trim(),
            items: Vec::new(),
            has_other_words: false,
        };
        let words = text.split(|character: char| character.is_whitespace() || SEPARATORS.contains(character));
        let mut is_negated = false;
        let mut is_hedged = false;
        for word in words
            .map(|word| word.trim_matches(['.', '!', '-']))
            .filter(|word| !word.is_empty())
        {
            let item = match word.to_ascii_lowercase().replace(['-', '_'], "").as_str() {
                // The apostrophe of "isn't" is a separator.
                "not" | "non" | "isn" | "isn’t" => {
                    is_negated = true;
                    continue;
                }
                "probably" | "probable" | "likely" | "maybe" | "possibly" => {
                    is_hedged = true;
                    continue;
                }
                "prime" if is_negated => Item::Answer(Answer::NotPrime),
                "prime" if is_hedged => Item::Answer(Answer::ProbablyPrime),
                "composite" if is_negated => Item::Answer(Answer::Prime),
                _ if word.bytes().all(|byte| byte.is_ascii_digit()) => Item::Number(word),
                name => match named_answer(name, word) {
                    Some(answer) => Item::Answer(answer),
                    None => {
                        line.has_other_words = true;
                        continue;
                    }
                },
            };
            is_negated = false;
            is_hedged = false;
            line.items.push(item);
        }
        line.drop_error_message();
        line
    }

    /// The words after an error's name may hold numbers of their own.
    fn drop_error_message(&mut self) {
        let is_error = |item: &Item| matches!(item, Item::Answer(Answer::Failed(_)));
        if let Some(place) = self.items.iter().position(is_error).filter(|_| self.has_other_words) {
            self.items.truncate(place + 1);
        }
    }

    /// Whether it says which number an answer is for. A row of 0s and 1s does not.
    fn names_a_number(&self) -> bool {
        matches!(self.items[..], [Item::Number(_), Item::Answer(_)])
            || self.pairs().iter().any(|(n, _)| !matches!(*n, "0" | "1"))
    }

    /// Each number with its answer. A line that is not all pairs is about its first number alone.
    fn pairs(&self) -> Vec<(&'a str, Answer)> {
        let pair = |items: &[Item<'a>]| match items {
            [Item::Number(n), answer, ..] => Some((*n, answer.as_answer()?)),
            _ => None,
        };
        let all: Option<Vec<_>> = self.items.chunks(2).map(pair).collect();
        if let Some(all) = all.filter(|_| !self.has_other_words) {
            return all;
        }
        let Some((n, first)) = pair(&self.items) else {
            return Vec::new();
        };
        // A further answer is kept, so that a column of right answers is never taken for the student's.
        let further = self.items[2..].iter().filter(|item| matches!(item, Item::Answer(_)));
        let answers = [first].into_iter().chain(further.filter_map(Item::as_answer));
        answers.map(|answer| (n, answer)).collect()
    }

    /// Empty unless every item is an answer.
    fn bare_answers(&self) -> Vec<Answer> {
        let answers: Option<Vec<_>> = self.items.iter().map(Item::as_answer).collect();
        answers.unwrap_or_default()
    }
}

/// `name` is `word` in lower case, without hyphens and underscores.
fn named_answer(name: &str, word: &str) -> Option<Answer> {
    let is_error = ["error", "exception", "interrupt", "timeout"]
        .iter()
        .any(|end| name.ends_with(end));
    match name {
        "true" | "yes" | "prime" => Some(Answer::Prime),
        "probablyprime" | "probableprime" => Some(Answer::ProbablyPrime),
        "false" | "no" | "composite" | "neither" | "notprime" | "nonprime" => Some(Answer::NotPrime),
        "none" | "null" | "undefined" => Some(Answer::Failed(word.into())),
        _ => is_error.then(|| Answer::Failed(excerpt(word))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read_four(text: &str) -> Result<Reading, String> {
        read(text, &["0", "1", "2", "561"].map(String::from))
    }

    fn whole(answers: &[Answer]) -> Result<Reading, String> {
        let answers = answers.iter().cloned().map(Some).collect();
        Ok(Reading { answers, gap: None })
    }

    #[test]
    fn the_usual_forms_read_alike() {
        for text in [
            "False\nFalse\nTrue\nFalse\n",
            "[false, false, true, false]",
            "0 0 1 0",
            "0\r\n0\r\n1\r\n0",
            "0 0\n1 0\n2 1\n561 0",
            "{0: False, 1: False, 2: True, 561: False}",
            "n,prime\n561,composite\n2,prime\n1,neither\n0,neither",
            "$ python3 prime.py\n0 is not prime.\n1 isn't a prime\n2 is prime!\n561 -> NOT_PRIME\nTook 3 s",
            "is_prime(0) = no\nis_prime(1) = no\nis_prime(2) = yes\nis_prime(561) = no",
        ] {
            let expected = [Answer::NotPrime, Answer::NotPrime, Answer::Prime, Answer::NotPrime];
            assert_eq!(read_four(text), whole(&expected), "{text}");
        }
    }

    #[test]
    fn errors_and_doubt_are_answers() {
        let expected = [
            Answer::Failed("ValueError".into()),
            Answer::Failed("None".into()),
            Answer::Prime,
            Answer::ProbablyPrime,
        ];
        for text in [
            "0 ValueError: empty range in randrange(2, 1)\n1 None\n2 prime\n561 probably prime",
            "ValueError: empty range in randrange(2, 1)\nNone\nTrue\nprobable-prime",
        ] {
            assert_eq!(read_four(text), whole(&expected), "{text}");
        }
    }

    #[test]
    fn part_of_the_list_is_read_and_the_gap_is_named() {
        let no = || Some(Answer::NotPrime);
        let yes = || Some(Answer::Prime);
        let crash = "0 False\nTraceback (most recent call last):\n  File \"a.py\", line 2\nValueError: empty range";
        for (text, answers, gap) in [
            ("561 True\n0 False", [no(), None, None, yes()], "missing is 1."),
            ("0 False\n1 False", [no(), no(), None, None], "missing is 2."),
            ("0 False\n1 vrai\n2 True", [no(), None, yes(), None], "“1 vrai”"),
            ("False\nTrue\n$", [no(), yes(), None, None], "start of the list"),
            (crash, [no(), None, None, None], "missing is 1. Python stopped"),
        ] {
            let reading = read_four(text).unwrap();
            assert_eq!(reading.answers, answers, "{text}");
            assert!(reading.gap.unwrap().contains(gap), "{text}");
        }
    }

    #[test]
    fn a_refusal_names_its_cause() {
        for (text, cause) in [
            ("hello", "Found 0 answers, but the list has 4"),
            ("0 0 1 0 1", "Found 5 answers"),
            ("False\nFalse\nvrai\nFalse", "Line 3, “vrai”, could not be read"),
            ("560 False", "Line 1 has 560, which is not in the list"),
            ("561,composite,True", "a second, different answer for 561"),
            ("Traceback (most recent call last):", "Python stopped"),
            (&"1 ".repeat(MAX_TEXT), "over the limit"),
        ] {
            let refusal = read_four(text).unwrap_err();
            assert!(refusal.contains(cause), "{refusal}");
        }
    }
}
