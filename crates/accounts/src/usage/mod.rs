//! Usage records, authorisations, data connections and held records.
//!
//! May use: `auth`, `lines`, `messaging`, `store`, `db`.

mod anonymised;
mod authorisations;
mod charge_once;
mod connections;
mod estimates;
mod held;
mod progress;
mod rating;
mod records;
mod reports;
mod sessions;
mod uses;

pub use authorisations::{
    AuthorisationId, Decision, authorise, authorise_from_now, commit, extend, release,
};
pub use connections::{account, account_delayed, account_session};
pub use estimates::estimate;
pub use held::{HeldRecord, Resolution, held_record, held_records, quote_held, resolve_held};
pub use rating::{
    Incoming, NewUsage, UsageOutcome, rate_incoming, rate_usage, try_incoming, try_usage,
};

pub(crate) use anonymised::anonymous_before;
pub(crate) use authorisations::sweep_authorisations;
pub(crate) use connections::sweep_connections;
pub(crate) use progress::ConnectionsWithId;
