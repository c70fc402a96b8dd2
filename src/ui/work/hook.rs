//! The hook through which every page runs long work.

use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::Rc;

use futures::future::{AbortHandle, abortable};
use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;

use super::pool::{self, Event, Failure};
use crate::jobs::Job;
use crate::math::Progress;

#[derive(Clone, Debug, PartialEq)]
pub enum Phase {
    Running(Option<Progress>),
    Done,
    Cancelled,
    Failed(Failure),
}

#[derive(Clone, PartialEq)]
pub struct Status {
    pub phase: Phase,
    /// Whether the value on show still belongs to an earlier input.
    pub is_stale: bool,
    pub cancel: Callback<()>,
    pub restart: Callback<()>,
}

impl Status {
    pub fn is_running(&self) -> bool {
        matches!(self.phase, Phase::Running(_))
    }

    pub fn is_cancelled(&self) -> bool {
        self.phase == Phase::Cancelled
    }

    /// The class that fades a result belonging to an earlier input.
    pub fn class(&self) -> Option<&'static str> {
        self.is_stale.then_some("stale")
    }
}

pub struct Work<T> {
    /// The latest published value. It outlives its input, so the last good view stays until the next is ready.
    pub value: Option<Rc<T>>,
    pub status: Status,
}

/// The state that a running task shares with its component.
struct Shared {
    phase: RefCell<Phase>,
    /// Until the task publishes, the value on show belongs to an earlier input.
    is_stale: Cell<bool>,
    redraw: UseForceUpdateHandle,
}

impl Shared {
    fn set_phase(&self, phase: Phase) {
        self.phase.replace(phase);
        self.redraw.force_update();
    }
}

/// A task's way to show results.
pub struct Publisher<T> {
    value: Rc<RefCell<Option<Rc<T>>>>,
    shared: Rc<Shared>,
}

impl<T> Publisher<T> {
    pub fn publish(&self, value: T) {
        *self.value.borrow_mut() = Some(Rc::new(value));
        self.shared.is_stale.set(false);
        self.shared.redraw.force_update();
    }

    pub fn progress(&self, progress: Progress) {
        self.shared.set_phase(Phase::Running(Some(progress)));
    }

    /// Runs a job, showing its progress.
    pub async fn run<J: Job>(&self, job: &J, mut on_update: impl FnMut(J::Update)) -> Result<J::Output, Failure> {
        pool::run(job, |event| match event {
            Event::Progress(progress) => self.progress(progress),
            Event::Update(update) => on_update(update),
        })
        .await
    }
}

/// A running future, aborted when dropped. An aborted future is never polled again, so it cannot publish late.
struct Task {
    shared: Rc<Shared>,
    abort: AbortHandle,
}

impl Task {
    fn spawn(shared: Rc<Shared>, future: Pin<Box<dyn Future<Output = Result<(), Failure>>>>) -> Self {
        let (future, abort) = abortable(async {
            // The page finishes drawing first, because busy workers would take the processor from it.
            TimeoutFuture::new(0).await;
            future.await
        });
        let finished = shared.clone();
        wasm_bindgen_futures::spawn_local(async move {
            if let Ok(result) = future.await {
                finished.set_phase(result.map_or_else(Phase::Failed, |()| Phase::Done));
            }
        });
        Self { shared, abort }
    }

    fn status(&self, attempt: UseStateHandle<u32>) -> Status {
        let phase = self.shared.phase.borrow().clone();
        let is_stale = self.shared.is_stale.get();
        let shared = self.shared.clone();
        let abort = self.abort.clone();
        let cancel = Callback::from(move |()| {
            abort.abort();
            shared.set_phase(Phase::Cancelled);
        });
        Status {
            phase,
            is_stale,
            cancel,
            restart: Callback::from(move |()| attempt.set(*attempt + 1)),
        }
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.abort.abort();
    }
}

/// Runs `start` whenever `input` changes, and stops it when the input changes again or the component goes.
#[hook]
pub fn use_work<Input, T, Start, Running>(input: Input, start: Start) -> Work<T>
where
    Input: Clone + PartialEq + 'static,
    T: 'static,
    Start: FnOnce(Input, Publisher<T>) -> Running,
    Running: Future<Output = Result<(), Failure>> + 'static,
{
    let value = use_mut_ref(|| None);
    let attempt = use_state(|| 0);
    let redraw = use_force_update();
    let published = value.clone();
    let task = use_memo((input, *attempt), move |(input, _)| {
        let shared = Rc::new(Shared {
            phase: RefCell::new(Phase::Running(None)),
            is_stale: Cell::new(true),
            redraw,
        });
        Task::spawn(
            shared.clone(),
            Box::pin(start(
                input.clone(),
                Publisher {
                    value: published,
                    shared,
                },
            )),
        )
    });
    Work {
        value: value.borrow().clone(),
        status: task.status(attempt),
    }
}

/// [`use_work`] for a single job. The value holds the job beside its output.
#[hook]
pub fn use_job<J>(job: J) -> Work<(J, J::Output)>
where
    J: Job + Clone + PartialEq + 'static,
{
    use_work(job, async |job: J, publisher| {
        let output = publisher.run(&job, |_| {}).await?;
        publisher.publish((job, output));
        Ok(())
    })
}
