//! What the page says of each likely bug.

use crate::math::practice::bugs::Bug;
use crate::math::practice::diagnosis::Cause;
use crate::ui::text::Notation;

pub struct Advice {
    /// Follows "Likely bug:".
    pub title: &'static str,
    /// Why the answers are wrong, and what to change. In markup.
    pub remedy: String,
}

pub fn advice(cause: Cause, notation: Notation) -> Advice {
    let m = notation.m();
    let r = notation.r();
    let say = |title, remedy: &str| Advice {
        title,
        remedy: remedy.into(),
    };
    match cause {
        Cause::Reversed => say(
            "true and false are swapped",
            "Most answers are the opposite of the right one. If a base is a ?{witness}, n is not prime.",
        ),
        Cause::Crashes => say(
            "it gives no answer for ordinary numbers",
            "Run it on one of them and read the error. In Python, a TypeError or OverflowError often comes from \
             floating-point numbers: use // and pow(a, e, n), not / and math.pow. None means that a return is missing.",
        ),
        Cause::RejectsPrimes => say(
            "the chain is calculated or read wrongly",
            &format!(
                "A prime ?{{pass|passes}} with every base. Print your ?{{chain}} and compare it with the right one. \
                 Calculate a^{{{m}}} ?{{mod}} n with whole numbers, and let the base pass if that is 1 or n − 1."
            ),
        ),
        Cause::SquaresPass => say(
            "a search for factors stops before √n",
            "The square of a prime has no factor from 2 up to, but not including, √n. Try √n too.",
        ),
        Cause::AcceptsComposites => say(
            "a witness does not end the test",
            "Even ordinary composites pass. If one base is a ?{witness}, answer “composite” at once. \
             Answer “prime” only after every base has passed.",
        ),
        Cause::LoopOneShort => say(
            "the squaring loop stops too early",
            &format!(
                "It fails on primes that need a squaring. The value n − 1 may first appear after \
                 {r} − 1 squarings. Do all of them, and compare each result with n − 1, not with −1."
            ),
        ),
        Cause::FermatOnly => say(
            "it is only Fermat’s test",
            "It accepts every ?{chain} that ends in 1, so ?{carmichael|Carmichael numbers} pass. \
             A base should ?{pass} only if its chain starts at 1 or contains n − 1.",
        ),
        Cause::AnyOnePasses => say(
            "a 1 after a squaring counts as a pass",
            "If n is prime, the value before the first 1 is always n − 1. \
             So a 1 that follows any other value makes the base a ?{witness}. Inside the loop, accept only n − 1.",
        ),
        Cause::BaseNotReduced => say(
            "a base is a multiple of n",
            "Then every value of the ?{chain} is 0, which looks like a ?{witness}. \
             Replace a by a ?{mod} n, and skip the base if that is 0. Draw random bases from 2 to n − 2.",
        ),
        Cause::Overflow32 => say(
            "products overflow 32 bits",
            "Small primes pass, but from about 2^{16} a product no longer fits in 32 bits. Use larger integers.",
        ),
        Cause::FloatProduct => say(
            "products are floating-point numbers",
            "From about 2^{27}, a product is past 2^{53} and is rounded. Use whole numbers: in JavaScript, BigInt.",
        ),
        Cause::Overflow64 => say(
            "products overflow 64 bits",
            "From about 2^{32}, a product no longer fits in 64 bits, so its remainder is wrong. \
             Multiply in 128 bits, or use integers of any size.",
        ),
        Cause::FloatDivision => say(
            "a floating-point number rounds n",
            "Floating-point numbers hold whole numbers exactly only up to 2^{53}. In Python, halve with //, not /.",
        ),
        Cause::WordSized => say(
            "n is kept in 64 bits",
            "It fails on primes past 2^{64}. Use integers of any size, or state that limit.",
        ),
        Cause::BelowTwo => say(
            "0 and 1 need a rule of their own",
            "Answer “not prime” for every n below 2, before anything else.",
        ),
        Cause::Even => say(
            "even numbers need a rule of their own",
            "The test is for odd n. First answer “prime” for 2, and “composite” for every larger even number.",
        ),
        Cause::NoBaseToDraw => say(
            "3 needs a rule of its own",
            "For n = 3, there is no ?{base} from 2 to n − 2. Answer “prime” before you draw one.",
        ),
        Cause::TooSlow => say(
            "it is too slow, or a loop never ends",
            "Take the remainder after every product: in Python, pow(a, e, n), not a ** e % n. Do not try every \
             divisor. For n = 1, halving n − 1 until it is odd never ends.",
        ),
        Cause::PastTheBound => say(
            "it trusts too few bases",
            "Some composites ?{pass} with the first few primes as bases. A fixed list proves that n is prime only \
             below a known limit. Past it, use 20 or more random bases, and answer “probably prime”.",
        ),
        Cause::FewBases => say(
            "it needs more bases",
            "Each ?{base} that it tried seems to be a ?{liar}. Use 20 or more random bases from 2 to n − 2.",
        ),
    }
}

/// The same bug in Spot the bug.
pub fn puzzle(cause: Cause) -> Option<Bug> {
    match cause {
        Cause::AnyOnePasses => Some(Bug::AnyOnePasses),
        Cause::LoopOneShort => Some(Bug::LoopOneShort),
        Cause::BaseNotReduced => Some(Bug::BaseNotReduced),
        Cause::PastTheBound => Some(Bug::PastTheBound),
        Cause::Overflow64 => Some(Bug::Overflow),
        _ => None,
    }
}
