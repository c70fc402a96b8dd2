//! A whole run written out, as plain text or LaTeX.

use self::Line::{Equation, Sentence};
use crate::math::trace::Kind;
use crate::ui::pages::step::figures::power::{self, Product};
use crate::ui::pages::step::narration::outcome;
use crate::ui::pages::step::run::Run;
use crate::ui::pages::step::scene::Scene;
use crate::ui::pages::step::truth::WholeTruth;
use crate::ui::text::markup::plain;
use crate::ui::text::{LONGEST_IN_FULL, Notation, latex, plural};

/// Writing out stops at about this many bits of chain values, which is already many pages.
const MOST_BITS: u64 = 60_000;
const MOST_VALUES_PER_ROUND: usize = 65;
/// Up to this length of n, every product and every power is written.
const MOST_BITS_IN_FULL: u64 = 64;
/// A longer base is called a in its many powers.
const MOST_BITS_REPEATED: u64 = 32;
const POWERS_OF_A_LONG_NUMBER: u64 = 4;

/// Each kind holds markup.
enum Line {
    Sentence(String),
    Equation(String),
}

impl Line {
    fn markup(&self) -> &str {
        let (Sentence(markup) | Equation(markup)) = self;
        markup
    }
}

type Paragraph = Vec<Line>;

pub struct Transcript {
    n: String,
    paragraphs: Vec<Paragraph>,
}

impl Transcript {
    pub fn of(run: &Run, notation: Notation, truth: Option<&WholeTruth>) -> Self {
        let trace = &run.trace;
        let mut paragraphs = vec![opening(run, notation)];
        let mut bits_written = 0;
        for (index, round) in trace.rounds.iter().enumerate() {
            if bits_written > MOST_BITS {
                let left_out = plural(trace.rounds.len() - index, "more base");
                paragraphs.push(vec![Sentence(format!("The calculation for {left_out} is left out."))]);
                break;
            }
            if round.chain.is_some() {
                let lines = written_round(&Scene::new(run, round.last_step(), notation));
                bits_written += lines.len() as u64 * trace.n.bits().max(MOST_BITS_IN_FULL);
                paragraphs.push(lines);
            } else if round.is_useless {
                let skipped = format!("Base {} is 0 or ±1 mod n, so it is skipped.", round.given);
                paragraphs.push(vec![Sentence(skipped)]);
            }
        }
        if trace.verdict.is_some() {
            let verdict = outcome::verdict(&Scene::new(run, trace.last_step(), notation));
            let mut ending = vec![Sentence(verdict.sentence), Sentence(verdict.aside)];
            ending.extend(truth.map(|truth| Sentence(truth.sentence.clone())));
            paragraphs.push(ending);
        } else {
            paragraphs.push(vec![Sentence("The run has not finished.".into())]);
        }
        Self {
            n: run.n.to_string(),
            paragraphs,
        }
    }

    pub fn as_text(&self) -> String {
        let mut paragraphs = Vec::new();
        for lines in &self.paragraphs {
            paragraphs.push(lines.iter().map(|line| plain(line.markup()) + "\n").collect::<String>());
        }
        paragraphs.join("\n")
    }

    pub fn as_latex(&self) -> String {
        let mut paragraphs: Vec<String> = self.paragraphs.iter().map(|lines| latex_paragraph(lines)).collect();
        if self.n.len() > LONGEST_IN_FULL {
            let n = latex::in_full(&self.n);
            paragraphs.insert(
                1,
                format!("Long numbers are shortened in the middle. In full,\n$n = {n}$.\n"),
            );
        }
        format!(
            "% Needs \\usepackage{{amsmath}}\n\\begin{{flushleft}}\n\\allowdisplaybreaks\n{}\\end{{flushleft}}\n",
            paragraphs.join("\n\\medskip\n")
        )
    }
}

/// Equations that follow one another share a display.
fn latex_paragraph(lines: &[Line]) -> String {
    let mut written = String::new();
    let mut follows_sentence = false;
    for group in lines.chunk_by(|line, next| matches!((line, next), (Equation(_), Equation(_)))) {
        if let [Sentence(sentence)] = group {
            if follows_sentence {
                written.push('\n');
            }
            written += &latex::sentence(sentence);
        } else {
            written += &latex::aligned(&group.iter().map(Line::markup).collect::<Vec<_>>());
        }
        written.push('\n');
        follows_sentence = matches!(group, [Sentence(_)]);
    }
    written
}

fn opening(run: &Run, notation: Notation) -> Paragraph {
    let mut lines = vec![Sentence(format!("*{{Miller–Rabin test of n = {}}}", run.n))];
    if let Some(candidate) = &run.trace.candidate {
        let (m, r) = (&run.m, candidate.r);
        let split = notation.split_into(m, r);
        let letters = format!("{} = {m} and {} = {r}", notation.m(), notation.r());
        lines.push(Sentence(format!("n − 1 = {} = {split}, so {letters}.", run.minus_one)));
    }
    lines
}

/// `scene` is the end of the round.
fn written_round(scene: &Scene<'_>) -> Paragraph {
    let n = &scene.run.n;
    let base = scene.base();
    let computed = scene.chain().computed;
    let most = MOST_VALUES_PER_ROUND.min((MOST_BITS / 2 / n.number.bits()).max(2) as usize);
    let first = computed.saturating_sub(most).max(1);
    let value = |index: usize| {
        let suffix = if scene.kind(index) == Kind::MinusOne {
            " ≡ −1 (mod n)"
        } else {
            ""
        };
        format!("{}{suffix}", scene.value(index))
    };

    let mut lines = vec![Sentence(format!("*{{Base a = {base}}}"))];
    lines.extend(written_power(scene));
    lines.push(Sentence("The chain:".into()));
    lines.push(Equation(format!(
        "{} = {base}^{{{}}} mod n = {}",
        scene.notation.numbered(0),
        scene.run.m,
        value(0)
    )));
    if first > 1 {
        lines.push(Sentence(format!("… ({} left out)", plural(first - 1, "squaring"))));
    }
    for index in first..computed {
        let before = scene.value(index - 1);
        let product = if n.number.bits() <= MOST_BITS_IN_FULL {
            format!("{} mod {n} = ", before.number.pow(2))
        } else {
            String::new()
        };
        lines.push(Equation(format!(
            "{} = {before}^{{2}} mod n = {product}{}",
            scene.notation.numbered(index),
            value(index)
        )));
    }
    lines.push(Sentence(outcome::round_result(scene)));
    if let Some(leak) = &scene.chain().leak {
        let source = leak
            .index
            .map_or(base.to_string(), |index| format!("{} − 1", scene.value(index)));
        lines.push(Sentence(format!(
            "gcd({source}, {n}) = {0}, so {n} = {0} · {1}.",
            leak.factor,
            &n.number / &leak.factor
        )));
    }
    lines
}

/// The powers on the way to the first value.
fn written_power(scene: &Scene<'_>) -> Paragraph {
    let candidate = scene.candidate();
    let base = scene.base();
    let is_long = candidate.n().bits() > MOST_BITS_IN_FULL;
    let omitted = if is_long {
        candidate.m.bits().saturating_sub(POWERS_OF_A_LONG_NUMBER)
    } else {
        0
    };
    let name = if base.bits() > MOST_BITS_REPEATED {
        "a".into()
    } else {
        base.to_string()
    };
    let mut lines = Vec::new();
    for step in power::steps(candidate, base, &(&candidate.m >> omitted)) {
        if let Some(Product { written, value }) = power::product(&step, base) {
            let unreduced = if is_long || value == step.power {
                String::new()
            } else {
                format!(" = {value}")
            };
            lines.push(Equation(format!(
                "{name}^{{{}}} ≡ {written}{unreduced} ≡ {} (mod n)",
                step.exponent, step.power
            )));
        }
    }
    if omitted > 0 {
        lines.push(Sentence(format!(
            "… ({}, found in the same way)",
            plural(omitted, "more power")
        )));
    }
    if !lines.is_empty() {
        lines.insert(
            0,
            Sentence(format!("The powers on the way to {}:", scene.notation.numbered(0))),
        );
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::primality::witness::Form;

    #[test]
    fn a_run_is_written_in_full() {
        let transcript = Transcript::of(&Run::of(221, &[174, 1, 137], Form::FullLoop), Notation::Bmr, None);
        let text = transcript.as_text();
        for lines in [
            "174^3 ≡ 174 × 174 × 174 = 5268024 ≡ 47 (mod n)\n174^6 ≡ 47 × 47 = 2209 ≡ 220 (mod n)\n",
            "b_0 = 174^55 mod n = 47\nb_1 = 47^2 mod n = 2209 mod 221 = 220 ≡ −1 (mod n)\n",
            "Base 1 is 0 or ±1",
            "221 is composite. Base 137 is a witness",
        ] {
            assert!(text.contains(lines), "{lines} in {text}");
        }
        assert!(transcript.as_latex().is_ascii());
    }
}
