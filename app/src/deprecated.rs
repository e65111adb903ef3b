//! Released names that have a new one.

#[deprecated = "renamed to `CurrentLine`"]
pub type Identity = crate::CurrentLine;
