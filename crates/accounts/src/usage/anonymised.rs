//! What is left of a record once the time for disputes is over.

use charging::{Record, Timestamp, calendar};

use crate::store::Accounts;

/// Without the other party, and without what the charge does not need.
fn anonymised(record: &Record) -> Record {
    Record {
        peer: None,
        price: None,
        end: None,
        bytes_sent: None,
        bytes_received: None,
        ..record.clone()
    }
}

pub(crate) fn anonymous_before(accounts: &Accounts) -> Timestamp {
    calendar::months_earlier(accounts.now(), accounts.catalogue().rules.records.dispute_months)
}

/// Whether a record that comes again is the stored one, which may have been anonymised since.
pub(crate) fn is_same_record(accounts: &Accounts, stored: &Record, again: &Record) -> bool {
    stored == again || (stored.start < anonymous_before(accounts) && *stored == anonymised(again))
}
