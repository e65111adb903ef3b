//! A value with its past, for records that arrive late.

use serde::{Deserialize, Serialize};

use crate::Timestamp;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Timeline<T> {
    pub first: T,
    /// In time order.
    #[serde(default = "Vec::new", skip_serializing_if = "Vec::is_empty")]
    pub changes: Vec<(Timestamp, T)>,
}

impl<T: PartialEq> Timeline<T> {
    pub fn new(first: T) -> Self {
        Self { first, changes: Vec::new() }
    }

    pub fn at(&self, at: Timestamp) -> &T {
        self.changes.iter().rev().find(|(from, _)| *from <= at).map_or(&self.first, |(_, v)| v)
    }

    pub fn latest(&self) -> &T {
        self.at(Timestamp::MAX_UTC)
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        std::iter::once(&self.first).chain(self.changes.iter().map(|(_, value)| value))
    }

    /// Makes `value` hold from `from` on.
    pub fn set(&mut self, from: Timestamp, value: T) {
        self.changes.retain(|(at, _)| *at < from);
        if *self.latest() != value {
            self.changes.push((from, value));
        }
    }
}
