//! What time does: renewals, sweeping and retention; also the audit and the backup.
//!
//! May use: `staff`, `billing`, `payments`, `ordering`, `usage`, `auth`, `lines`, `messaging`, `store`, `db`.

mod audit;
mod backup;
mod erasure;
mod retention;
mod schedule;
mod sweep;
mod unreadable;

pub use audit::{Audit, Finding, audit, missing_products};
pub use backup::back_up;
pub use retention::{Retained, retain};
pub use schedule::run_due;
pub use sweep::sweep;
