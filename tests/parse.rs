//! The number parser, through its public API. Expected values come from `reference/inputs.tsv`,
//! from machine arithmetic, or from Python where a comment says so.
#![cfg(not(target_arch = "wasm32"))]

use prime_witness::math::{BigUint, ParseError, Reading, parse_number, parse_table};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

type Parse = fn(&str) -> Result<Vec<Reading>, ParseError>;
const NUMBER: Parse = |text| parse_number(text).map(|reading| vec![reading]);
const LIST: Parse = parse_table;

/// The values, or the message and suggestions, after checking what must hold for every text.
fn outcome(parse: Parse, text: &str) -> String {
    match parse(text) {
        Ok(readings) => {
            for reading in &readings {
                let is_plain = |c: char| c.is_ascii_digit() || "e+-*/^<!#()".contains(c);
                assert!(reading.expression.chars().all(is_plain), "{text:?}");
                assert_eq!(parse_number(&reading.expression).as_ref(), Ok(reading), "{text:?}");
            }
            readings
                .iter()
                .map(|reading| reading.value.to_string())
                .collect::<Vec<_>>()
                .join(" ")
        }
        Err(error) => {
            assert!(error.to_string().chars().count() < 120, "{error}");
            for suggestion in error.suggestions() {
                assert!(parse(suggestion).is_ok(), "{text:?} suggests {suggestion:?}");
            }
            format!("refused: {error} {:?}", error.suggestions())
        }
    }
}

fn reads(parse: Parse, expected: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(outcome(parse, text), expected, "{text:?}");
    }
}

fn refuses(parse: Parse, cause: &str, texts: &[&str]) {
    for text in texts {
        let found = outcome(parse, text);
        assert!(
            found.starts_with("refused") && found.contains(cause),
            "{text:.60}: {found:.200}"
        );
    }
}

fn offers(parse: Parse, text: &str, expected: &[&str]) {
    refuses(parse, &format!("{expected:?}"), &[text]);
}

#[test]
fn the_reference_table() {
    for row in include_str!("reference/inputs.tsv").lines().skip(1) {
        let [field, typed, expected] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let text: String = serde_json::from_str(typed).unwrap();
        let parse = if field == "list" { LIST } else { NUMBER };
        assert_eq!(
            parse(&text).is_err_and(|error| error.is_empty()),
            expected.starts_with("no error"),
            "{row}"
        );
        let cause = match expected.trim_start_matches("error: ") {
            "no error yet: asks for a number" => "Type a number",
            "division by zero" => "Division by zero",
            "two numbers where one is wanted" => "two numbers",
            "points at the letter l" => "letter “l”",
            "unclosed bracket" => "not closed",
            "shown as text" => "<b>561</b>",
            "over 16,384 bits" => "16,384 bits",
            "one number or two? offers both" => r#"["341561", "341, 561"]"#,
            cause if expected.starts_with("error") => cause,
            _ => {
                reads(parse, expected, &[&text]);
                continue;
            }
        };
        refuses(parse, cause, &[&text]);
    }
}

#[test]
fn scripts_spaces_and_signs() {
    reads(
        NUMBER,
        "561",
        &[
            "۵۶۱",
            "५६१",
            "๕๖๑",
            "𝟓𝟔𝟏",
            "𝟻𝟼𝟷",
            "\u{202a}5\u{ad}6\u{200b}1\u{202c}",
            "٥٦١٫٠",
        ],
    );
    reads(
        NUMBER,
        "561",
        &[
            "562–1",
            "562—1",
            "（５６２－１）",
            "3⋅11∗17",
            "3x11 X 17",
            "1122÷2",
            "1122∕2",
            "1122//2",
        ],
    );
    for gap in
        (char::MIN..=char::MAX).filter(|c| c.is_whitespace() && !c.is_control() && !"\u{2028}\u{2029}".contains(*c))
    {
        reads(NUMBER, "15485863", &[&format!("{gap}15{gap}485{gap}863{gap}")]);
    }
    reads(
        NUMBER,
        "15485863",
        &[
            "15’485’863",
            "١٥٬٤٨٥٬٨٦٣",
            "１５，４８５，８６３",
            "15,485,863.00",
            "15.485.863,00",
        ],
    );
    refuses(
        NUMBER,
        "not a whole",
        &["٤١٫٠٤١", "0.561", "1234.567", "1,234.567", "2^-1", "1e-3", "1.55e1"],
    );
}

#[test]
fn source_code_latex_and_names() {
    reads(
        NUMBER,
        "561",
        &[
            "561L",
            "561ULL",
            "561u64",
            "561_u128",
            "561i32",
            "0x2_31usize",
            "0o1061",
            "560n+1n",
        ],
    );
    reads(
        NUMBER,
        "561",
        &[
            "const N: u64 = 561;",
            "M_{61} := 561",
            "n₁=561",
            "RSA-3 = 561",
            "Modulus:\n 00:02:31",
        ],
    );
    reads(
        NUMBER,
        "561",
        &[
            "\"561\"",
            "`561`",
            "561.",
            "56\\\r\n  1",
            "560 +\n1",
            "5610e-1",
            "5.61E+02",
            "(1<<9)+49",
        ],
    );
    reads(
        NUMBER,
        "561",
        &[
            r"\(3\cdot11\times 17\)",
            r"$$n = \left(2^{9}+49\right)$$",
            r"\[\frac{1123-1}{2}\]",
        ],
    );
    reads(
        NUMBER,
        "15485863",
        &[r"15\,485\,863", r"15\;485\;863", "15~485~863", "EC:4B:A7", "0xEC 4B A7"],
    );
    refuses(
        NUMBER,
        "letter",
        &["56ll", "5O1", "2n+1", "0x", "0xG", "1e", "n-1 = 560", "n\n561"],
    );
    refuses(
        NUMBER,
        "out of place",
        &[
            "1011_2", "1011₂", "0b102", "12:30", "561[2]", "2--6", "3.11.17", "(5]", "561…",
        ],
    );
    refuses(NUMBER, "rounded", &["1E+09", "2.305843009213694e18", "1,54859E+07"]);
}

#[test]
fn arithmetic() {
    for (text, value) in [
        ("1-2+5", 4),
        ("-2^2+5", 1),
        ("(-2)^2", 4),
        ("2^3!", 64),
        ("0!", 1),
        ("1#", 1),
        ("10#", 210),
    ] {
        reads(NUMBER, &value.to_string(), &[text]);
    }
    reads(
        NUMBER,
        "72",
        &["2³3²", "8(4+5)", "(2+6)(3^2)", "2⁴⁻¹·9", "7.2e1", "144/4*2"],
    );
    reads(NUMBER, &format!("1{}", "0".repeat(400)), &["1e400", "10^400"]);
    refuses(NUMBER, "negative", &["-2^2", "2-6", "(-3)!", "1<<-1"]);
    refuses(NUMBER, "brackets", &["1<<61-1", "1+1<<3", "12/2(3)", "2³!"]);
    refuses(NUMBER, "0^0", &["0^0"]);
    refuses(NUMBER, "missing", &["2^", "3*", "-"]);
    for (text, spelling) in [
        ("$2^{61} − 1$", "2^61-1"),
        ("0x231", "561"),
        ("1.5e3", "1500"),
        ("1e9 + 7", "1e9+7"),
    ] {
        assert_eq!(parse_number(text).unwrap().expression, spelling);
    }
}

#[test]
fn mersenne_and_fermat_numbers_by_name() {
    reads(
        NUMBER,
        &i128::MAX.to_string(),
        &[
            "M127",
            "M_{127}",
            "$M_{127}$",
            "M_127",
            "M₁₂₇",
            "M(127)",
            "M127 = 2^127 - 1",
        ],
    );
    reads(NUMBER, "961", &["M5^2", "M5*M5", "992-M5"]);
    reads(NUMBER, &((1u64 << 32) + 1).to_string(), &["F₅", "F_5", "F_{5}"]);
    offers(NUMBER, "F5", &["2^32+1", "245"]);
    reads(LIST, "7 31 127 100", &["M3, M5 M7,100", "M3\nM5\nM7\n100"]);
    refuses(NUMBER, "16,384 bits", &["M20000", "F_{14}", "F_{99}"]);
}

#[test]
fn pow_and_equations() {
    reads(
        NUMBER,
        &((1u64 << 61) - 1).to_string(),
        &["pow(2,61)-1", "pow(1 + 1, (60+1)) - 1"],
    );
    reads(
        NUMBER,
        &(1u128 << 100).to_string(),
        &["pow(2,100)", "pow(pow(2,10),10)"],
    );
    refuses(NUMBER, "exactly two", &["pow(2,100,561)", "pow(2)"]);
    for text in [
        "561 = 3 × 11 × 17",
        "3·11·17 = 561",
        "n = 561 = 3*11*17",
        "561\n= 3*11*17",
    ] {
        assert_eq!(parse_number(text).unwrap().expression, "3*11*17", "{text}");
    }
    reads(LIST, "561 1105", &["561 = 3 × 11 × 17\n1105 = 5 × 13 × 17"]);
    refuses(NUMBER, "not equal", &["561 = 3 × 11 × 19", "7 = 7 = 8"]);
    refuses(NUMBER, "missing", &["561 ="]);
}

#[test]
fn a_shortened_number_is_named_as_one() {
    let shortened = [
        "1234567...89<300>",
        "72178…90338",
        "12345...(290 digits)...89",
        "P300 = 1234567...89",
    ];
    refuses(NUMBER, "Digits are missing", &shortened);
    refuses(LIST, "Digits are missing", &shortened);
    reads(LIST, "100 101 102", &["100...102"]);
}

#[test]
fn lines_fuse_only_when_clearly_wrapped() {
    let line = "1234567890".repeat(6);
    reads(
        NUMBER,
        &format!("{line}{line}77"),
        &[&format!("{line}\r\n{line}\r\n77"), &format!("{line} {line} 77")],
    );
    offers(NUMBER, &format!("{line}\n{line}"), &[&line.repeat(2), &line]);
    reads(LIST, &format!("{line} 77"), &[&format!("{line}\n77")]);
    reads(NUMBER, "152260502792", &["15226 05027 92"]);
    refuses(
        NUMBER,
        "two numbers",
        &["341\n561", "341\t561", "561\n+7", "561 1105", "2..6", "[2, 3]"],
    );
}

#[test]
fn lists() {
    reads(
        LIST,
        "2 3 5",
        &[
            "2, 3 and 5",
            "2, 3, and 5.",
            r"$\{2,\,3,\,5\}$",
            "(2 3 5)",
            "２、３、５",
            "2…3,5",
            "2 to 3; 5",
        ],
    );
    reads(
        LIST,
        "2 3 5",
        &[
            "\"2\",\"3\",\"5\"",
            "['2', '3', '5']",
            "Column1\n2\n3\n5",
            "a = 2, b = 3, c = 5",
            "[\n2,\n3,\n5\n]",
        ],
    );
    reads(
        LIST,
        "561 41041",
        &[
            "3 * 11 * 17 41041",
            "561 41,041",
            "\"561\",\"41,041\"",
            "561 41\u{202f}041",
            "0x231,0xA051",
        ],
    );
    reads(
        LIST,
        "2305843009213693951 7",
        &["2^61 - 1, 7", "2^61 -1 7", "(2^61-1) (7)"],
    );
    reads(LIST, "1000003", &["1,000,003", "1 000 003"]);
    reads(LIST, "2 3 5 101 103", &["2 3 5 101 103", "2,3,5,101,103"]);
    refuses(LIST, "letter", &["56l\n561", "l05\n561", "abc", "561\nabc"]);
    refuses(LIST, "unclear", &["561,1,000,003", "561 1 000 003"]);
    refuses(LIST, "range", &["6..2", "2..", "2, 4, ..., 10"]);
    assert!(parse_table("[ ]").unwrap_err().is_empty());
}

#[test]
fn ambiguous_text_offers_its_readings() {
    offers(NUMBER, "561.000 + 1", &["561+1", "561000+1"]);
    offers(NUMBER, "5!!", &["15", "(5!)!"]);
    offers(NUMBER, "561, 41041", &["561", "41041"]);
    offers(
        NUMBER,
        "10585 15841 29341",
        &["105851584129341", "10585", "15841", "29341"],
    );
    offers(LIST, "341 561", &["341561", "341, 561"]);
    offers(LIST, "100,200,300", &["100200300", "100, 200, 300"]);
    offers(LIST, "561.000\n41.041", &["561, 41041", "561000, 41041"]);
    offers(LIST, "5 +7", &["5+7", "5, 7"]);
    offers(LIST, "2-6", &["2..6"]);
}

#[test]
fn limits_are_exact() {
    let largest = (BigUint::from(1u8) << 16_384u32) - 1u8;
    let spellings = |n: &BigUint| [format!("{n}"), format!("{n:#x}"), format!("{n:#o}"), format!("{n:#b}")];
    for (fits, over) in spellings(&largest).iter().zip(&spellings(&(&largest + 1u8))) {
        reads(NUMBER, &largest.to_string(), &[fits, "2^16383-1+2^16383"]);
        refuses(NUMBER, "16,384 bits", &[over]);
    }
    // The last of each kind that fits, by Python's int.bit_length.
    for (fits, over) in [
        ("3^10337", "3^10338"),
        ("1754!", "1755!"),
        ("11496#", "11497#"),
        ("1e4932", "2e4932"),
        ("1<<16383", "1<<16384"),
    ] {
        assert!(parse_number(fits).is_ok(), "{fits}");
        refuses(NUMBER, "16,384 bits", &[over, "2^16384-1"]);
    }
    let nested = |depth| format!("{}7{}", "(".repeat(depth), ")".repeat(depth));
    reads(NUMBER, "7", &[&nested(64), &format!("{}7", "0".repeat(99_999))]);
    refuses(
        NUMBER,
        "64 levels",
        &[
            &nested(65),
            &"(".repeat(100_000),
            &"1^".repeat(50_000),
            &r"\frac".repeat(20_000),
        ],
    );
    refuses(NUMBER, "100,000 characters", &[&" ".repeat(100_001)]);
    assert_eq!(parse_table("1..1000").unwrap().len(), 1000);
    assert_eq!(parse_table(&format!("{largest};").repeat(20)).unwrap().len(), 20);
    refuses(
        LIST,
        "1,000 numbers",
        &["0..1000", "1..10^100", "7, 1..1000", &"7 ".repeat(50_000)],
    );
}

#[test]
fn work_is_bounded() {
    reads(
        NUMBER,
        "1",
        &["1^(10^4000)", "(-1)^(10^4000)", "0e99999999999999999999+1"],
    );
    refuses(
        NUMBER,
        "16,384 bits",
        &[&"9".repeat(100_000), "1e99999999999999999999", "(10^100)#"],
    );
    refuses(
        NUMBER,
        "total arithmetic",
        &[&"1700!+".repeat(16_000), &"1e4900*0+".repeat(11_000)],
    );
    refuses(NUMBER, "out of place", &[&"-".repeat(100_000)]);
    refuses(LIST, "limit", &[&"3^10000;".repeat(1000), "2^16000..2^16000+999"]);
}

/// Pieces that meet in interesting ways, between bars.
const PIECES: &str = "0|1|2|7|12|561|000|003|0x|0b|e|E+|n|x|ff:|,|,|, | | |.|..|;|\n|\
    +|-|*|/|^|<<|!|#|(|)|{|}|[|]|²|⁻|_|'|\"|$|\\|\\frac|=|\u{2009}|M|F|pow(|:|\t|%|Total";

fn number_like_text() -> impl Strategy<Value = String> {
    let piece = prop::sample::select(PIECES.split('|').collect::<Vec<_>>());
    prop::collection::vec(prop_oneof![piece.prop_map(String::from), "[0-9]{1,3}"], 0..9)
        .prop_map(|pieces| pieces.concat())
}

/// A bracketed expression, with its value by machine arithmetic.
fn expression() -> impl Strategy<Value = (String, i128)> {
    (0..20i128)
        .prop_map(|n| (n.to_string(), n))
        .prop_recursive(3, 8, 2, |inner| {
            (inner.clone(), inner, 0..4).prop_map(|((left, a), (right, b), operation)| match operation {
                0 => (format!("({left} + {right})"), a + b),
                1 => (format!("[{left} − {right}]"), a - b),
                2 => (format!("({left} × {right})"), a * b),
                _ => (format!("({left}²)"), a * a),
            })
        })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(561),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_round_trips_or_is_refused_soundly(text in prop_oneof![1 => any::<String>(), 5 => number_like_text()]) {
        outcome(NUMBER, &text);
        outcome(LIST, &text);
    }

    #[test]
    fn expressions_match_machine_arithmetic((text, value) in expression()) {
        if value < 0 {
            refuses(NUMBER, "negative", &[&text]);
        } else {
            reads(NUMBER, &value.to_string(), &[&text]);
        }
    }

    #[test]
    fn a_plain_list_is_never_misread(values in prop::collection::vec(0..2000u32, 1..5), gap in ",|, | |;|\n") {
        let items: Vec<_> = values.iter().map(u32::to_string).collect();
        let found = outcome(LIST, &items.join(&gap));
        prop_assert!(found == items.join(" ") || found.contains(&format!("{:?}", items.join(", "))), "{found}");
    }
}
