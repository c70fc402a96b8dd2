//! The page.

fn main() {
    prime_witness::start_app();
}
