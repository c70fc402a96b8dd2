//! Removes what surrounds pasted numbers: `n =`, and OpenSSL's colons.

use super::normalise::{count_while, is_blank, is_space};

/// Bounds the look-ahead for `=`, which keeps the scan linear.
const LONGEST_NAME: usize = 40;

pub(super) fn tidy(text: &[char]) -> Vec<char> {
    let text = without_names(&rewrite_colon_hex(text));
    text[count_while(&text, is_blank)..].to_vec()
}

/// Close enough to tell words from symbols, without Unicode's tables.
pub(super) fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, 'À'..='\u{1fff}' | '\u{3040}'..='\u{d7ff}' | '\u{1d400}'..='\u{1d7cb}')
}

fn without_names(mut text: &[char]) -> Vec<char> {
    let mut kept = Vec::with_capacity(text.len());
    let mut starts_item = true;
    while let [first, rest @ ..] = text {
        if starts_item && let Some(length) = name_length(text) {
            text = &text[length..];
            starts_item = false;
            continue;
        }
        kept.push(*first);
        starts_item = matches!(first, '\n' | '\t' | ',' | ';' | '$') || (starts_item && is_space(*first));
        text = rest;
    }
    kept
}

/// The length of a leading `n =`, `M_{61} :=`, `a(1) =`, `const P: u64 =` or `Modulus:`.
pub(super) fn name_length(text: &[char]) -> Option<usize> {
    text.first().filter(|&&c| is_letter(c))?;
    let text = &text[..text.len().min(LONGEST_NAME)];
    let mut colon = None;
    for (at, pair) in text.windows(2).enumerate() {
        match (pair[0], pair[1]) {
            (_, '=') => return Some(at + 2).filter(|_| pair[0] != '-'),
            (_, ':') => colon = colon.or(Some(at + 2)),
            (' ' | ':' | '$', '0'..='9') => break,
            // As in RSA-100, but not n-1.
            ('A'..='Z', '-') if at > 0 => {}
            (_, c)
                if is_letter(c)
                    || is_space(c)
                    || matches!(c, '0'..='9' | '₀'..='₉' | '_' | '$')
                    || "{}()".contains(c) => {}
            _ => break,
        }
    }
    colon
}

/// Turns `00:ec:4b` into `0x00ec4b`.
fn rewrite_colon_hex(text: &[char]) -> Vec<char> {
    let mut rewritten = Vec::with_capacity(text.len());
    let mut at = 0;
    while at < text.len() {
        let starts_word = at == 0 || !text[at - 1].is_ascii_alphanumeric();
        let (digits, length) = if starts_word {
            hex_bytes(&text[at..])
        } else {
            (Vec::new(), 0)
        };
        // A few decimal pairs, as in 12:30, are more likely a time or a ratio.
        let is_clear =
            digits.len() >= 16 || digits.starts_with(&['0', '0']) || !digits.iter().all(char::is_ascii_digit);
        if digits.len() >= 4 && is_clear {
            rewritten.extend(['0', 'x'].iter().chain(&digits));
            at += length;
        } else {
            rewritten.push(text[at]);
            at += 1;
        }
    }
    rewritten
}

/// The digits of the colon-separated bytes that start `text`, and how many characters they span.
fn hex_bytes(text: &[char]) -> (Vec<char>, usize) {
    let mut digits = Vec::new();
    let mut end = 0;
    let mut next = 0;
    while let [high, low, rest @ ..] = &text[next..]
        && high.is_ascii_hexdigit()
        && low.is_ascii_hexdigit()
        && !rest.first().is_some_and(char::is_ascii_alphanumeric)
    {
        digits.extend([*high, *low]);
        end = next + 2;
        let [':', rest @ ..] = rest else { break };
        next = end + 1 + count_while(rest, is_blank);
    }
    (digits, end)
}
