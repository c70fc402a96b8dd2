//! The prime factors of a small number, and how many divisions it took to find them.

#[derive(Debug, PartialEq)]
pub(crate) struct Factoring {
    /// In increasing order, with repeats.
    pub primes: Vec<u64>,
    pub divisions: u64,
}

impl Factoring {
    /// By dividing by 2, 3, 4, ….
    pub fn of(n: u64) -> Self {
        let mut primes = Vec::new();
        let mut divisions = 0;
        let mut rest = n;
        let mut divisor = 2;
        while divisor * divisor <= rest {
            divisions += 1;
            if rest.is_multiple_of(divisor) {
                primes.push(divisor);
                rest /= divisor;
            } else {
                divisor += 1;
            }
        }
        primes.extend((rest > 1).then_some(rest));
        Self { primes, divisions }
    }

    pub fn is_prime(&self) -> bool {
        self.primes.len() == 1
    }

    /// The highest power of each prime.
    pub fn prime_powers(&self) -> Vec<u64> {
        let runs = self.primes.chunk_by(|left, right| left == right);
        runs.map(|run| run.iter().product()).collect()
    }
}
