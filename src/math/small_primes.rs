//! Lists of small primes.

/// The primes up to and including `limit`, by the sieve of Eratosthenes on odd numbers.
pub(crate) fn primes_up_to(limit: u32) -> Vec<u32> {
    let odd_count = limit.div_ceil(2) as usize;
    let mut struck = vec![false; odd_count];
    let mut primes = if limit >= 2 { vec![2] } else { vec![] };
    for index in 1..odd_count {
        if !struck[index] {
            let prime = 2 * index + 1;
            primes.push(prime as u32);
            for multiple in (prime.saturating_mul(prime) / 2..odd_count).step_by(prime) {
                struck[multiple] = true;
            }
        }
    }
    primes
}
