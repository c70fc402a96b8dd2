//! Arithmetic for odd n of more than 64 bits.

use num_bigint::BigUint;

#[derive(Clone, Debug)]
pub(super) struct WideModulus(BigUint);

impl WideModulus {
    pub fn new(n: &BigUint) -> Self {
        Self(n.clone())
    }

    pub fn enter(&self, value: &BigUint) -> Vec<u32> {
        (value % &self.0).to_u32_digits()
    }

    pub fn leave(&self, limbs: &[u32]) -> BigUint {
        BigUint::from_slice(limbs)
    }

    pub fn add(&self, target: &mut Vec<u32>, term: &[u32]) {
        *target = self.enter(&(self.leave(target) + self.leave(term)));
    }

    pub fn subtract(&self, target: &mut Vec<u32>, term: &[u32]) {
        *target = self.enter(&(self.leave(target) + &self.0 - self.leave(term)));
    }

    pub fn multiply(&self, target: &mut Vec<u32>, factor: &[u32]) {
        *target = self.enter(&(self.leave(target) * self.leave(factor)));
    }

    pub fn square(&self, target: &mut Vec<u32>) {
        *target = self.enter(&self.leave(target).pow(2));
    }

    pub fn pow(&self, base: &[u32], exponent: &BigUint) -> Vec<u32> {
        self.leave(base).modpow(exponent, &self.0).to_u32_digits()
    }
}
