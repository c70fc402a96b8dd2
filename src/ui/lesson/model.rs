//! What a lesson is. Its words are kept as they were typed; [`super::markup`] prepares them for the page.

use crate::ui::link::states::{Edition, FrameState, LessonsState, LessonsView};
use crate::ui::link::{Count, LessonName, Link, LinkState, PageState};
use crate::ui::text::excerpt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lesson {
    /// Names the lesson in links.
    pub id: String,
    pub title: String,
    pub author: String,
    /// Whether a reader wrote it, so that it must not pass for one of the site's own.
    pub is_shared: bool,
    pub summary: String,
    pub edition: Edition,
    pub stops: Vec<Stop>,
    /// The points on the closing screen.
    pub recap: Vec<String>,
    pub exercise: Option<Exercise>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub link: Link,
    pub task: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stop {
    pub link: Link,
    pub caption: String,
}

impl Lesson {
    pub const MOST_STOPS: usize = 200;
    /// Of its text form, links included.
    pub const MOST_CHARACTERS: usize = 100_000;

    /// The link to a stop, counted from 1. The one after the last is the closing screen.
    pub fn link(&self, number: usize) -> Option<Link> {
        let view = match self.stops.get(number.checked_sub(1)?) {
            Some(stop) => stop.link.clone(),
            None if number == self.stops.len() + 1 => LessonsState::of(LessonsView::End).link(),
            None => return None,
        };
        Some(FrameState::amend(&view, |frame| {
            frame.lesson = Some(LessonName(self.id.clone()));
            frame.edition = self.edition;
            frame.stop = Some(Count::new(number as u64));
        }))
    }

    /// Whether nothing has been written in it.
    pub fn is_blank(&self) -> bool {
        self.stops.is_empty() && self.exercise.is_none() && self.clone().words_mut().all(|words| words.is_empty())
    }

    /// The links of its stops and its exercise.
    pub fn views(&self) -> impl Iterator<Item = &Link> {
        let stops = self.stops.iter().map(|stop| &stop.link);
        stops.chain(self.exercise.iter().map(|exercise| &exercise.link))
    }

    /// Every piece of free text.
    pub(super) fn words_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let mut words = vec![&mut self.id, &mut self.title, &mut self.author, &mut self.summary];
        words.extend(self.stops.iter_mut().map(|stop| &mut stop.caption));
        words.extend(&mut self.recap);
        words.extend(self.exercise.as_mut().map(|exercise| &mut exercise.task));
        words.into_iter()
    }

    /// A draft as others get it: with a title, and without the spare spaces and empty lines that typing leaves.
    pub fn finished(mut self) -> Self {
        for words in self.words_mut() {
            *words = words.trim().into();
        }
        self.recap.retain(|point| !point.is_empty());
        if self.title.is_empty() {
            self.title = "My lesson".into();
        }
        self
    }

    /// What tells a reader that the site did not write this lesson.
    pub fn byline(&self) -> Option<String> {
        self.is_shared.then(|| match self.author.as_str() {
            "" => "Shared lesson: not written by this site.".into(),
            name => format!("Shared lesson: not written by this site, but by {}.", excerpt(name)),
        })
    }
}

impl Stop {
    /// A stop that shows `view`, whatever lesson and kind of screen it was seen in. It keeps the view's notation,
    /// since a caption uses those letters.
    pub fn showing(view: &Link) -> Self {
        Self {
            link: FrameState::amend(view, |frame| {
                frame.forget_place();
                frame.present = false;
                frame.embed = false;
                frame.theme = None;
            }),
            caption: String::new(),
        }
    }
}
