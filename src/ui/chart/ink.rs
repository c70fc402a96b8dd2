//! The colours of charts. Each means one thing everywhere, and has its own symbol so that colour is not the only signal.

use plotters::style::RGBColor;

use crate::math::Test;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Text,
    Muted,
    Grid,
    Paper,
    Fermat,
    Euler,
    Strong,
    TrialDivision,
    Aks,
    FixedBases,
    MillerGrh,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Symbol {
    Circle,
    Square,
    Triangle,
    Diamond,
    Cross,
    Wedge,
    Plus,
}

/// Each ink's CSS variable, its colour in the light theme (which downloads keep), and its symbol.
const PALETTE: [(Ink, &str, u32, Symbol); 11] = [
    (Ink::Text, "text", 0x1b2230, Symbol::Circle),
    (Ink::Muted, "muted", 0x566073, Symbol::Circle),
    (Ink::Grid, "line", 0xdde1e8, Symbol::Circle),
    (Ink::Paper, "paper", 0xffffff, Symbol::Circle),
    (Ink::Fermat, "fermat", 0xeab24f, Symbol::Triangle),
    (Ink::Euler, "euler", 0xd9620f, Symbol::Square),
    (Ink::Strong, "strong", 0x741c00, Symbol::Circle),
    (Ink::TrialDivision, "trial", 0x7b8496, Symbol::Cross),
    (Ink::Aks, "aks", 0x5b45c2, Symbol::Diamond),
    (Ink::FixedBases, "fixed-bases", 0x1597b0, Symbol::Wedge),
    (Ink::MillerGrh, "miller-grh", 0x5d7a12, Symbol::Plus),
];

impl Ink {
    pub fn of(test: Test) -> Self {
        match test {
            Test::Fermat => Self::Fermat,
            Test::SolovayStrassen => Self::Euler,
            Test::MillerRabin => Self::Strong,
            Test::TrialDivision => Self::TrialDivision,
            Test::Aks => Self::Aks,
            Test::FixedBases => Self::FixedBases,
            Test::MillerGrh => Self::MillerGrh,
        }
    }

    pub(super) fn colour(self) -> RGBColor {
        let [_, red, green, blue] = PALETTE[self as usize].2.to_be_bytes();
        RGBColor(red, green, blue)
    }

    pub(super) fn symbol(self) -> Symbol {
        PALETTE[self as usize].3
    }
}

/// Swaps the fixed colours in a drawn chart for the page's variables, so that it follows the theme.
pub(super) fn themed(svg: &str) -> String {
    let mut pieces = svg.split("=\"#");
    let mut themed = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let colour = piece.get(..6).and_then(|hex| u32::from_str_radix(hex, 16).ok());
        match PALETTE.iter().find(|entry| Some(entry.2) == colour) {
            Some((_, variable, ..)) => themed.extend(["=\"var(--", variable, ")", &piece[6..]]),
            None => themed.extend(["=\"#", piece]),
        }
    }
    themed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_palette_matches_the_style_sheet() {
        let style_sheet = include_str!("../../../static/styles/theme.css");
        for (index, (ink, variable, colour, _)) in PALETTE.into_iter().enumerate() {
            assert_eq!(ink as usize, index);
            assert!(style_sheet.contains(&format!("--{variable}: #{colour:06x};")), "{variable}");
        }
    }
}
