//! The text in a file, however it was saved.

use super::pieces::{Pace, pause};

/// Reads UTF-8, UTF-16 of either order with or without a byte-order mark, and otherwise Windows-1252.
/// `None` if the bytes are not text, as in an .xlsx file.
pub(crate) async fn decode(bytes: &[u8]) -> Option<String> {
    let mut characters = characters(bytes).peekable();
    let mut text = String::with_capacity(bytes.len());
    let mut pace = Pace::default();
    while let Some(character) = characters.next() {
        match character {
            '\r' => {
                characters.next_if_eq(&'\n');
                text.push('\n');
            }
            // Files that were joined have a byte-order mark each.
            '\u{feff}' => {}
            // Old DOS programs end a file with Ctrl+Z.
            '\u{1a}' if matches!(characters.peek(), None | Some('\u{1a}')) => {}
            // Some programs, such as PARI/GP, write a terminal's colour codes even to a file.
            '\u{1b}' => {
                characters.next_if_eq(&'[')?;
                let ending = characters.find(|&c| !c.is_ascii_digit() && c != ';');
                ending.filter(|&ending| ending == 'm')?;
            }
            _ if character.is_control() && !character.is_whitespace() => return None,
            _ => text.push(character),
        }
        if pace.is_due_after(1) {
            pause().await;
        }
    }
    Some(text)
}

fn characters(bytes: &[u8]) -> Box<dyn Iterator<Item = char> + '_> {
    let unit = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => u16::from_be_bytes,
        _ => {
            return match str::from_utf8(bytes) {
                Ok(text) => Box::new(text.chars()),
                Err(_) => {
                    let unmarked = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
                    Box::new(unmarked.iter().map(|&byte| windows_1252(byte)))
                }
            };
        }
    };
    let (pairs, _) = bytes.as_chunks();
    let units = pairs.iter().map(move |pair| unit(*pair));
    Box::new(char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)))
}

/// The code page is Latin-1, but for the bytes from 0x80 to 0x9f.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";
    match byte {
        0x80..=0x9f => FROM_0X80.chars().nth(usize::from(byte - 0x80)).unwrap_or(byte.into()),
        _ => byte.into(),
    }
}

#[cfg(test)]
mod tests {
    use crate::input::pieces::at_once;

    fn decode(bytes: &[u8]) -> Option<String> {
        at_once(super::decode(bytes))
    }

    #[test]
    fn colour_codes_are_dropped_but_other_escapes_are_not_text() {
        assert_eq!(decode(b"\x1b[0;35m101\x1b[0m\n").unwrap(), "101\n");
        assert_eq!(decode(b"101\x1b[2J"), None);
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "n\r\n41\u{a0}041\r561";
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        let marked = format!("\u{feff}{text}");
        for bytes in [
            text.into(),
            marked.clone().into_bytes(),
            b"n\r\n41\xa0041\r561\x1a".into(),
            utf16(text, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
        ] {
            assert_eq!(decode(&bytes).as_deref(), Some("n\n41\u{a0}041\n561"), "{bytes:?}");
        }
        assert_eq!(decode(b"PK\x03\x04\x14\0"), None);
    }
}
