//! Running every test on one number, so that slow ones never hold up the rest.

use std::cell::RefCell;
use std::rc::Rc;

use futures::future::try_join;

use super::board::{Board, Turn};
use crate::math::{Progress, Test};
use crate::ui::browser::now_ms;
use crate::ui::proof::MOST_QUICK_BITS;
use crate::ui::work::{Failure, Publisher, timing};

const GLANCE_MS: f64 = 30.0;
const SHARED_MS: f64 = 3000.0;
/// Past this length even one power is slow, and cannot be interrupted, so the glance only sees which tests apply.
const LONGEST_GLANCED_BITS: u64 = 4096;
/// The tests that tell the most for their time. They go before the others that they share time with.
const FIRST_IN_LINE: [Test; 7] = [
    Test::Proth,
    Test::LucasLehmer,
    Test::MillerRabin,
    Test::BailliePsw,
    Test::TrialDivision,
    Test::Pocklington,
    Test::Lucas,
];

/// More time for one test.
#[derive(Clone, Copy, PartialEq)]
pub struct Extension {
    pub test: Test,
    pub budget_ms: f64,
}

impl Extension {
    /// Atkin–Morain loses nothing when it is cancelled, so it needs no limit.
    pub const WHOLE_PROOF: Self = Self {
        test: Test::Ecpp,
        budget_ms: f64::INFINITY,
    };

    /// What to offer a test whose time ran out.
    pub fn after(turn: &Turn) -> Self {
        Self {
            test: turn.job.test,
            budget_ms: 4.0 * turn.job.budget_ms.max(SHARED_MS),
        }
    }
}

/// Fills in what `board` lacks, then gives one test more time if `extension` asks for it.
pub async fn run(
    board: Rc<RefCell<Board>>,
    extension: Option<Extension>,
    publisher: Publisher<Board>,
) -> Result<(), Failure> {
    let runner = Runner { board, publisher };
    runner.set_proving(false);
    runner.glance().await?;
    let deadline_ms = now_ms() + SHARED_MS;
    runner.finish_sure_tests(deadline_ms).await?;
    let wants_whole_proof = extension == Some(Extension::WHOLE_PROOF);
    try_join(runner.share_time(deadline_ms), runner.prove(wants_whole_proof)).await?;
    if let Some(Extension { test, budget_ms }) = extension.filter(|_| !wants_whole_proof) {
        runner.publisher.progress(Progress::open_ended(0));
        runner.record(runner.take_turn(test, budget_ms).await?);
    }
    Ok(())
}

/// Atkin–Morain is left out: it runs beside these, on time of its own.
fn order_of_turns() -> impl Iterator<Item = Test> {
    let others = Test::ALL.iter().copied().filter(|test| !FIRST_IN_LINE.contains(test));
    FIRST_IN_LINE
        .into_iter()
        .chain(others)
        .filter(|&test| test != Test::Ecpp)
}

/// How long Atkin–Morain may work in all before the reader has asked for more.
fn unasked_proof_ms(bits: u64) -> f64 {
    if bits <= MOST_QUICK_BITS {
        f64::INFINITY
    } else if bits <= LONGEST_GLANCED_BITS {
        SHARED_MS
    } else {
        0.0
    }
}

fn left_ms(deadline_ms: f64) -> f64 {
    (deadline_ms - now_ms()).max(0.0)
}

struct Runner {
    board: Rc<RefCell<Board>>,
    publisher: Publisher<Board>,
}

impl Runner {
    /// Gives every test a moment. One that needs longer will have another turn.
    async fn glance(&self) -> Result<(), Failure> {
        let bits = self.board.borrow().inputs.n.bits();
        let glance_ms = if bits <= LONGEST_GLANCED_BITS { GLANCE_MS } else { 0.0 };
        for test in self.waiting(Test::ALL.iter().copied()) {
            let turn = self.take_turn(test, glance_ms).await?;
            if turn.did_finish() {
                self.record(turn);
            }
        }
        Ok(())
    }

    /// Tests that are sure to end may each use all the time that is left.
    async fn finish_sure_tests(&self, deadline_ms: f64) -> Result<(), Failure> {
        for test in self.waiting(order_of_turns().filter(|test| !test.is_open_ended())) {
            self.record(self.take_turn(test, left_ms(deadline_ms)).await?);
        }
        Ok(())
    }

    /// The rest share what remains evenly.
    async fn share_time(&self, deadline_ms: f64) -> Result<(), Failure> {
        let open_ended = self.waiting(order_of_turns());
        for (served, &test) in open_ended.iter().enumerate() {
            let share_ms = left_ms(deadline_ms) / (open_ended.len() - served) as f64;
            self.record(self.take_turn(test, share_ms).await?);
        }
        Ok(())
    }

    async fn prove(&self, is_wanted_whole: bool) -> Result<(), Failure> {
        let earlier = self.board.borrow().proof.clone();
        let budget_ms = if is_wanted_whole {
            f64::INFINITY
        } else {
            unasked_proof_ms(earlier.record.chain.n.bits()) - earlier.elapsed_ms
        };
        let on_change = |proof| {
            self.board.borrow_mut().record_proof(proof);
            self.show();
        };
        self.set_proving(true);
        earlier.go_on(budget_ms, &on_change).await?;
        self.set_proving(false);
        Ok(())
    }

    fn set_proving(&self, is_proving: bool) {
        self.board.borrow_mut().is_proving = is_proving;
        self.show();
    }

    fn waiting(&self, tests: impl Iterator<Item = Test>) -> Vec<Test> {
        tests.filter(|&test| self.board.borrow().turn(test).is_none()).collect()
    }

    async fn take_turn(&self, test: Test, budget_ms: f64) -> Result<Turn, Failure> {
        let job = self.board.borrow().job(test, budget_ms);
        let measurement = timing::time_once(&job).await?;
        Ok(Turn { job, measurement })
    }

    fn record(&self, turn: Turn) {
        self.board.borrow_mut().record(turn);
        self.show();
    }

    fn show(&self) {
        let board = self.board.borrow().clone();
        let progress = if board.is_proving && board.turns_taken() == Test::ALL.len() {
            board.proof.progress
        } else {
            Progress::of(board.turns_taken() as u64, Test::ALL.len() as u64)
        };
        self.publisher.publish(board);
        self.publisher.progress(progress);
    }
}
