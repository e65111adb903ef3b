//! The limit on forms and server functions, which they count against together.
//!
//! It is kept in memory, since a price that is asked for as it is typed must not write to the
//! database. The limits on guessing, which must hold across instances, are in `accounts`.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use charging::{LineNumber, Timestamp};

use super::{Result, WebError};

/// Far more than a person sends, since many phones can share one address.
const MOST_A_MINUTE: u32 = 600;
/// Senders beyond these go uncounted until the next minute. Refusing them would let a flood of
/// addresses lock everyone out.
const MOST_SENDERS: usize = 100_000;

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) enum Sender {
    /// The line that signed in.
    Customer(LineNumber),
    Staff(String),
    /// An address.
    Visitor(String),
}

#[derive(Debug, Default)]
pub(super) struct RateLimit(Mutex<Minute>);

#[derive(Debug, Default)]
struct Minute {
    since_epoch: i64,
    counts: HashMap<Sender, u32>,
}

impl RateLimit {
    pub fn count(&self, sender: Sender, now: Timestamp) -> Result<()> {
        let mut minute = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let since_epoch = now.timestamp().div_euclid(60);
        if minute.since_epoch != since_epoch {
            *minute = Minute { since_epoch, counts: HashMap::new() };
        }
        if minute.counts.len() >= MOST_SENDERS && !minute.counts.contains_key(&sender) {
            return Ok(());
        }
        let count = minute.counts.entry(sender).or_default();
        if *count >= MOST_A_MINUTE {
            return Err(WebError::TooOften { retry_seconds: 60 - now.timestamp().rem_euclid(60) });
        }
        *count += 1;
        Ok(())
    }
}
