//! Timing the three methods on longer and longer numbers, and finding where one overtakes another.

use std::ops::RangeInclusive;

use crate::jobs::multiply::TimeProducts;
use crate::jobs::timing::{Estimate, Finding, Samples};
use crate::math::Progress;
use crate::math::multiplication::Method;
use crate::ui::pages::race::conditions::Stewards;
use crate::ui::work::{Failure, Publisher, pool};

/// The lengths are 2 to these powers, in bits.
pub const EXPONENTS: RangeInclusive<u32> = 6..=20;

/// All three methods at one length.
#[derive(Clone, PartialEq)]
pub struct Heat {
    pub bits: u64,
    /// In the order of [`Method::ALL`].
    pub samples: Vec<Samples>,
}

/// How a method compares with its rival.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Faster,
    Slower,
    Level,
    Unclear,
}

impl Heat {
    /// How many times as long `method` takes as `other`.
    pub fn ratio(&self, method: Method, other: Method) -> Estimate {
        self.samples[method as usize].ratio_to(&self.samples[other as usize])
    }

    /// The fastest of the simpler methods, which `method` has to beat.
    pub fn rival(&self, method: Method) -> Method {
        if method == Method::Transform && self.ratio(Method::Karatsuba, Method::School).median < 1.0 {
            Method::Karatsuba
        } else {
            Method::School
        }
    }

    pub fn standing(&self, method: Method) -> Standing {
        let ratio = self.ratio(method, self.rival(method));
        match ratio.finding() {
            Finding::Different if ratio.median < 1.0 => Standing::Faster,
            Finding::Different => Standing::Slower,
            Finding::AboutTheSame => Standing::Level,
            Finding::TooBusy | Finding::TooFewSamples => Standing::Unclear,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Crossover {
    /// It is slower for the last time at `from_bits`, and next faster at `to_bits`.
    Between {
        from_bits: u64,
        to_bits: u64,
        /// Whether noise hid the result at some length between them.
        is_blurred: bool,
    },
    /// It is faster at this length, and clearly slower at none.
    By(u64),
    Never,
    HiddenByNoise,
}

#[derive(Clone, PartialEq)]
pub struct Contest {
    /// From the shortest up.
    pub heats: Vec<Heat>,
    pub seed: u64,
    pub was_hidden: bool,
}

impl Contest {
    pub fn is_complete(&self) -> bool {
        self.heats.len() == EXPONENTS.count()
    }

    pub fn at(&self, bits: u64) -> Option<&Heat> {
        self.heats.iter().find(|heat| heat.bits == bits)
    }

    /// Where `method` overtakes its rival, among the lengths measured so far.
    pub fn crossover(&self, method: Method) -> Crossover {
        let stands = |standing| move |heat: &Heat| heat.standing(method) == standing;
        let last_slower = self.heats.iter().rposition(stands(Standing::Slower));
        let later = &self.heats[last_slower.map_or(0, |index| index + 1)..];
        let is_noisy = |heats: &[Heat]| heats.iter().any(stands(Standing::Unclear));
        match (last_slower, later.iter().position(stands(Standing::Faster))) {
            (Some(slower), Some(faster)) => Crossover::Between {
                from_bits: self.heats[slower].bits,
                to_bits: later[faster].bits,
                is_blurred: is_noisy(&later[..faster]),
            },
            (None, Some(faster)) => Crossover::By(later[faster].bits),
            (_, None) if is_noisy(later) => Crossover::HiddenByNoise,
            (_, None) => Crossover::Never,
        }
    }
}

pub async fn run(seed: u64, publisher: Publisher<Contest>) -> Result<(), Failure> {
    let mut contest = Contest {
        heats: Vec::new(),
        seed,
        was_hidden: false,
    };
    publisher.publish(contest.clone());
    let stewards = Stewards::ready().await;
    // Browsers optimise code while it runs, which would make the first length look slow.
    let bits = 1 << EXPONENTS.start();
    pool::run(&TimeProducts { bits, seed }, |_| {}).await?;
    for (index, exponent) in EXPONENTS.enumerate() {
        publisher.progress(Progress::of(index as u64, EXPONENTS.count() as u64));
        stewards.quiet().await;
        let bits = 1 << exponent;
        let samples = pool::run(&TimeProducts { bits, seed }, |_| {}).await?;
        contest.heats.push(Heat { bits, samples });
        contest.was_hidden = stewards.was_hidden();
        publisher.publish(contest.clone());
    }
    Ok(())
}

#[cfg(test)]
pub mod tests {
    use super::*;

    pub const SLOW: [f64; 6] = [2.0; 6];
    pub const FAST: [f64; 6] = [0.5; 6];
    pub const LEVEL: [f64; 6] = [1.0; 6];
    pub const NOISY: [f64; 6] = [0.5, 0.7, 1.0, 1.0, 1.5, 2.0];

    /// From 2,048 bits up, with these times for the transform. The school method takes 1 ms, and Karatsuba's more.
    pub fn contest(transform_times: &[[f64; 6]]) -> Contest {
        let samples = |times: [f64; 6]| Samples {
            times_ms: times.into(),
            runs_per_batch: 1,
        };
        let heat = |(index, &times): (usize, &[f64; 6])| Heat {
            bits: 2048 << index,
            samples: [LEVEL, SLOW, times].map(samples).into(),
        };
        Contest {
            heats: transform_times.iter().enumerate().map(heat).collect(),
            seed: 1,
            was_hidden: false,
        }
    }

    #[test]
    fn a_crossover_claims_no_more_than_the_times_show() {
        let crossover = |times: &[[f64; 6]]| contest(times).crossover(Method::Transform);
        let between = |from_bits, to_bits, is_blurred| Crossover::Between {
            from_bits,
            to_bits,
            is_blurred,
        };
        assert_eq!(crossover(&[SLOW, SLOW, FAST]), between(4096, 8192, false));
        assert_eq!(crossover(&[SLOW, LEVEL, FAST]), between(2048, 8192, false));
        assert_eq!(crossover(&[SLOW, NOISY, FAST]), between(2048, 8192, true));
        assert_eq!(crossover(&[FAST, SLOW, FAST]), between(4096, 8192, false));
        assert_eq!(crossover(&[NOISY, FAST]), Crossover::By(4096));
        assert_eq!(crossover(&[SLOW, FAST, SLOW]), Crossover::Never);
        assert_eq!(crossover(&[SLOW, NOISY]), Crossover::HiddenByNoise);
    }
}
