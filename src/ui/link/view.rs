//! Whether two links show the same thing.

use super::states::{FrameState, StepState};
use super::{Link, LinkState, PageState, seed};

impl Link {
    /// Whether this is `original`, apart from how it is displayed and how far it has been revealed.
    pub fn shows_the_view_of(&self, original: &Self) -> bool {
        // A page draws a seed by itself if its link has none.
        let this = if original.get(seed::KEY).is_some() {
            self.clone()
        } else {
            self.clone().without(seed::KEY)
        };
        let this = this.subject();
        let original = original.subject();
        this.page == original.page
            && this.params.len() == original.params.len()
            && this.params.iter().all(|param| original.params.contains(param))
    }

    fn subject(&self) -> Self {
        let mut link = FrameState::remove_from(self.clone());
        if link.page.is_empty() {
            link.page = StepState::ROUTE.into();
        }
        if link.page == StepState::ROUTE {
            let StepState {
                n,
                bases,
                k,
                seed,
                form,
                ..
            } = StepState::read(&link);
            link = StepState {
                n,
                bases,
                k,
                seed,
                form,
                ..StepState::default()
            }
            .link();
        }
        link
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_change_of_subject_makes_another_view() {
        let is_same = |link: &str, original: &str| Link::parse(link).shows_the_view_of(&Link::parse(original));
        assert!(is_same(
            "#/step?bases=2&n=37&step=9&show=python&present=1&lesson=a",
            "#/step?n=37&bases=2&step=6"
        ));
        assert!(is_same(
            "#/generate?bits=64&seed=7&reveal=2",
            "#/generate?bits=64&slide=1"
        ));
        assert!(!is_same("#/generate?bits=64&seed=7", "#/generate?bits=64&seed=1"));
        assert!(!is_same("#/step?n=39&bases=2", "#/step?n=37&bases=2"));
    }
}
