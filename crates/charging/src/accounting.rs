//! What the network says of a data connection while it runs.

use chrono::TimeDelta;

use crate::{LineNumber, Place, Timestamp};

/// One report of a connection: its start, an update, or its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Accounting {
    pub line: LineNumber,
    /// The same for all reports of one connection. A later connection may have it again.
    pub connection: String,
    /// Where the report does not say, the connection stays where it was, and starts at home.
    pub place: Option<Place>,
    /// When the counters were read.
    pub at: Timestamp,
    /// How long the connection had lasted then, if the report says.
    pub seconds: Option<u32>,
    /// Totals since the connection began, from the customer's side.
    pub bytes_sent: u64,
    pub bytes_received: u64,
}

/// What tells one connection from another, beside the times of its reports.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AccountingSession {
    /// The gateway's own id for it, which a standby gateway keeps.
    pub id: String,
    pub status: Option<AccountingStatus>,
    /// How much older than it says the report may be. A resend that late is no new connection.
    pub unstated_delay: TimeDelta,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AccountingStatus {
    Start,
    Update,
    Stop,
}
