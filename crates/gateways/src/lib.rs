//! The outside world: file formats and protocols.

pub mod files;
