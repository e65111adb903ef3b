//! Logs, and the tracing and measuring of requests. `workers` serves the metrics.
//!
//! May use: nothing else in this crate.

pub mod logs;
mod request_id;
mod requests;

pub use self::request_id::{RequestId, trace};
pub use self::requests::observe;
