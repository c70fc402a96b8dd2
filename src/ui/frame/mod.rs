//! What surrounds every page: navigation, presenter view, sharing, and what to say about a damaged link.

mod add_view;
pub mod crash;
mod dock;
mod header;
mod lesson_bar;
mod presenter;
mod share;
mod theme;

use std::rc::Rc;

use yew::prelude::*;

use self::header::Header;
use self::lesson_bar::LessonBar;
use super::components::Button;
use super::lesson::Place;
use super::link::states::{FrameState, Theme};
use super::link::{Checked, Link, LinkState, router};
use super::pages::{PAGES, Page, check_views};
use super::text::{excerpt, listed_briefly};
use super::work::pool;
use super::{browser, clicker, lesson};

#[component]
pub fn App() -> Html {
    use_memo((), |()| pool::warm_up());
    let given = router::use_router();
    let (page, Checked { link, ignored }) = route(&given);
    let frame = FrameState::read(&link);

    // A page scrolls to the part that its link names, and this effect may run late enough to undo that.
    let names_a_part = page.names_a_part.is_some_and(|names_a_part| names_a_part(&link));
    use_effect_with((page.route, frame.stop), move |_| {
        browser::document().set_title(&format!("{} · Prime Witness", page.title));
        if !names_a_part {
            browser::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    // Yew may pause before it reaches a new page's own sign of being busy. Effects run after the whole drawing.
    let drawn_route = use_state_eq(|| None);
    let is_drawing = *drawn_route != Some(page.route);
    use_effect_with(page.route, move |&route| drawn_route.set(Some(route)));
    use_memo(frame.embed, |&is_on| browser::set_root_class("embed", is_on));
    presenter::use_presenter(frame.present);
    dock::use_dock(frame.present);
    let theme = theme::use_theme(frame.theme);
    use_effect(move || clicker::note_drawn(given));

    let place = Place::of(&link);
    let rewritten = frame
        .lesson
        .as_ref()
        .filter(|_| place.is_none())
        .and_then(|name| lesson::find(&name.0)?.link(1));
    let class = classes!(
        format!("page-{}", page.route),
        page.names_a_part.map(|_| "has-parts"),
        frame.is_slide().then_some("as-slide")
    );
    html! {
        <ContextProvider<Rc<Link>> context={Rc::new(link.clone())}>
            <ContextProvider<FrameState> context={frame.clone()}>
                <ContextProvider<Theme> context={theme}>
                    if let Some(place) = place {
                        <LessonBar {place} />
                    } else if !frame.embed {
                        <Header title={page.title} {rewritten} />
                    }
                    <main {class} aria-busy={is_drawing.then_some("true")}>
                        <h1 class="unseen">{page.title}</h1>
                        if !ignored.is_empty() {
                            <IgnoredNotice {ignored} repaired={link} />
                        }
                        {(page.view)()}
                    </main>
                </ContextProvider<Theme>>
            </ContextProvider<FrameState>>
        </ContextProvider<Rc<Link>>>
    }
}

/// The page that a link opens, and what that page can use of it.
fn route(given: &Link) -> (&'static Page, Checked) {
    let found = PAGES.iter().find(|page| page.route == given.page);
    let page = found.unwrap_or(&PAGES[0]);
    let mut checked = given.checked(&[page.params, FrameState::PARAMS]);
    checked.link.page = page.route.into();
    if found.is_none() && !given.page.is_empty() {
        checked
            .ignored
            .insert(0, format!("“{}” (there is no such page)", excerpt(&given.page)));
    }
    if let Some(name) = FrameState::read(&checked.link).lesson
        && let Err(cause) = check_lesson(&name.0)
    {
        checked.ignore("lesson", &name.0, &cause);
        checked.link = FrameState::amend(&checked.link, |frame| frame.lesson = None);
    }
    (page, checked)
}

fn check_lesson(name: &str) -> Result<(), String> {
    let lesson = lesson::open(name)?;
    if lesson.is_shared { check_views(&lesson) } else { Ok(()) }
}

#[derive(PartialEq, Properties)]
struct NoticeProps {
    ignored: Vec<String>,
    repaired: Link,
}

#[component]
fn IgnoredNotice(NoticeProps { ignored, repaired }: &NoticeProps) -> Html {
    let repaired = repaired.clone();
    html! {
        <div class="notice" role="alert">
            <span>{format!("Ignored in this link: {}.", listed_briefly(ignored.clone(), 6))}</span>
            <Button label="Dismiss" on_press={move |()| router::update(|_| repaired.clone())} />
        </div>
    }
}
