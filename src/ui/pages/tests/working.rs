//! A test's working, opened under its row.

use yew::prelude::*;

use super::board::Turn;
use super::certificate::CertificateTree;
use super::sieve::Sieve;
use super::survivors::Survivors;
use crate::jobs::measure::Measure;
use crate::jobs::working::{ShowWorking, Working, ecpp};
use crate::math::Test;
use crate::ui::catalogue::{Block, entry, worded};
use crate::ui::components::{Anchor, DataTable, Note, Prose, rich};
use crate::ui::proof::ProofView;
use crate::ui::work::{Results, Status, use_job};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub turn: Turn,
}

/// Runs the turn again, and puts its steps into words.
#[hook]
pub fn use_calculation(turn: &Turn) -> (Vec<Block>, Status) {
    // Recording is slower than running, and a test that finished must finish again.
    let budget_ms = if turn.did_finish() {
        f64::INFINITY
    } else {
        turn.job.budget_ms
    };
    let work = use_job(ShowWorking {
        run: Measure {
            budget_ms,
            ..turn.job.clone()
        },
    });
    let blocks = match work.value.as_deref() {
        Some((job, working)) => worded(&job.run.n, working),
        None => Vec::new(),
    };
    (blocks, work.status)
}

#[component]
pub fn WorkingPanel(Props { turn }: &Props) -> Html {
    let (blocks, status) = use_calculation(turn);
    let extras = (entry(turn.job.test).extras)(&turn.job);
    html! {
        <div class="working">
            <p class="prose idea">{rich(entry(turn.job.test).idea)}</p>
            if !turn.did_finish() {
                <Note text="The calculation below is a second run, so it may get further than the answer above." />
            }
            <Results {status} doing="Preparing the calculation">
                {draw_all(extras.before)}
                {draw_all(blocks)}
                {draw_all(extras.after)}
            </Results>
        </div>
    }
}

/// Atkin–Morain's working is drawn from the run itself, as that goes on.
pub fn proof_panel(record: &ecpp::Record) -> Html {
    let working = Working::Ecpp(Box::new(record.clone()));
    html! {
        <div class="working">
            <p class="prose idea">{rich(entry(Test::Ecpp).idea)}</p>
            <div class="stack">{draw_all(worded(&record.chain.n, &working))}</div>
        </div>
    }
}

fn draw_all(blocks: Vec<Block>) -> Html {
    blocks.into_iter().map(draw).collect()
}

fn draw(block: Block) -> Html {
    match block {
        Block::Sentence(text) => html!(<Prose {text} />),
        Block::Aside(text) => html!(<Note {text} />),
        Block::Table(table) => html!(<DataTable {table} name="Calculation" />),
        Block::Link { label, to } => html!(<div><Anchor {to} {label} /></div>),
        Block::Sieve(window) => html!(<Sieve {window} />),
        Block::Certificate(certificate) => html!(<CertificateTree {certificate} />),
        Block::CurveProof(record) => html!(<ProofView {record} />),
        Block::Survivors { n } => html!(<Survivors {n} />),
    }
}
