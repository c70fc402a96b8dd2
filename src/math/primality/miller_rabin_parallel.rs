//! Miller–Rabin with its rounds dealt out. Rounds are independent, so any number can run at once.

use num_bigint::BigUint;

use super::miller_rabin;
use crate::math::{Stopped, Verdict, Watch};

/// Deals the bases like cards into at most `lanes` shares. There is always one share, and none is empty unless all are.
pub(crate) fn deal(bases: &[BigUint], lanes: usize) -> Vec<Vec<BigUint>> {
    let lanes = lanes.min(bases.len()).max(1);
    (0..lanes).map(|lane| bases.iter().skip(lane).step_by(lanes).cloned().collect()).collect()
}

/// The verdict of two shares together: one witness settles it, and a share with no usable base adds nothing.
pub(crate) fn merge(first: Verdict, second: Verdict) -> Verdict {
    if first == Verdict::Composite || second == Verdict::Undecided { first } else { second }
}

/// Two shares, one after the other, for callers with a single thread. It has Miller–Rabin's guarantee.
pub(crate) fn test_in_turn(n: &BigUint, bases: &[BigUint], watch: &mut dyn Watch) -> Result<Verdict, Stopped> {
    deal(bases, 2).iter().try_fold(Verdict::Undecided, |verdict, share| match verdict {
        Verdict::Composite => Ok(verdict),
        _ => Ok(merge(verdict, miller_rabin::test(n, share, watch)?)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::{Test, Unwatched};

    #[test]
    fn any_number_of_lanes_gives_the_verdict_of_one() {
        for (n, bases) in [(2047u32, [2u8, 1, 4]), (2047, [2, 3, 4]), (37, [0, 1, 36]), (37, [1, 2, 0]), (4, [2, 2, 2])]
        {
            let run = |bases: &[BigUint]| Test::MillerRabin.run(&n.into(), bases, &mut Unwatched).unwrap();
            let bases = bases.map(BigUint::from);
            for lanes in 1..=4 {
                assert_eq!(deal(&bases, lanes).iter().map(|share| run(share)).reduce(merge), Some(run(&bases)));
            }
        }
    }
}
