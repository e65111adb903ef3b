//! Who holds a line, and their choices.

use charging::{LineNumber, Timestamp};
use serde::{Deserialize, Serialize};
use words::Language;

/// Stored as JSON, so a new field needs a default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Profile {
    pub name: Option<String>,
    /// Confirmed by a code, or vouched for by the operator's import.
    pub email: Option<String>,
    /// The customer's choice, if they have made one.
    pub language: Option<Language>,
    pub channels: Channels,
    /// From here on, statements show numbers in full.
    pub full_numbers_from: Option<Timestamp>,
    /// The number of the latest notice that the customer has seen.
    pub notices_read: i64,
    /// Sees and manages all lines of the line's company, and its invoices.
    pub manages_company: bool,
    /// Recent changes for which holding the SIM was proof enough.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub changes_by_sim: Vec<(Timestamp, SimChange)>,
}

/// Where notices go, besides the portal. Compulsory ones go everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Channels {
    pub sms: bool,
    pub mail: bool,
}

impl Default for Channels {
    fn default() -> Self {
        Self { sms: true, mail: false }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SimChange {
    Password,
    Email { before: Option<String> },
    Link { holder: LineNumber },
}
