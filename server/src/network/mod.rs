//! The mobile network's door: the protocols in which it reports usage.
//!
//! May use: `config`, `workers`.

pub mod radius;
