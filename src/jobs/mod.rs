//! Long work as plain data: what to do, how far it has got, and what came of it.

mod bases;
pub(crate) mod cases;
mod context;
pub(crate) mod evidence;
pub(crate) mod explain;
pub(crate) mod forge;
pub(crate) mod generate;
pub(crate) mod impostor;
pub(crate) mod judge;
pub(crate) mod liars;
pub(crate) mod measure;
pub(crate) mod multiply;
pub(crate) mod profile;
pub(crate) mod prove;
pub(crate) mod rsa;
pub(crate) mod share;
pub(crate) mod timing;
pub(crate) mod trace;
pub(crate) mod truth;
pub(crate) mod wire;
#[cfg(feature = "worker")]
pub(crate) mod worker;
pub(crate) mod working;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub(crate) use bases::Bases;
#[cfg(test)]
pub(crate) use context::TickingHost;
pub(crate) use context::{Context, Host};

const NO_BUDGET: &str = "a job with no budget is never stopped";

pub(crate) trait Job: Serialize + DeserializeOwned {
    /// Identifies the job on the wire.
    const NAME: &'static str;
    /// A partial result, sent while the job runs.
    type Update: Serialize + DeserializeOwned;
    type Output: Serialize + DeserializeOwned;

    fn run(self, context: &mut Context<'_, Self::Update>) -> Self::Output;
}

/// Runs the job in `request`, posting its replies to `host`.
pub(crate) fn serve(request: &[u8], host: &dyn Host) {
    let (name, job) = wire::open_request(request);
    macro_rules! dispatch {
        ($($job:ty),* $(,)?) => {
            match name {
                $(<$job>::NAME => run::<$job>(job, host),)*
                _ => panic!("this worker does not know the job {name}"),
            }
        };
    }
    dispatch!(
        cases::ListCases,
        evidence::CheckCertificate,
        evidence::CountSurvivors,
        explain::Explain,
        forge::Forge,
        generate::Screen,
        impostor::TryImpostor,
        judge::Judge,
        liars::DrawBases,
        liars::MapBases,
        liars::SurveyRange,
        measure::Alternate,
        measure::Measure,
        multiply::TimeProducts,
        multiply::TimeRound,
        profile::ProfileNumber,
        prove::Prove,
        rsa::MakePrimes,
        rsa::UseKeys,
        share::RunShare,
        trace::RecordTrace,
        trace::RecordPow,
        truth::FindTruth,
        working::ShowWorking
    );
}

fn run<J: Job>(job: &[u8], host: &dyn Host) {
    let output = wire::decode::<J>(job).run(&mut Context::new(host));
    host.post(&wire::reply(wire::Tag::Done, &output));
}
