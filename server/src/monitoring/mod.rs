//! Logs, and the measuring of requests. `workers` serves the metrics.
//!
//! May use: nothing else in this crate.

pub mod logs;
mod requests;

pub use self::requests::observe;
