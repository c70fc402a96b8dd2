//! The frame around every page: navigation, and what to say about a damaged link.

use std::rc::Rc;

use yew::prelude::*;

use super::browser;
use super::components::{anchor, button};
use super::link::{Link, Param, Rule, router};
use super::pages::{PAGES, Page};
use super::text::{excerpt, listed_briefly};
use super::work::pool;

const EVERY_PAGE: &[Param] = &[Param("present", Rule::SWITCH), Param("embed", Rule::SWITCH)];

#[component]
pub fn App() -> Html {
    use_memo((), |()| pool::warm_up());
    let given = router::use_router();
    let found = PAGES.iter().find(|page| page.route == given.page);
    let page = found.unwrap_or(&PAGES[0]);
    let (mut link, mut ignored) = given.checked(&[page.params, EVERY_PAGE]);
    link.page = page.route.into();
    if found.is_none() && !given.page.is_empty() {
        ignored.insert(0, format!("“{}” (there is no such page)", excerpt(&given.page)));
    }
    use_effect_with(page.title, |title| {
        browser::document().set_title(&format!("{title} · Prime Witness"));
        browser::window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    html! {
        <ContextProvider<Rc<Link>> context={Rc::new(link.clone())}>
            {header(page)}
            <main class={format!("page-{}", page.route)}>
                <h1 class="unseen">{page.title}</h1>
                {notice(ignored, link)}
                {(page.view)()}
            </main>
        </ContextProvider<Rc<Link>>>
    }
}

fn header(current: &Page) -> Html {
    let item = |page: &Page| {
        let is_current = page.title == current.title;
        html!(<a href={router::href(Link::to(page.route))} aria-current={is_current.then_some("page")}>{page.title}</a>)
    };
    html! {
        <header>
            {anchor("brand", "Prime Witness", Link::to("step"))}
            <nav aria-label="Pages">{for PAGES.chunk_by(|a, b| a.title == b.title).map(|pages| item(&pages[0]))}</nav>
        </header>
    }
}

fn notice(ignored: Vec<String>, repaired: Link) -> Html {
    let dismiss = Callback::from(move |()| router::update(|_| repaired.clone()));
    html! {
        if !ignored.is_empty() {
            <div class="notice" role="alert">
                <span>{format!("Ignored in this link: {}.", listed_briefly(ignored, 6))}</span>{button("Dismiss", dismiss)}
            </div>
        }
    }
}
