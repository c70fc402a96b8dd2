//! A number or list that lives in the link and is edited in a field.

use std::rc::Rc;

use num_traits::ToPrimitive;
use yew::prelude::*;

use crate::math::BigUint;
use crate::math::parse::{ParseError, Reading, parse_link_list, parse_list, parse_number};
use crate::ui::link::{Link, router, use_link};
use crate::ui::text::count;

#[derive(Clone, PartialEq)]
pub struct Spec {
    /// The link's parameter.
    pub key: &'static str,
    /// The visible label and accessible name.
    pub label: &'static str,
    /// As it would stand in a link.
    pub default: &'static str,
    /// A default that depends on other inputs, and takes the place of `default`.
    pub computed_default: Option<String>,
    pub is_list: bool,
    /// The least and greatest value, if tighter than the parser's own limit.
    pub range: Option<(u64, u64)>,
    /// The fewest and most bits, likewise.
    pub bits: Option<(u64, u64)>,
    /// Parameters that no longer make sense once this one is edited.
    pub resets: &'static [&'static str],
}

impl Spec {
    pub fn number(key: &'static str, default: &'static str) -> Self {
        Self { key, label: key, default, computed_default: None, is_list: false, range: None, bits: None, resets: &[] }
    }

    pub fn list(key: &'static str, default: &'static str) -> Self {
        Self { is_list: true, ..Self::number(key, default) }
    }

    pub fn within(self, least: u64, most: u64) -> Self {
        Self { range: Some((least, most)), ..self }
    }

    pub fn of_length(self, fewest_bits: u64, most_bits: u64) -> Self {
        Self { bits: Some((fewest_bits, most_bits)), ..self }
    }

    pub fn or_default(self, computed_default: Option<String>) -> Self {
        Self { computed_default, ..self }
    }

    pub fn labelled(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    pub fn resetting(self, resets: &'static [&'static str]) -> Self {
        Self { resets, ..self }
    }

    /// The number of rounds.
    pub fn rounds(default: &'static str) -> Self {
        Self::number("k", default).within(1, 1000)
    }

    fn read_typed(&self, text: &str) -> Result<Vec<Reading>, Refusal> {
        self.check(if self.is_list { parse_list(text)? } else { vec![parse_number(text)?] })
    }

    fn read_linked(&self, text: &str) -> Result<Vec<Reading>, Refusal> {
        if !self.is_list && !text.contains(',') {
            return self.read_typed(text);
        }
        let readings = parse_link_list(text)?;
        if !self.is_list && readings.len() > 1 {
            return Err(Refusal::new("In a link a comma separates numbers, and only one is wanted here.".into()));
        }
        self.check(readings)
    }

    fn check(&self, readings: Vec<Reading>) -> Result<Vec<Reading>, Refusal> {
        if let Some((fewest, most)) = self.bits
            && readings.iter().any(|reading| !(fewest..=most).contains(&reading.value.bits()))
        {
            return Err(Refusal::new(format!("{} must have from {fewest} to {} bits.", self.label, count(most))));
        }
        let Some((least, most)) = self.range else { return Ok(readings) };
        if readings.iter().all(|reading| reading.value.to_u64().is_some_and(|value| (least..=most).contains(&value))) {
            return Ok(readings);
        }
        Err(Refusal::new(format!("{} must be from {} to {}.", self.label, count(least), count(most))))
    }

    /// The shorter of two spellings for the link: the numbers one by one, or the typed text if a link reads it alike.
    fn spell(&self, typed: &str, readings: &[Reading]) -> String {
        let each = readings.iter().map(|reading| reading.expression.as_str()).collect::<Vec<_>>().join(",");
        let typed = typed.replace(' ', "");
        let is_shorter = self.is_list && typed.len() < each.len();
        if is_shorter && parse_link_list(&typed).is_ok_and(|again| again == readings) { typed } else { each }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    /// `None` for a blank field, which is a prompt rather than a mistake.
    pub message: Option<String>,
    pub suggestions: Vec<String>,
}

impl Refusal {
    fn new(message: String) -> Self {
        Self { message: Some(message), suggestions: Vec::new() }
    }
}

impl From<ParseError> for Refusal {
    fn from(error: ParseError) -> Self {
        Self { message: (!error.is_empty()).then(|| error.to_string()), suggestions: error.suggestions().to_vec() }
    }
}

#[derive(Clone, PartialEq)]
pub struct Field {
    pub spec: Spec,
    pub text: AttrValue,
    pub refusal: Option<Refusal>,
    /// The last values that were accepted. There is at least one.
    pub readings: Rc<Vec<Reading>>,
    pub on_text: Callback<String>,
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

    pub fn view(&self) -> Html {
        html!(<super::FieldBox field={self.clone()} />)
    }
}

struct State {
    /// The link's value when the text was last set; any other value came from outside.
    linked: Option<String>,
    text: AttrValue,
    refusal: Option<Refusal>,
    readings: Rc<Vec<Reading>>,
}

impl State {
    fn take(&mut self, text: String, result: Result<Vec<Reading>, Refusal>) {
        self.text = text.into();
        self.refusal = result.map(|readings| self.readings = Rc::new(readings)).err();
    }
}

#[hook]
pub fn use_field(spec: Spec) -> Field {
    let link = use_link();
    let redraw = use_force_update();
    let state = use_mut_ref(|| {
        let readings = Rc::new(spec.read_linked(spec.default).expect("a default is valid"));
        State { linked: None, text: AttrValue::default(), refusal: None, readings }
    });

    let linked = link.get(spec.key).or(spec.computed_default.as_deref()).unwrap_or(spec.default);
    // Just after an edit, the link handed down can lag behind the router's.
    let is_settled = router::current().get(spec.key) == link.get(spec.key);
    let mut current = state.borrow_mut();
    if current.linked.as_deref() != Some(linked) && (is_settled || current.linked.is_none()) {
        current.linked = Some(linked.into());
        current.take(if spec.is_list { linked.replace(',', ", ") } else { linked.into() }, spec.read_linked(linked));
    }

    let (edited, rules) = (state.clone(), spec.clone());
    let on_text = Callback::from(move |text: String| {
        let spec = &rules;
        let result = spec.read_typed(&text);
        let spelling = result.as_ref().ok().map(|readings| spec.spell(&text, readings));
        edited.borrow_mut().take(text, result);
        if let Some(spelling) = spelling {
            edited.borrow_mut().linked = Some(spelling.clone());
            // The end of a run is a place that every run has, so it survives an edit.
            let reset = |link: Link, key: &&str| if link.get(key) == Some("end") { link } else { link.without(key) };
            router::update(|link| spec.resets.iter().fold(link.with(spec.key, spelling), reset));
        }
        redraw.force_update();
    });
    Field {
        spec,
        text: current.text.clone(),
        refusal: current.refusal.clone(),
        readings: current.readings.clone(),
        on_text,
    }
}
