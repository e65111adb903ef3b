//! A line as of now, its holder and company, and the unit of work that locks and saves it.
//!
//! May use: `messaging`, `store`, `db`.

mod batches;
mod cases;
mod companies;
mod invoicing;
mod opening;
mod operations;
mod periods;
mod profile;
mod repayments;
mod unit_of_work;
mod view;
mod writes;

pub use companies::{company, company_lines};
pub use opening::{NewLine, Opened, open_lines};
pub use operations::{Done, IdempotencyKey, has_done};
pub use periods::{PackagePeriod, package_periods};
pub use profile::{
    declare_full_numbers, mark_notices_read, set_alerts, set_language, set_manages_company,
};
pub use view::{LineView, count_lines, example_line, fast_forward, line};

pub(crate) use batches::{FirstError, change_each};
pub(crate) use companies::found_company;
pub(crate) use operations::Operation;
pub(crate) use profile::{ProfileChange, change_profile};
pub(crate) use repayments::Owed;
pub(crate) use unit_of_work::UnitOfWork;
pub(crate) use view::{lines_after, summary_digest, view_of};
