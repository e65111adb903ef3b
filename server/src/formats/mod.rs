//! Conversions between what `accounts` holds and the forms in which it comes and goes. They are
//! here because neither `accounts` nor `gateways` knows the other.
//!
//! May use: nothing else in this crate.

mod line_report;
pub mod messages;
mod new_line;
pub mod payouts;

pub use self::line_report::{LineReport, Units};
pub use self::new_line::new_line;
