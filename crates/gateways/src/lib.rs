//! The outside world: file formats and protocols.
