//! Every definition on the site. Markup names one as `?{witness}`, or `?{witness|witnesses}` to show other words.

mod arithmetic;
mod curves;
mod keys;
mod liars;
mod measuring;
mod multiplying;
mod other_tests;
mod proof;
mod subject;
#[cfg(test)]
mod sweep;
mod testing;

pub use subject::Subject;

use super::link::Link;

const TOPICS: &[&[Definition]] = &[
    arithmetic::DEFINITIONS,
    testing::DEFINITIONS,
    proof::DEFINITIONS,
    liars::DEFINITIONS,
    other_tests::DEFINITIONS,
    curves::DEFINITIONS,
    measuring::DEFINITIONS,
    multiplying::DEFINITIONS,
    keys::DEFINITIONS,
];

pub struct Definition {
    /// In markup and in `data-term`.
    pub name: &'static str,
    pub title: &'static str,
    /// What the word means for any number, in markup.
    pub meaning: &'static str,
    /// The same with the reader's numbers.
    pub example: fn(&Subject) -> String,
    /// A page that shows more.
    pub more: Option<fn(&Subject) -> Link>,
}

pub fn find(name: &str) -> Option<&'static Definition> {
    TOPICS
        .iter()
        .copied()
        .flatten()
        .find(|definition| definition.name == name)
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    fn example(name: &str, link: &str) -> String {
        (find(name).unwrap().example)(&Subject::of(&Link::parse(link)))
    }

    #[test]
    fn examples_use_the_numbers_of_the_link() {
        assert_eq!(
            example("composite", "#/step?n=221"),
            "221 = 13 × 17, so 221 is composite."
        );
        assert_eq!(
            example("minus-one", "#/liars?n=37"),
            "36 = 37 − 1, so modulo 37 the number 36 is −1."
        );
        assert!(example("witness", "#/step?n=221&bases=174").starts_with("Base 2 is a witness for 221"));
        assert!(example("witness", "#/why?n=37").starts_with("37 is prime, so it has no witnesses"));
    }

    #[test]
    fn every_definition_has_an_example_for_any_link() {
        let odd_ones = ["0", "4", "2^127-1", "13,15", "x", "2^32+1", "999999999989"].map(String::from);
        for n in (1..300).map(|n| n.to_string()).chain(odd_ones) {
            let subject = Subject::of(&Link::parse(&format!("#/step?n={n}&bases=10,3")));
            for definition in TOPICS.iter().copied().flatten() {
                assert!(
                    (definition.example)(&subject).ends_with('.'),
                    "{} for {n}",
                    definition.name
                );
            }
        }
    }

    #[test]
    fn every_term_in_a_sentence_is_defined() {
        fn check(path: &Path) {
            if path.is_dir() {
                return path.read_dir().unwrap().for_each(|entry| check(&entry.unwrap().path()));
            }
            let source = std::fs::read_to_string(path).unwrap();
            let uses = source.split("\nmod tests {").next().unwrap().split("?{").skip(1);
            // The parser itself has the opening alone, in quotes.
            for after in uses.filter(|after| !after.starts_with('"')) {
                let name = after.trim_start_matches('{').split(['|', '}']).next().unwrap();
                assert!(find(name).is_some(), "{name} in {path:?}");
            }
        }
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        check(&root.join("src/ui"));
        check(&root.join("static/lessons.html"));
    }
}
