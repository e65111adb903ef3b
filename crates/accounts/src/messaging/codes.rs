//! What a message with a one-time code says about it.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use strum::IntoStaticStr;

pub(crate) const DIGITS: usize = 6;
pub(crate) const LIFETIME: TimeDelta = TimeDelta::minutes(10);

/// A code is good for the one thing that its message names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Purpose {
    SignIn,
    /// Asked again, before something that a thief would want.
    Proof,
    /// To let another sign-in reach this line.
    AddLine,
    NewEmail,
}
