//! Statements, invoices, disputes, indexation, and the export of a customer's data.
//!
//! May use: `payments`, `ordering`, `usage`, `auth`, `lines`, `messaging`, `store`, `db`.

mod disputes;
mod export;
mod indexation;
mod invoices;
mod statements;

pub use disputes::{Deadlines, dispute, dispute_deadlines, disputes, refunded, row};
pub use export::export;
pub use indexation::{enter_index, index_values, raise_fees};
pub use invoices::{StoredInvoice, invoices, mark_paid};
pub use statements::statement;
