//! Check my program: numbers to run a student's own test on, and the likely bug behind its answers.

mod advice;
mod list;
mod paste;
mod report;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use self::paste::Reading;
use super::controls::Controls;
use crate::jobs::cases::ListCases;
use crate::math::practice::cases::Case;
use crate::math::practice::diagnosis::{Trial, diagnose};
use crate::ui::components::{Button, Copyable, DataTable, Lead, Note, Slide, rich};
use crate::ui::export::download;
use crate::ui::link::use_frame;
use crate::ui::work::{StatusBar, use_job};

thread_local! {
    /// Kept while the student follows a link to a chain and comes back.
    static PASTED: RefCell<AttrValue> = RefCell::default();
}

#[component]
pub fn Check() -> Html {
    let frame = use_frame();
    let work = use_job(ListCases);
    let redraw = use_force_update();
    let wants_table = use_state_eq(|| false);
    let want_table = wants_table.setter();
    let status = html!(<StatusBar status={work.status.clone()} doing="Making the list" />);
    let Some((_, cases)) = work.value.as_deref() else {
        return html!(<>{status}</>);
    };

    let pasted = PASTED.with_borrow(AttrValue::clone);
    let numbers: Vec<_> = cases.iter().map(|case| case.n.to_string()).collect();
    let outcome = (!pasted.trim().is_empty()).then(|| paste::read(&pasted, &numbers));
    let (Reading { answers, gap }, refusal) = match outcome.transpose() {
        Ok(reading) => (reading.unwrap_or_default(), None),
        Err(refusal) => (Reading::default(), Some(refusal)),
    };
    let trials: Vec<_> = cases
        .iter()
        .zip(&answers)
        .filter_map(|(case, answer)| answer.as_ref().map(|answer| Trial { case, answer }))
        .collect();
    let score = (!trials.is_empty()).then(|| report::score(&trials, cases.len()));
    let findings = diagnose(&trials);
    let purpose = format!(
        "Did you write a primality test? These {} numbers find the usual bugs.",
        cases.len()
    );

    let oninput = Callback::from(move |event: InputEvent| {
        PASTED.set(event.target_unchecked_into::<HtmlTextAreaElement>().value().into());
        redraw.force_update();
    });
    let paste_box = html! {
        <div class="copyable paste">
            <textarea
                aria-label="Your program’s answers"
                aria-invalid={refusal.is_some().to_string()}
                placeholder="0 False\n1 False\n2 True\n…"
                rows={if frame.is_slide() { "1" } else { "5" }}
                spellcheck="false"
                value={pasted}
                {oninput}
            />
            if let Some(refusal) = refusal {
                <p class="notice failed" role="alert">{refusal}</p>
            } else if let Some(gap) = gap {
                <p class="notice" role="status">{gap}</p>
            }
        </div>
    };

    let content = if frame.is_slide() {
        html! {
            <>
                <Controls>{paste_box}</Controls>
                <Slide class="checked" claim={score.unwrap_or(purpose)}>
                    if let Some(first) = findings.first() {
                        {report::finding(first, frame.notation)}
                    } else {
                        <DataTable table={Rc::new(list::overview(cases))} name="Kinds of number" />
                    }
                </Slide>
            </>
        }
    } else {
        html! {
            <>
                <Lead text={purpose} />
                <div class="columns">
                    {offer(cases)}
                    <section class="stack">
                        <h2>{"2. Paste what it prints"}</h2>
                        {paste_box}
                        if trials.is_empty() {
                            <Note text="True or False, 1 or 0, prime or composite: with the numbers, \
                                or without them in the order of the list. Nothing leaves this page." />
                        }
                        <p class="lead" role="status">{score.as_deref().map(rich)}</p>
                        {for findings.iter().map(|finding| report::finding(finding, frame.notation))}
                    </section>
                </div>
                <details class="hint cases" ontoggle={move |_| want_table.set(true)}>
                    <summary>{"Every number, with its reason"}</summary>
                    if *wants_table {
                        {report::table(cases, &trials)}
                    }
                </details>
            </>
        }
    };
    html!(<>{status}{content}</>)
}

/// The list, to copy or download.
fn offer(cases: &[Case]) -> Html {
    let python = AttrValue::from(list::python(cases));
    let csv = list::csv(cases);
    let saved = python.clone();
    let save_python = move |()| download("check_my_program.py", "text/x-python", &saved);
    let save_csv = move |()| download("check-my-program.csv", "text/csv", &csv);
    html! {
        <section class="stack offered-list">
            <h2>{"1. Run this below your function"}</h2>
            <Copyable label="Python" action="Copy Python" text={python} rows={12} />
            <div class="row">
                <Button label="Download Python" on_press={save_python} />
                <Button label="Download CSV" on_press={save_csv} />
            </div>
            <Note text="For another language, read the CSV file in your program. \
                A spreadsheet would round its long numbers." />
        </section>
    }
}
