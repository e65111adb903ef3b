//! The outside world: file formats and protocols.

pub mod delivery;
pub mod files;
pub mod radius;
pub mod sepa;
pub mod stripe;
