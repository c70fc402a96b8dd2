//! The two sets of letters that courses use.

use std::fmt::Display;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    /// n − 1 = m · 2ʳ, with chain values b₀, b₁, …
    #[default]
    Bmr,
    /// n − 1 = d · 2ˢ, with the two variables x and y.
    Xyds,
}

impl Notation {
    /// The letter for the odd part of n − 1.
    pub fn m(self) -> &'static str {
        match self {
            Self::Bmr => "m",
            Self::Xyds => "d",
        }
    }

    /// The letter for the number of twos in n − 1.
    pub fn r(self) -> &'static str {
        match self {
            Self::Bmr => "r",
            Self::Xyds => "s",
        }
    }

    /// The right side of "n − 1 = …", in the order that each convention writes it.
    pub fn split(self) -> &'static str {
        match self {
            Self::Bmr => "m · 2^{r}",
            Self::Xyds => "2^{s} · d",
        }
    }

    /// The same product with numbers, such as "35 · 2^{4}".
    pub fn split_into(self, m: impl Display, r: usize) -> String {
        self.split()
            .replace(self.r(), &r.to_string())
            .replace(self.m(), &m.to_string())
    }

    /// Whether chain values are b₀, b₁, … rather than the two variables x and y.
    pub fn is_indexed(self) -> bool {
        self == Self::Bmr
    }

    /// The name of one value among the whole chain: bᵢ or xᵢ.
    pub fn numbered(self, index: impl Display) -> String {
        let letter = if self.is_indexed() { "b" } else { "x" };
        format!("{letter}_{{{index}}}")
    }
}
