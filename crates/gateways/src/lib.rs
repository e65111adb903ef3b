//! The outside world: file formats and protocols.

pub mod delivery;
pub mod files;
mod http_client;
pub mod radius;
mod secret;
pub mod sepa;
pub mod stripe;

use http_client::http_client;
pub use secret::Secret;
