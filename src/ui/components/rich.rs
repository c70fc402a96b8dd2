//! Markup as HTML. Each formula is marked `translate="no"`, so that a browser translates only the prose.

use yew::prelude::*;

use super::{LongNumber, Term};
use crate::ui::glossary;
use crate::ui::text::markup::{Span, Style, parse};
use crate::ui::text::{formulas, shorten};

/// A formula of up to this many characters stays on one line. It fits a phone even in large type.
const LONGEST_UNBROKEN: usize = 20;
/// How many digits show at each end of a long number.
const ENDS: usize = 5;
/// A line must not start with one of these.
const CLOSING_MARKS: [char; 7] = ['.', ',', ':', ';', '?', '!', ')'];

/// Long numbers become buttons that open in full, and terms become buttons that open their definitions.
pub fn rich(markup: &str) -> Html {
    sentence(&parse(&join_tightly(markup)), Buttons::Allowed)
}

/// For the inside of a link or button, where another button cannot go.
pub fn inert(markup: &str) -> Html {
    sentence(&parse(&join_tightly(markup)), Buttons::Forbidden)
}

#[derive(Clone, Copy, PartialEq)]
enum Buttons {
    Allowed,
    Forbidden,
}

/// A line never breaks inside "n − 1" or "(mod n)", however long the formula is.
fn join_tightly(markup: &str) -> String {
    markup.replace(" − ", "\u{a0}−\u{a0}").replace("(mod ", "(mod\u{a0}")
}

fn sentence(spans: &[Span<'_>], buttons: Buttons) -> Html {
    let mut nodes = Vec::new();
    let mut follows_button = false;
    for piece in formulas::split(spans) {
        if piece.is_formula {
            let class = if stays_on_one_line(&piece.spans) {
                "math unbroken"
            } else {
                "math"
            };
            nodes.push(html!(<span {class} translate="no">{formula(&piece.spans, buttons)}</span>));
            follows_button = is_one_button(&piece.spans);
            continue;
        }
        for span in &piece.spans {
            match span {
                Span::Text(text) if follows_button && buttons == Buttons::Allowed => {
                    push_after_button(&mut nodes, text)
                }
                _ => nodes.push(to_html(span, buttons, sentence)),
            }
            follows_button = is_one_button(std::slice::from_ref(span));
        }
    }
    nodes.into_iter().collect()
}

fn is_one_button(spans: &[Span<'_>]) -> bool {
    match spans {
        [Span::Term { .. } | Span::Long(_)] => true,
        [Span::Styled(Style::Bold, inner)] => is_one_button(inner),
        _ => false,
    }
}

/// A browser may break a line after any button, so the marks that follow one are tied to it.
fn push_after_button(nodes: &mut Vec<Html>, text: &str) {
    let rest = text.trim_start_matches(CLOSING_MARKS);
    let marks = &text[..text.len() - rest.len()];
    if !marks.is_empty() {
        let button = nodes.pop();
        nodes.push(html!(<span class="tied">{button}{marks.to_string()}</span>));
    }
    if !rest.is_empty() {
        nodes.push(Html::from(rest.to_string()));
    }
}

fn formula(spans: &[Span<'_>], buttons: Buttons) -> Html {
    spans.iter().map(|span| to_html(span, buttons, formula)).collect()
}

/// `contents` draws whatever the span holds.
fn to_html(span: &Span<'_>, buttons: Buttons, contents: fn(&[Span<'_>], Buttons) -> Html) -> Html {
    match span {
        Span::Text(text) => Html::from(text.to_string()),
        Span::Long(digits) if buttons == Buttons::Allowed => {
            html!(<LongNumber digits={digits.to_string()} ends={ENDS} />)
        }
        Span::Long(digits) => Html::from(shorten(digits, ENDS)),
        Span::Term { name, words } => match glossary::find(name).filter(|_| buttons == Buttons::Allowed) {
            Some(definition) => html!(<Term name={definition.name}>{contents(words, Buttons::Forbidden)}</Term>),
            None => contents(words, buttons),
        },
        Span::Styled(Style::Subscript, inner) => html!(<sub>{contents(inner, buttons)}</sub>),
        Span::Styled(Style::Superscript, inner) => html!(<sup>{contents(inner, buttons)}</sup>),
        Span::Styled(Style::Bold, inner) => html!(<strong>{contents(inner, buttons)}</strong>),
    }
}

/// A number alone is left free to break, as it must in a narrow column.
fn stays_on_one_line(formula: &[Span<'_>]) -> bool {
    let is_one_word = matches!(formula, [Span::Text(text)] if !text.contains(char::is_whitespace));
    !is_one_word && characters_shown(formula) <= LONGEST_UNBROKEN
}

fn characters_shown(spans: &[Span<'_>]) -> usize {
    let count = |span: &Span<'_>| match span {
        Span::Text(text) => text.chars().count(),
        Span::Long(digits) => shorten(digits, ENDS).chars().count(),
        Span::Styled(_, inner) | Span::Term { words: inner, .. } => characters_shown(inner),
    };
    spans.iter().map(count).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_short_formula_stays_on_one_line() {
        assert!(stays_on_one_line(&parse("b_{0} = 2^{35} ?{mod} 561")));
        assert!(!stays_on_one_line(&parse("166 × 166 = 27,556 = 49 × 561 + 67")));
        assert!(!stays_on_one_line(&parse("18446744073709551557")));
    }
}
