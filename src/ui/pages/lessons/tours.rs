//! The list of guided tours.

use yew::prelude::*;

use crate::ui::components::{Anchor, Lead, Note, OfflineCopy, rich};
use crate::ui::lesson::{self, Script, markup};
use crate::ui::link::states::FrameState;
use crate::ui::link::{LinkState, use_frame};
use crate::ui::text::plural;

const INTRODUCTION: &str = "A tour explains one idea, a screen at a time. If you are new, take them in order.";

/// The name of the tour that is a whole lecture.
const CLASS: &str = "class";

#[component]
pub fn Tours() -> Html {
    let Script { lessons, mistakes } = lesson::script();
    let is_presenting = use_frame().present;
    let class = lesson::find(CLASS).and_then(|class| class.link(1));
    let presented_class = class.map(|link| FrameState::amend(&link, |frame| frame.present = true));
    html! {
        <>
            <Lead text={INTRODUCTION} />
            if let Some(to) = presented_class.filter(|_| !is_presenting) {
                <p><Anchor {to} label="For a lecture: present the whole class ›" /></p>
            }
            for mistake in mistakes {
                <p class="notice failed" role="alert">{mistake}</p>
            }
            <ol class="tours">
                for (lesson, number) in lessons.iter().zip(1..) {
                    <li data-tour={lesson.id.clone()}>
                        <h2>
                            <Anchor
                                to={lesson.link(1).unwrap_or_default()}
                                label={markup(&format!("{number}. {}", lesson.title))}
                            />
                        </h2>
                        <div>
                            <p>{rich(&markup(&lesson.summary))}</p>
                            if let Some(byline) = lesson.byline() {
                                <p class="byline">{byline}</p>
                            }
                        </div>
                        <Note text={plural(lesson.stops.len(), "stop")} />
                    </li>
                }
            </ol>
            <OfflineCopy />
        </>
    }
}
