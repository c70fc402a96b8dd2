//! Keeps a field's text and the link in step.

use std::cell::RefCell;
use std::rc::Rc;

use num_traits::ToPrimitive;
use yew::prelude::*;

use super::binding::Binding;
use super::refusal::Refusal;
use super::spec::Spec;
use crate::input::{Items, Offer, ParseError, Reading, read_list};
use crate::math::BigUint;
use crate::ui::components::file::in_turns;
use crate::ui::link::{LinkState, router, use_link};
use crate::ui::text::count;

#[derive(Clone, PartialEq)]
pub struct Field {
    pub(super) spec: Spec,
    pub(super) text: AttrValue,
    pub(super) refusal: Option<Refusal>,
    /// The last values that were accepted. There is at least one.
    pub readings: Rc<Vec<Reading>>,
    /// How they were read, where that is not plain to see.
    pub(super) how: Option<String>,
    /// Whether a file or a long paste is being read.
    pub(super) is_busy: bool,
    pub(super) on_input: Callback<Input>,
}

pub(super) enum Input {
    Typed(String),
    Chosen(Offer),
    /// A file, or a paste that is not put in the box. An error is a sentence on why there is no text.
    Opened(Result<String, String>),
    /// Goes back to the link's value.
    Revert,
}

impl Field {
    pub fn reading(&self) -> &Reading {
        &self.readings[0]
    }

    pub fn number(&self) -> &BigUint {
        &self.reading().value
    }

    pub fn numbers(&self) -> Vec<BigUint> {
        self.readings.iter().map(|reading| reading.value.clone()).collect()
    }

    /// The value of a field that has a range.
    pub fn count(&self) -> u64 {
        self.number().to_u64().expect("the field's range fits a machine word")
    }
}

#[derive(Default)]
struct Edit {
    /// The link's value when the text was last set; any other value came from outside.
    linked: Option<String>,
    text: AttrValue,
    refusal: Option<Refusal>,
    readings: Rc<Vec<Reading>>,
    how: Option<String>,
    /// The long text that is being read. Any other input takes its place, which ends the reading.
    opened: Option<Rc<String>>,
}

impl Edit {
    fn take(&mut self, text: String, result: Result<Vec<Reading>, Refusal>) {
        if !result.as_ref().is_err_and(|refusal| refusal.is_secret) {
            self.text = text.into();
        }
        self.refusal = None;
        self.how = None;
        self.opened = None;
        match result {
            Ok(readings) => self.readings = Rc::new(readings),
            Err(refusal) => self.refusal = Some(refusal),
        }
    }
}

/// Acts on a field's input. Only the spelling of accepted numbers is ever written to the link.
#[derive(Clone)]
struct Editor {
    spec: Spec,
    edit: Rc<RefCell<Edit>>,
    write_link: Callback<String>,
    redraw: UseForceUpdateHandle,
}

impl Editor {
    fn handle(&self, input: Input) {
        self.edit.borrow_mut().opened = None;
        match input {
            Input::Typed(text) => {
                let outcome = self.spec.read_typed(&text);
                self.set_text(text, outcome);
            }
            Input::Chosen(offer) => {
                let mut outcome = self.spec.read_typed(&offer.text);
                if let Ok(items) = &mut outcome {
                    items.how = offer.is_cut.then(|| format!("only the first {}", count(offer.count)));
                }
                self.set_text(offer.text, outcome);
            }
            Input::Opened(Ok(text)) if self.spec.is_list => self.start_reading(text.into()),
            Input::Opened(Ok(text)) => self.finish_reading(self.spec.read_typed(&text)),
            Input::Opened(Err(reason)) => self.edit.borrow_mut().refusal = Some(Refusal::new(reason)),
            Input::Revert => self.edit.borrow_mut().linked = None,
        }
        self.redraw.force_update();
    }

    fn set_text(&self, text: String, outcome: Result<Items, ParseError>) {
        let how = outcome.as_ref().ok().and_then(|items| items.how.clone());
        let result = outcome
            .map_err(Refusal::from)
            .and_then(|items| self.spec.check(items.readings));
        let spelling = result.as_ref().ok().map(|readings| self.spec.spell(&text, readings));
        self.edit.borrow_mut().take(text, result);
        if let Some(spelling) = spelling {
            self.edit.borrow_mut().how = how;
            self.edit.borrow_mut().linked = Some(spelling.clone());
            self.write_link.emit(spelling);
        }
    }

    fn start_reading(&self, text: Rc<String>) {
        self.edit.borrow_mut().opened = Some(text.clone());
        let editor = self.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let is_wanted = || {
                let edit = editor.edit.borrow();
                edit.opened.as_ref().is_some_and(|opened| Rc::ptr_eq(opened, &text))
            };
            if let Some(outcome) = in_turns(Box::pin(read_list(&text)), &is_wanted).await {
                editor.edit.borrow_mut().opened = None;
                editor.finish_reading(outcome);
                editor.redraw.force_update();
            }
        });
    }

    /// The numbers of an opened text go in the box. If it is refused, the box stays as it was.
    fn finish_reading(&self, outcome: Result<Items, ParseError>) {
        let refusal = match outcome {
            Ok(items) => return self.set_text(items.text(), Ok(items)),
            Err(error) if error.is_empty() => Refusal::new("That file is empty."),
            // The box still shows the old numbers, which the question is not about.
            Err(error) if !error.offers().is_empty() => Refusal {
                message: Some(format!("Not loaded yet. {error}")),
                ..error.into()
            },
            Err(error) => error.into(),
        };
        self.edit.borrow_mut().refusal = Some(refusal);
    }
}

#[hook]
pub fn use_field<State: LinkState>(spec: Spec, binding: Binding<State>) -> Field {
    let link = use_link();
    let given = binding.read(&link);
    // Just after an edit, the link handed down can lag behind the router's.
    let is_settled = binding.read(&router::current()) == given;
    let write_link = Callback::from(move |spelling| binding.write(spelling));
    use_linked_field(spec, given, is_settled, write_link)
}

/// All of [`use_field`] that is the same for every page.
#[hook]
fn use_linked_field(spec: Spec, given: Option<String>, is_settled: bool, write_link: Callback<String>) -> Field {
    let redraw = use_force_update();
    let edit = use_mut_ref(|| Edit {
        readings: Rc::new(spec.read_linked(spec.default).expect("a default is valid")),
        ..Edit::default()
    });
    // A file that is still being read when the page closes must not write to the next page's link.
    let closing = edit.clone();
    use_effect_with((), move |()| move || closing.borrow_mut().opened = None);

    let linked = given
        .as_deref()
        .or(spec.computed_default.as_deref())
        .unwrap_or(spec.default);
    let mut shown = edit.borrow_mut();
    if shown.linked.as_deref() != Some(linked) && (is_settled || shown.linked.is_none()) {
        shown.linked = Some(linked.into());
        let text = if spec.is_list {
            linked.replace(',', ", ")
        } else {
            linked.into()
        };
        shown.take(text, spec.read_linked(linked));
    }

    let editor = Editor {
        spec: spec.clone(),
        edit: edit.clone(),
        write_link,
        redraw,
    };
    Field {
        spec,
        text: shown.text.clone(),
        refusal: shown.refusal.clone(),
        readings: shown.readings.clone(),
        how: shown.how.clone(),
        is_busy: shown.opened.is_some(),
        on_input: Callback::from(move |input| editor.handle(input)),
    }
}
