//! Released names that have a new one.

#[deprecated = "renamed to `Timestamp`"]
pub type Instant = crate::Timestamp;

#[deprecated = "renamed to `Transition`"]
pub type Turn<'a> = crate::Transition<'a>;
