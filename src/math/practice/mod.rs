//! What the exercises need: likely slips, faulty programs, and problems sized for hand calculation.

pub(crate) mod bugs;
pub(crate) mod slips;
pub(crate) mod worksheet;
