//! The right program, and five ways to spoil one of its lines.

use crate::math::practice::bugs::{BASES, BOUND, Bug};
use crate::ui::text::{Notation, count};

pub const LINES: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub struct Puzzle {
    pub bug: Bug,
    /// Counted from 1.
    pub faulty_line: u64,
}

pub const PUZZLES: [Puzzle; 5] = [
    Puzzle {
        bug: Bug::AnyOnePasses,
        faulty_line: 8,
    },
    Puzzle {
        bug: Bug::LoopOneShort,
        faulty_line: 7,
    },
    Puzzle {
        bug: Bug::BaseNotReduced,
        faulty_line: 4,
    },
    Puzzle {
        bug: Bug::PastTheBound,
        faulty_line: 10,
    },
    Puzzle {
        bug: Bug::Overflow,
        faulty_line: 2,
    },
];

impl Puzzle {
    pub fn program(&self, notation: Notation) -> [String; LINES] {
        let mut lines = right_program(notation);
        lines[self.faulty_line as usize - 1] = self.faulty_code(notation);
        lines
    }

    fn faulty_code(&self, notation: Notation) -> String {
        let b = variable(notation);
        match self.bug {
            Bug::AnyOnePasses => format!("    {b} = mul({b}, {b}); if {b} = 1 or {b} = n − 1: next base"),
            Bug::LoopOneShort => format!("  repeat {} − 2 times:", notation.r()),
            Bug::BaseNotReduced => "  if a = 0: next base".into(),
            Bug::PastTheBound => "return prime".into(),
            Bug::Overflow => "mul(u, v) = (u · v in 64 bits) mod n".into(),
        }
    }

    /// Why the line is wrong, in markup.
    pub fn explanation(&self, notation: Notation) -> String {
        let r = notation.r();
        match self.bug {
            Bug::AnyOnePasses => "If n is prime, the value before the first 1 is always n − 1. So a 1 that follows \
                                  any other value makes the base a ?{witness}. This line lets that base ?{pass}."
                .into(),
            Bug::LoopOneShort => format!(
                "The value n − 1 may first appear at {}, after {r} − 1 squarings. \
                 This line stops one squaring too early, so it calls some primes ?{{composite}}.",
                notation.numbered(format!("{r}−1"))
            ),
            Bug::BaseNotReduced => "The program must first replace a by a ?{mod} n. If a is a multiple of n, every \
                                    value in its ?{chain} is 0. That looks like a ?{witness}, even when n is prime."
                .into(),
            Bug::PastTheBound => format!(
                "{} is ?{{composite}}, and it ?{{pass|passes}} with all these bases. \
                 They prove that n is prime only if n is smaller than that.",
                count(BOUND)
            ),
            Bug::Overflow => "If n is above 2^{32}, a product can be too large for 64 bits. \
                              Its highest bits are then lost, so the remainder is wrong."
                .into(),
        }
    }
}

/// The variable that holds the latest value of the chain.
fn variable(notation: Notation) -> &'static str {
    if notation.is_indexed() { "b" } else { "x" }
}

fn right_program(notation: Notation) -> [String; LINES] {
    let bases = BASES.map(|base| base.to_string()).join(", ");
    let m = notation.m();
    let r = notation.r();
    let b = variable(notation);
    [
        format!("write n − 1 = {m} · 2^{r} with {m} odd"),
        "mul(u, v) = (u · v in 128 bits) mod n".into(),
        format!("for a in {bases}:"),
        "  a = a mod n; if a = 0: next base".into(),
        format!("  {b} = a^{m} mod n, using mul"),
        format!("  if {b} = 1 or {b} = n − 1: next base"),
        format!("  repeat {r} − 1 times:"),
        format!("    {b} = mul({b}, {b}); if {b} = n − 1: next base"),
        "  return composite".into(),
        format!("return prime if n < {BOUND}, else probably prime"),
    ]
}
