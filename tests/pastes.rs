//! Tables, blocks of hexadecimal and keys, through the public API. A file is read as its text is, so these are
//! the tests of files too.
#![cfg(not(target_arch = "wasm32"))]

use prime_witness::math::{BigUint, ParseError, parse_number, parse_table};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

fn list(text: &str) -> Result<String, ParseError> {
    let values: Vec<String> = parse_table(text)?.iter().map(|item| item.value.to_string()).collect();
    Ok(values.join(", "))
}

fn number(text: &str) -> Result<String, ParseError> {
    Ok(parse_number(text)?.value.to_string())
}

fn decimal(hex: &str) -> String {
    BigUint::parse_bytes(hex.as_bytes(), 16).unwrap().to_string()
}

#[track_caller]
fn assert_offers(outcome: Result<String, ParseError>, wanted: &[&str]) {
    let error = outcome.expect_err("a question");
    for text in wanted {
        let suggestions = error.suggestions();
        assert!(
            suggestions.contains(&text.to_string()),
            "{text}: {error} {suggestions:?}"
        );
    }
}

#[track_caller]
fn assert_refused(outcome: Result<String, ParseError>, cause: &str) {
    let message = outcome.expect_err(cause).to_string();
    assert!(message.contains(cause), "{cause}: {message}");
}

#[test]
fn a_column_that_counts_the_rows_is_not_data() {
    for text in [
        "# title\n1 341\n2 561\n3 645",
        "# A001567\n# offset 2\n\n2 341\n3 561\n4 645\n",
        "1\t341\n2\t561\n3\t645",
        "1. 341\n2. 561\n3. 645",
        "7) 341\n8) 561\n9) 645",
        "#1 341\n#2 561\n#3 645",
        "1: 341\n2: 561\n3: 645",
        "a(1) = 341\na(2) = 561\na(3) = 645",
        "1. 11 × 31\n2. 562 - 1\n3. 645",
        "index,n\n1,341\n2,561\n3,645",
        "n,index\n341,1\n561,2\n645,3",
        "index,n,date,ms\n1.0,341.0,02-Jan-2026,2.5E-01\n2.0,561.0,03-Jan-2026,1.5E+00\n3.0,645.0,4 May 2026,1.25E+01",
        ",n\n0,341\n1,561\n2,645",
        "| i | n |\n|---|---|\n| 1 | 341 |\n| 2 | 561 |\n| 3 | 645 |",
        "\"x\"\n\"1\" 341\n\"2\" 561\n\"3\" 645",
    ] {
        assert_eq!(list(text).as_deref(), Ok("341, 561, 645"), "{text}");
    }
    assert_eq!(list("1 561\n2 1105\n3 1729").unwrap(), "561, 1105, 1729");
    assert_eq!(list("1. 561\n2. 1105").unwrap(), "561, 1105");
    assert_eq!(list("1 15,485,863\n2 7\n3 1,009").unwrap(), "15485863, 7, 1009");
    assert_eq!(list("[1] 2 3 5").unwrap(), "2, 3, 5");
}

#[test]
fn the_output_of_factor_gives_the_numbers_factored() {
    assert_eq!(list("2047: 23 89\n3277: 29 113").unwrap(), "2047, 3277");
    assert_eq!(list("2047: 23 89").unwrap(), "2047");
    assert_eq!(list("1:\n2: 2\n3: 3\n4: 2 2").unwrap(), "1, 2, 3, 4");
    assert_offers(list("2047: 2 11\n3277: 2 4"), &["2047, 3277", "2, 11, 2, 4"]);
}

#[test]
fn one_column_among_titles_words_and_blanks() {
    for text in [
        "n\n561\n\n41041\n341561",
        "Carmichael numbers below 400000\n561\n41,041\n341,561",
        "A002997\r\n561\r\n41 041\r\n341 561\r\n",
        "name,n\nsalt &amp; pepper,561\nb,41041\nc,341561\nTotal,383163",
        "\"Carmichael numbers, 2026\"\n\nn,note\n561,least\n,\n\"41,041\",\"a \"\"big\"\",\none\"\n\"341,561\",\n",
        "sep=;\nname;n\nfirst;561\nsecond;41.041\nthird;341 561\n;\n",
        "\"n\"\t\n'561\t\n\"=\"\"410\"\"&\"\"41\"\"\"\t\n# a remark\n=\"341561\"\t\n",
        "date,n,ms\n2026-01-02,561,0.25\n2026-01-03,41041,0.5\n2026-01-04,341561,1.5",
        "name n\nAda 561\nBo 41041\nCy 341561",
        "561,\"never closed\n41041,b\n341561,c",
        "name,n\n℃,561\n25℃ room,41041\nc,341561",
        // 日本, ポ and 山田 in Shift JIS, read as Windows-1252.
        "name,n\n“ú–{,561\nƒ|,41041\nŽR“c,341561",
    ] {
        assert_eq!(list(text).as_deref(), Ok("561, 41041, 341561"), "{text}");
    }
    assert_eq!(list(&format!("n\n{}561", ";".repeat(80))).unwrap(), "561");
}

#[test]
fn a_rising_table_is_read_row_by_row() {
    for text in [
        "2 3 5 7\n11 13 17 19\n23",
        "The first 9 primes\n\n   2   3   5\n   7  11  13\n  17  19  23",
        "2, 3, 5, 7,\n11, 13, 17, 19,\n23",
        "2\t3\t5\n7\t11\t13\n17\t19\t23",
        "1. 2 3 5\n2. 7 11 13\n3. 17 19 23",
        "primes = [2, 3, 5, 7, 11,\n          13, 17, 19, 23]",
    ] {
        assert_eq!(list(text).as_deref(), Ok("2, 3, 5, 7, 11, 13, 17, 19, 23"), "{text}");
    }
}

#[test]
fn two_readings_are_both_offered() {
    let six = "101, 103, 107, 109, 113, 127";
    for text in [
        "101 103 107\n109 113 127",
        "101\u{a0}103\u{a0}107\n109\u{a0}113\u{a0}127",
        "101,103,107\n109,113,127",
        "101 103 107;\n109 113 127;",
        "1.\t101 103 107\n2.\t109 113 127",
    ] {
        assert_offers(list(text), &[six, "101103107, 109113127"]);
    }
    assert_offers(list("n base\n221 174\n561 2"), &["221, 561", "174, 2"]);
    assert_offers(list("1 341\n2 561\n3 645"), &["341, 561, 645", "1341, 2561, 3645"]);
    assert_offers(list("n,phi\n1,1\n2,1\n3,2"), &["1, 2, 3", "1, 1, 2"]);
    let one_layout = list("1 561\tx\n2 1105\ty").unwrap_err();
    assert_eq!(one_layout.suggestions(), ["1, 561, 2, 1105"]);
    assert_offers(list("561 3 11 17\n41041 7 11 13 41"), &["561, 41041"]);
    assert_offers(list("5 -3\n7 -2"), &["5-3, 7-2", "5, 7"]);
}

#[test]
fn a_line_that_may_be_a_title_is_neither_dropped_nor_read_unasked() {
    assert_offers(list("100 primes\n2\n3\n5"), &["2, 3, 5"]);
    assert_offers(list("Limit: 100\n2\n3\n5"), &["2, 3, 5", "100, 2, 3, 5"]);
    assert_offers(list("Table 1\nAda 561\nBo 1105"), &["561, 1105"]);
    assert_offers(list("Ada 561\n1105\n1729"), &["1105, 1729", "561, 1105, 1729"]);
    assert_offers(list("2 3 5\n7 11 13\nend."), &["2, 3, 5, 7, 11, 13"]);
    assert_offers(list("name,n\na,561\nb;1105\nc,1729"), &["561, 1729"]);
}

#[test]
fn the_last_row_counts_towards_the_layout() {
    let rows = |last: &str| {
        let rows: String = (1..=900).map(|row| format!("{row} 561\n")).collect();
        rows + last
    };
    assert_eq!(list(&rows("901 1105")).unwrap(), "561, ".repeat(900) + "1105");
    assert!(list(&rows("901 003")).unwrap().starts_with("1561, 2561"));
}

#[test]
fn a_refusal_names_the_row() {
    for (text, cause) in [
        ("n;name\n\n561;a\n1,5;b\n", "Row 4: "),
        ("n\n1.54859E+07", "Row 2: “1.54859E+07” looks rounded"),
        ("n\nNaN\n561", "Row 2: "),
        ("n\n#N/A\n561", "Row 2: “#N/A” is not a number"),
        ("name,n\na,#DIV/0!\nb,1105", "Row 2: "),
        ("n,note\nabout 561,a\n1105,b", "Row 2: "),
        ("name,n\n", "no numbers"),
        ("name,n\na,about 561\nb,1105", "Row 2: "),
        ("1 561\n2 11O5\n3 1729", "Row 2: "),
        ("FFFF0001\n561\n0x7", "Row 1: "),
        ("561\n2026-01-02", "Row 2: "),
        ("name\nAda\n", "no numbers"),
        (&"1700!\n".repeat(1000), "total arithmetic"),
    ] {
        assert_refused(list(text), cause);
    }
}

#[test]
fn past_a_thousand_numbers_the_first_thousand_are_offered() {
    let values: Vec<String> = (0..30_000).map(|place| (1001 + 2 * place).to_string()).collect();
    let b_file = |values: &[String]| -> String {
        let rows = values.iter().zip(1..).map(|(value, row)| format!("{row} {value}\n"));
        rows.collect()
    };
    for count in [1001, 10_000, 30_000] {
        let values = &values[..count];
        for text in [values.join("\n"), values.join(", "), values.join(" "), b_file(values)] {
            let error = list(&text).unwrap_err();
            assert!(error.to_string().contains("1,000 numbers"), "{error}");
            assert_eq!(error.suggestions(), [values[..1000].join(", ")]);
        }
    }
    assert_eq!(list(&b_file(&values[..1000])).unwrap(), values[..1000].join(", "));
    assert_refused(list(&"7\n".repeat(2_500_001)), "5 MB");
}

#[test]
fn long_numbers_are_offered_for_as_long_as_they_fit() {
    let long = "9".repeat(998);
    let error = list(&format!("{long}\n").repeat(200)).unwrap_err();
    assert!(error.to_string().contains("100,000 characters"), "{error}");
    assert_eq!(parse_table(&error.suggestions()[0]).unwrap().len(), 100);
    assert_offers(list("1 2^5\n2 2^7\n3 2^20000"), &["2^5, 2^7"]);
}

#[test]
fn hexadecimal_as_standards_print_it() {
    let power = |exponent: u32| BigUint::from(2u8).pow(exponent);
    // SEC 2, section 2.4.1.
    let secp256k1 = (power(256) - power(32) - 977u32).to_string();
    let block = "FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFE\n      FFFFFC2F";
    let joined: String = block.split_whitespace().collect();
    for text in [
        format!("      {block}\n"),
        block.to_lowercase(),
        format!("p = {block}"),
        format!("p = {block}\n  = 2²⁵⁶ − 2³² − 977"),
        format!("Its hexadecimal value is:\n\n   {block}"),
        format!("Modulus={joined}"),
        format!("N$={joined}"),
        format!("N=${joined}"),
        format!("{}\n{}", &joined[..48], &joined[48..]),
    ] {
        assert_eq!(number(&text).as_ref(), Ok(&secp256k1), "{text}");
    }
    assert_eq!(list(&format!("p = {block}")).unwrap(), secp256k1);
    assert_offers(list(block), &[&secp256k1]);
    assert_offers(number(&format!("p = {block} = 2256 − 232 − 977")), &[&secp256k1]);

    let line = " FFFFFFFF".repeat(6);
    let p521 = format!("p = 01FF{line}\n{line}\n FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFF");
    assert_eq!(number(&p521).unwrap(), (power(521) - 1u8).to_string());
    assert_eq!(number("Modulus=C3D5").unwrap(), 0xc3d5.to_string());
    assert_eq!(number("N$=1234").unwrap(), 0x1234.to_string());
    assert_eq!(number("Modulus=3233").unwrap(), "3233");
}

#[test]
fn doubtful_hexadecimal_is_offered() {
    assert_offers(number("5a"), &["90"]);
    assert_offers(number("12345678901234567a"), &[&decimal("12345678901234567a")]);
    assert_offers(list("5a, 3b"), &["90, 59"]);
    assert_offers(list("1a\n2b\n10"), &["26, 43, 16"]);
    let both = [&decimal("1234567823456789"), "1234567823456789"];
    assert_offers(number("12345678 23456789"), &both);
    assert_offers(list("80000000 00000001"), &[&decimal("8000000000000001")]);
    assert_eq!(list("15485863 32452843").unwrap(), "15485863, 32452843");
    assert_eq!(list("1e10 2e10 3e10 4e10").unwrap().len(), 4 * 13 - 2);

    let [first, second] = ["FFFFFFFFFFFFFFC5", "FFFFFFFFFFFFFFAD"];
    let joined = decimal(&format!("{first}{second}"));
    assert_offers(
        number(&format!("{first}\n{second}")),
        &[&joined, &decimal(first), &decimal(second)],
    );
    assert_offers(
        number(&format!("p = {first}\nq = {second}")),
        &[&decimal(first), &decimal(second)],
    );
}

/// From `openssl rsa -modulus` and `openssl asn1parse`.
const MODULUS: &str = "D4E0925798AAA0B3915B3EDB2EF63963D1695B48F917ECB86D5C3A27702BCAB1\
    AE01D562D728B36409A744712B2B76523F02E6D7D73DFEE4FE7A172B970022AF";
const SSH_MODULUS: &str = "B55564D606E49E5E37D73D7A682810DA92706266528659B3F9AEBC3C9D7F4A10\
    B4AC16DF3489ED50170A63448672CFCE9AEB6AD39D438F46B303ADE868005F1C43902AA1D2F343968CA4EDD3B50B9BAF\
    69393189BB18C2A781D85D48A54BC6928666B716CADBFC144B86A8592CBA97FF489D0068D6B341B8055CC71095379CF1";
const DH_P: &str = "E326076894CBC0B1C1A1C5FFEEE4C1213B5D04834A38806067755C12EFBC8579\
    032F9D8741B16BD6D4B4415DCDD2DF99753507187CC6F35A9AC3D34AC5ED9EEF";
const DSA_P: &str = "802933D4782D02BD0EEFFDB4FDD5F08DB21CD46212F31C0C138D0DF95E624BD4\
    0D8058EA3A535A81520475D181BEED2512F7732749329DD1E64D4CBA2852EF93422D06BA599312C6587280887CC3C6ED\
    9427FA6B42293C6CEB8F511A6E79B09CD9A8D30447AB0780E6C4D5C0FE347B58A0E6CF28572F2E59C404547082408D47";
const DSA_Q: &str = "A8FFE822C8F64A8051F806457E03FC3C267A1F6BC1AFE9CF4FDE00D5";
const X942_Q: &str = "F518AA8781A8DF278ABA4E7D64B7CB9D49462353";
const CURVE_P: &str = "DB7C2ABF62E35E668076BEAD208B";
const CURVE_ORDER: &str = "DB7C2ABF62E35E7628DFAC6561C5";

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!(
        "{}/tests/reference/keys/{name}.txt",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

/// All that OpenSSL printed, its text alone, its PEM alone, and the whole indented with Windows line ends.
fn forms(name: &str) -> Vec<String> {
    let whole = sample(name);
    let start = whole.find("-----BEGIN").unwrap();
    let end = whole.rfind("-----").unwrap() + 5;
    let text = format!("{}{}", &whole[..start], &whole[end..]);
    let forms = [whole.replace('\n', "\r\n  "), whole[start..end].into(), text, whole];
    forms.into_iter().filter(|form| !form.trim().is_empty()).collect()
}

#[test]
fn a_public_key_gives_its_modulus_or_prime() {
    for (name, expected) in [
        ("rsa", MODULUS),         // openssl rsa -pubin -text
        ("rsa-pkcs1", MODULUS),   // openssl rsa -RSAPublicKey_out
        ("certificate", MODULUS), // openssl req -x509 -text
        ("request", MODULUS),     // openssl req -new
        ("dh", DH_P),             // openssl dhparam -text 512
        ("dh-key", DH_P),         // openssl pkey -pubout -text_pub
    ] {
        for text in forms(name) {
            assert_eq!(number(&text), Ok(decimal(expected)), "{text}");
            assert_eq!(list(&text), Ok(decimal(expected)), "{text}");
        }
    }
    // ssh-keygen -y
    assert_eq!(number(&sample("ssh")), Ok(decimal(SSH_MODULUS)));
}

#[test]
fn several_primes_are_a_choice() {
    for (name, p, q) in [
        ("dsa", DSA_P, DSA_Q),           // openssl dsaparam -text 1024
        ("curve", CURVE_P, CURVE_ORDER), // openssl ecparam -name secp112r1 -param_enc explicit -text
    ] {
        for text in forms(name) {
            assert_eq!(
                number(&text).unwrap_err().suggestions(),
                [decimal(p), decimal(q)],
                "{text}"
            );
        }
    }
    // openssl genpkey -genparam -algorithm DHX -pkeyopt dh_rfc5114:1 -text
    assert_offers(number(&sample("dh-x942")), &[&decimal(X942_Q)]);
}

#[test]
fn a_key_with_no_number_to_give_says_why() {
    // openssl pkey -pubin -text
    for text in forms("named-curve") {
        assert_refused(number(&text), "names its curve");
    }
    assert_refused(
        number("-----BEGIN X509 CRL-----\nAAAA\n-----END X509 CRL-----"),
        "X509 CRL",
    );
}

#[test]
fn a_key_that_lost_a_line_is_never_read_as_another_number() {
    for name in ["rsa", "dh", "certificate"] {
        for text in forms(name) {
            let right = number(&text).unwrap();
            let lines: Vec<&str> = text.lines().collect();
            for lost in 0..lines.len() {
                let damaged = [&lines[..lost], &lines[lost + 1..]].concat().join("\n");
                let found = number(&damaged);
                assert!(found.is_err() || found == Ok(right.clone()), "{damaged}");
            }
        }
    }
}

#[test]
fn a_private_key_is_refused_with_nothing_offered() {
    let public = sample("rsa");
    let mut texts: Vec<String> = ["", "RSA ", "EC ", "ENCRYPTED ", "OPENSSH "]
        .iter()
        .map(|kind| {
            format!(
                "-----BEGIN {kind}PRIVATE {0}-----\nAAAA\n-----END {kind}PRIVATE {0}-----",
                "KEY"
            )
        })
        .collect();
    texts.push(format!("{public}{}", texts[0]));
    texts.push(format!("{}{}", "561\n".repeat(50_000), texts[0]));
    for label in [
        "privateExponent:",
        "prime1:",
        "priv:",
        "Private-Key: (512 bit)\nmodulus:",
    ] {
        texts.push(format!("{label}\n    00:c5:ed:9e:ef:01:02:03:04"));
    }
    for text in texts {
        for error in [number(&text).unwrap_err(), list(&text).unwrap_err()] {
            assert!(error.to_string().contains("private key"), "{text:.80}: {error}");
            assert!(error.suggestions().is_empty());
        }
    }
}

/// A table of numbers, and one way to write it.
#[derive(Clone, Debug)]
struct Table {
    values: Vec<u64>,
    width: usize,
    separator: &'static str,
    /// What follows each row's number, if rows are numbered.
    index_suffix: Option<&'static str>,
    first_index: usize,
    title: &'static str,
    has_header: bool,
    has_names: bool,
    thousands: &'static str,
    is_aligned: bool,
    line_end: &'static str,
}

impl Table {
    fn cell(&self, value: u64) -> String {
        let mut digits = value.to_string();
        for at in (1..digits.len()).rev().skip(2).step_by(3) {
            digits.insert_str(at, self.thousands);
        }
        // As a spreadsheet does. A single column needs no quotation marks.
        let has_columns = self.width > 1 || self.has_names || self.index_suffix.is_some();
        let holds_separator = digits.contains(&self.separator[..1]);
        if has_columns && holds_separator {
            format!("\"{digits}\"")
        } else {
            digits
        }
    }

    fn line(&self, index: String, name: &str, numbers: Vec<String>) -> String {
        let mut cells = Vec::new();
        cells.extend(self.index_suffix.map(|_| index));
        cells.extend(self.has_names.then(|| name.to_string()));
        cells.extend(numbers);
        let width = if self.is_aligned && self.separator.starts_with(' ') {
            8
        } else {
            0
        };
        let cells: Vec<String> = cells.iter().map(|cell| format!("{cell:>width$}")).collect();
        cells.join(self.separator) + self.line_end
    }

    fn text(&self) -> String {
        let mut text = self.title.replace('\n', self.line_end);
        if self.has_header {
            let headings = ["prime", "second", "third", "fourth"][..self.width].iter();
            text += &self.line("index".into(), "name", headings.map(|name| name.to_string()).collect());
        }
        for (place, row) in self.values.chunks(self.width).enumerate() {
            let index = format!("{}{}", self.first_index + place, self.index_suffix.unwrap_or_default());
            let name = ["Ada", "Émile", "高木", "℃"][place % 4];
            text += &self.line(index, name, row.iter().map(|&value| self.cell(value)).collect());
        }
        text
    }

    fn expected(&self) -> String {
        self.values.iter().map(u64::to_string).collect::<Vec<_>>().join(", ")
    }
}

fn one_of<T: Clone + std::fmt::Debug + 'static>(options: &[T]) -> impl Strategy<Value = T> + use<T> {
    prop::sample::select(options.to_vec())
}

fn any_table() -> impl Strategy<Value = Table> {
    // Numbers of three digits are the ones that look like the groups of a longer number.
    let values = prop_oneof![
        prop::collection::vec(100..1000u64, 1..25),
        prop::collection::vec(0..2000u64, 1..25),
        prop::collection::vec(prop_oneof![0..100u64, 0..100_000_000u64, any::<u64>()], 1..25),
    ];
    let titles = [
        "",
        "",
        "# A000040\n",
        "Primes\n",
        "Prime numbers\n\n",
        "The first 100 primes\n",
        "Primes, sorted\n",
    ];
    (
        (values, any::<bool>(), one_of(&[1, 1, 2, 3, 4])),
        one_of(&[" ", "  ", "\t", ",", ", ", ";", "; ", " | "]),
        (
            one_of(&[None, None, Some(""), Some(""), Some("."), Some(")"), Some(":")]),
            one_of(&[0, 1, 1, 1, 2, 98]),
        ),
        (one_of(&titles), any::<bool>(), prop::bool::weighted(0.2)),
        (
            one_of(&["", "", "", ",", ".", " ", "\u{202f}"]),
            any::<bool>(),
            one_of(&["\n", "\r\n"]),
        ),
    )
        .prop_map(|(numbers, separator, index, words, style)| {
            let (mut values, is_sorted, width) = numbers;
            if is_sorted {
                values.sort();
            }
            Table {
                values,
                width,
                separator,
                index_suffix: index.0,
                first_index: index.1,
                title: words.0,
                has_header: words.1,
                has_names: words.2,
                thousands: style.0,
                is_aligned: style.1,
                line_end: style.2,
            }
        })
}

fn tables(count: usize) -> impl Iterator<Item = Table> {
    let mut runner = TestRunner::new(ProptestConfig {
        rng_seed: RngSeed::Fixed(561),
        ..ProptestConfig::default()
    });
    let strategy = any_table();
    let tables = (0..count).map(move |_| strategy.new_tree(&mut runner).unwrap().current());
    // One row with nothing above it is a typed list, and a lone 98 does not count rows.
    let has_lone_index = |table: &Table| table.values.len() <= table.width && table.first_index > 1;
    tables.filter(move |table| table.text().trim().contains('\n') && !has_lone_index(table))
}

#[test]
fn any_table_is_read_exactly_or_met_with_a_question() {
    let mut faults = Vec::new();
    for table in tables(10_000) {
        let text = table.text();
        let is_sound = match list(&text) {
            Ok(found) => found == table.expected(),
            // With one column of numbers, the right answer must be among the offers.
            Err(question) if table.width == 1 => question.suggestions().contains(&table.expected()),
            Err(question) => !question.suggestions().is_empty(),
        };
        if !is_sound {
            faults.push(format!(
                "{text:?} gives {:?}",
                list(&text).map_err(|error| error.suggestions().to_vec())
            ));
        }
    }
    faults.sort_by_key(String::len);
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(40)].join("\n")
    );
}

#[test]
fn common_tables_need_no_question() {
    let is_common = |table: &Table| {
        let has_long_number = table.values.iter().any(|&value| value >= 1000);
        let is_rising = table.values.is_sorted_by(|a, b| a < b);
        let is_grid = is_rising && !table.has_header && !table.has_names && table.title != "Prime numbers\n\n";
        let has_spaces = table.separator.trim_matches(' ').is_empty();
        table.values.len() >= 3 * table.width
            && table.thousands.is_empty()
            && table.first_index <= 1
            && has_long_number
            && (table.width == 1 || (is_grid && table.title != "Primes, sorted\n"))
            && (table.has_header || !(table.has_names && has_spaces))
    };
    let common: Vec<Table> = tables(10_000).filter(is_common).collect();
    assert!(common.len() > 500);
    let questioned = common
        .iter()
        .filter(|table| list(&table.text()) != Ok(table.expected()));
    let mut questioned: Vec<String> = questioned.map(Table::text).collect();
    questioned.sort_by_key(String::len);
    assert!(
        questioned.is_empty(),
        "{} of {}: {:#?}",
        questioned.len(),
        common.len(),
        &questioned[..questioned.len().min(25)]
    );
}
