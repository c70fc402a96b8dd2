//! Gives every digit, space and sign one spelling, whatever keyboard, script or LaTeX it came from.

/// Stands for all the narrow spaces, which typesetters put between groups of digits.
pub(super) const THIN_SPACE: char = '\u{2009}';
/// Kept apart from the full stop because it never marks thousands.
pub(super) const ARABIC_POINT: char = '\u{66b}';

/// The zero of each run of ten decimal digits (category Nd) in Unicode 16, after ASCII.
#[rustfmt::skip]
const ZEROS: [u32; 75] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0,
    0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50,
    0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x104a0, 0x10d30, 0x10d40, 0x11066,
    0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650, 0x116c0, 0x116d0, 0x116da, 0x11730,
    0x118e0, 0x11950, 0x11bf0, 0x11c50, 0x11d50, 0x11da0, 0x11f50, 0x16130, 0x16a60, 0x16ac0, 0x16b50,
    0x16d70, 0x1ccf0, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e5f1,
    0x1e950, 0x1fbf0,
];

pub(super) fn normalise(text: &str) -> Vec<char> {
    let folded: Vec<char> = text.chars().filter(|&c| !is_invisible(c)).map(fold).collect();
    let mut plain = Vec::with_capacity(folded.len());
    let mut rest = &folded[..];
    while let [first, after @ ..] = rest {
        let used = if superscript(*first).is_some() {
            let raised: Vec<char> = rest.iter().map_while(|&c| superscript(c)).collect();
            plain.extend(['^', '{'].iter().chain(&raised).chain(&['}']));
            raised.len()
        } else if let Some((used, meaning)) = markup(rest) {
            plain.extend(meaning.chars());
            used
        } else {
            let is_tie = *first == '~' && !plain.is_empty() && !after.is_empty();
            plain.push(if is_tie { THIN_SPACE } else { *first });
            1
        };
        rest = &rest[used..];
    }
    plain
}

/// How many characters at the start of `text` pass the test.
pub(super) fn count_while(text: &[char], test: impl Fn(char) -> bool) -> usize {
    text.iter().take_while(|&&c| test(c)).count()
}

pub(super) fn is_space(c: char) -> bool {
    matches!(c, ' ' | THIN_SPACE)
}

pub(super) fn is_blank(c: char) -> bool {
    is_space(c) || matches!(c, '\n' | '\t')
}

fn is_invisible(c: char) -> bool {
    matches!(c,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}' | '\u{2061}' | '\u{2066}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

pub(super) fn fold(c: char) -> char {
    match c {
        '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\0'..='\x7f' => c,
        '\u{2006}'..='\u{200a}' | '\u{202f}' => THIN_SPACE,
        '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{2005}' | '\u{205f}' | '\u{3000}' => ' ',
        '\u{2010}'..='\u{2015}' | '−' | '˗' | '⁃' | '➖' | '﹘' | '﹣' | '\u{58a}' | '\u{5be}' => '-',
        '➕' | '﹢' | '\u{2064}' => '+',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '⁎' | '✕' | '✖' | '⨉' | '⨯' | '・' | '･' | '﹡' | '\u{2062}' => {
            '*'
        }
        '÷' | '∕' | '⁄' | '⟋' | '⧸' | '➗' => '/',
        'ˆ' | '↑' => '^',
        '‘' | '’' | '‛' | 'ʼ' | 'ʹ' | '′' | '´' | '\u{66c}' => '\'',
        '“' | '”' | '„' | '«' | '»' | '「' | '」' => '"',
        '\u{60c}' | '﹐' => ',',
        '\u{61b}' | '、' | '､' | '﹔' | '\u{2063}' => ';',
        '。' | '｡' => '.',
        '⋯' | '‥' => '…',
        '≔' => '=',
        '♯' => '#',
        '！'..='～' => char::from((u32::from(c) - 0xfee0) as u8),
        _ => ascii_digit(c).unwrap_or(c),
    }
}

fn ascii_digit(c: char) -> Option<char> {
    let code = u32::from(c);
    let zero = ZEROS[..ZEROS.partition_point(|&zero| zero <= code)].last()?;
    char::from_digit(code - zero, 10)
}

fn superscript(c: char) -> Option<char> {
    match c {
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁰' | '⁴'..='⁹' => char::from_digit(u32::from(c) - u32::from('⁰'), 10),
        '⁺' => Some('+'),
        '⁻' => Some('-'),
        '⁽' => Some('('),
        '⁾' => Some(')'),
        _ => None,
    }
}

/// The length and meaning of the LaTeX or line continuation that starts `text`.
fn markup(text: &[char]) -> Option<(usize, &'static str)> {
    Some(match text {
        ['{', ',', '}', ..] => (3, "'"),
        ['\\', '\n', rest @ ..] => (2 + count_while(rest, is_blank), ""),
        ['\\', ',' | ';' | ':' | ' ', ..] => (2, "\u{2009}"),
        ['\\', '!', ..] => (2, ""),
        ['\\', '(' | ')' | '[' | ']', ..] => (2, "$"),
        ['\\', '\\', ..] => (2, "\n"),
        ['\\', '{' | '}' | '#', ..] => (1, ""),
        ['\\', rest @ ..] => {
            let name: String = rest.iter().take_while(|c| c.is_ascii_alphabetic()).collect();
            let meaning = match name.as_str() {
                "cdot" | "times" | "ast" => "*",
                "div" => "/",
                "dots" | "ldots" | "cdots" => "…",
                "quad" | "qquad" => " ",
                "thinspace" => "\u{2009}",
                "dfrac" | "tfrac" => "\\frac",
                "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "displaystyle" => "",
                _ => return None,
            };
            (1 + name.len(), meaning)
        }
        _ => return None,
    })
}
