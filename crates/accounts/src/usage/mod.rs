//! Usage records, authorisations, data connections and held records.
//!
//! May use: `auth`, `lines`, `messaging`, `store`, `db`.

mod anonymised;
mod authorisations;
mod connections;
mod estimates;
mod held;
mod rating;
mod records;

pub use authorisations::{
    AuthorisationId, Decision, authorise, authorise_from_now, commit, extend, release,
};
pub use connections::{account, account_delayed};
pub use estimates::estimate;
pub use held::{HeldRecord, Resolution, held_record, held_records, quote_held, resolve_held};
pub use rating::{NewUsage, UsageOutcome, rate_usage, try_usage};

pub(crate) use anonymised::anonymous_before;
pub(crate) use authorisations::sweep_authorisations;
pub(crate) use connections::ConnectionsWithId;
pub(crate) use connections::sweep_connections;
