//! The web worker that runs the page's long work.

fn main() {
    prime_witness::start_worker();
}
