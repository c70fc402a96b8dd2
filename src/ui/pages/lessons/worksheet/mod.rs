//! Printable problems: a different sheet for each student, and then the key.

mod key;
mod sheet;

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::future::TimeoutFuture;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use self::key::{Answers, ShortKey, answer_table, worked_key};
use self::sheet::{Questions, Sheet};
use super::controls::Controls;
use crate::math::Progress;
use crate::math::practice::class_set::Stock;
use crate::math::practice::worksheet::problems;
use crate::ui::browser::{self, fresh_seed};
use crate::ui::clicker::use_reveal;
use crate::ui::components::{Button, Checkbox, FieldBox, Lead, Note, Scroller, Slide, Spec, bind, use_field};
use crate::ui::link::states::LessonsState;
use crate::ui::link::{LinkState, PageState, Spelling, router, use_frame, use_link_state, use_seed};
use crate::ui::text::Notation;
use crate::ui::work::{Failure, Publisher, StatusBar, use_work};

const MOST_SHEETS: u64 = 300;
/// The page gets a turn after this many.
const SHEETS_AT_ONCE: u64 = 10;

const TASK: &str = "Find each ?{chain}. Is the ?{base} a ?{witness}? If it ?{pass|passes}, is n really prime?";
const ADVICE: &str = "Print on one side. This page’s link opens the key, so turn off headers and footers if the print \
                      preview shows it. Any calculator can find the answers, and so can this app, so give marks for \
                      the steps.";

#[derive(Clone, Copy, PartialEq)]
struct Order {
    seed: u64,
    /// `None` asks for the one sheet that the seed names in a link without `sheets`.
    sheets: Option<u64>,
}

#[component]
pub fn Worksheet() -> Html {
    let state = use_link_state::<LessonsState>();
    let frame = use_frame();
    let count = use_field(
        Spec::number("sheets", "1").within(1, MOST_SHEETS),
        bind(|state: &mut LessonsState| &mut state.sheets),
    );
    // Only a link that brings its own seed can mean the sheet without `sheets`.
    use_effect_with(state.seed.is_none() && state.sheets.is_none(), |&is_bare| {
        if is_bare {
            LessonsState::update(ask_for_class_set);
        }
    });
    let seed = use_seed(true);
    let is_class_set = state.sheets.is_some() || state.seed.is_none();
    let wanted = if frame.is_slide() { 1 } else { count.count() };
    let order = Order {
        seed,
        sheets: is_class_set.then_some(wanted),
    };
    let work = use_work(order, make_sheets);
    let sheets = work.value.as_deref().map_or(&[][..], Vec::as_slice);
    let is_ready = !work.status.is_stale && sheets.len() as u64 == wanted;
    let answers = sheets
        .first()
        .filter(|_| state.key)
        .map_or(0, |sheet| sheet.problems.len());
    let revealed = use_reveal((!work.status.is_running()).then_some(answers + 1));
    use_printing_without_link();

    let print = |()| browser::window().print().unwrap_or_default();
    let draw_again = LessonsState::setter(|state, ()| {
        state.seed = Some(fresh_seed());
        ask_for_class_set(state);
    });
    let set_key = LessonsState::setter(|state, is_on| state.key = is_on);
    html! {
        <>
            <Controls>
                if !frame.is_slide() {
                    <FieldBox field={count} />
                }
                <Checkbox label="with the answer key" checked={state.key} on_toggle={set_key} />
                <Button label="New problems" on_press={draw_again} />
                if is_ready && !frame.is_slide() {
                    <Button class="main" label="Print" on_press={print} />
                }
            </Controls>
            <StatusBar status={work.status.clone()} doing="Making sheets" />
            if !frame.is_slide() {
                <div class="stack print-advice">
                    <Lead text={summary(order, state.key)} />
                    <Note text={ADVICE} />
                </div>
                {pages(sheets, state.key.then_some(seed), frame.notation)}
            } else if let Some(sheet) = sheets.first() {
                <Slide claim={TASK}>
                    <Scroller name="Problems">
                        {answer_table(&sheet.problems, Answers::First(revealed.saturating_sub(1)), frame.notation)}
                    </Scroller>
                </Slide>
            }
        </>
    }
}

fn ask_for_class_set(state: &mut LessonsState) {
    state.sheets = state.sheets.take().or(Spelling::of(1));
}

async fn make_sheets(order: Order, publisher: Publisher<Vec<Rc<Sheet>>>) -> Result<(), Failure> {
    let Some(count) = order.sheets else {
        let problems = problems(order.seed);
        publisher.publish(vec![Rc::new(Sheet { number: 1, problems })]);
        return Ok(());
    };
    let stock = Stock::new();
    let mut sheets = Vec::new();
    for number in 1..=count {
        let problems = stock.sheet(order.seed, number);
        sheets.push(Rc::new(Sheet { number, problems }));
        if number % SHEETS_AT_ONCE == 0 {
            publisher.publish(sheets.clone());
            publisher.progress(Progress::of(number, count));
            TimeoutFuture::new(0).await;
        }
    }
    publisher.publish(sheets);
    Ok(())
}

fn summary(order: Order, has_key: bool) -> String {
    let sheets = match order.sheets {
        None => "One sheet of problems to do by hand.".into(),
        Some(1) => "One sheet, with one ?{strong-liar|strong liar}. For a class, type the number of sheets.".into(),
        Some(count) => format!("{count} different sheets, each with one ?{{strong-liar|strong liar}}."),
    };
    let key = if has_key { " The key starts on a new page." } else { "" };
    sheets + key
}

/// What is printed. Only the key shows the seed, and there is no key without `key_seed`.
fn pages(sheets: &[Rc<Sheet>], key_seed: Option<u64>, notation: Notation) -> Html {
    let key = key_seed.map(|seed| match sheets {
        [] => Html::default(),
        [only] => worked_key(&only.problems, seed, notation),
        _ => html! {
            <section class="sheet answer-key">
                <h2>{format!("Answer key (seed {seed})")}</h2>
                for sheet in sheets {
                    <ShortKey key={sheet.number} sheet={sheet.clone()} />
                }
            </section>
        },
    });
    html! {
        <div class="sheets">
            <div>
                for sheet in sheets {
                    <Questions key={sheet.number} sheet={sheet.clone()} />
                }
            </div>
            {key}
        </div>
    }
}

/// Browsers print the address at the foot of each page, and with its seed it opens the key.
#[hook]
fn use_printing_without_link() {
    use_effect_with((), |()| {
        let window = browser::window();
        let hide = EventListener::new(&window, "beforeprint", |_| {
            let bare = LessonsState::default().link().to_string();
            if let Ok(history) = browser::window().history() {
                history.replace_state_with_url(&JsValue::NULL, "", Some(&bare)).ok();
            }
        });
        let restore = EventListener::new(&window, "afterprint", |_| router::update(|link| link));
        || drop([hide, restore])
    });
}
