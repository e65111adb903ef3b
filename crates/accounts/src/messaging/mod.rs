//! Notices, and the outbox that carries them to SMS, mail and the network.
//!
//! May use: `store`, `db`.

mod codes;
mod network_orders;
mod notices;
mod outbox;
mod records;

pub use codes::Purpose;
pub use notices::{StoredNotice, case_of_outgoing, cases_of_notices, notices};
pub use outbox::{
    Channel, Content, Failure, Message, Outgoing, OutgoingStatus, claim_outgoing, demo_inbox,
    failed_outgoing, reconsider_outgoing, report_delivery,
};

pub(crate) use codes::{DIGITS, LIFETIME};
pub(crate) use network_orders::send_bar_again;
pub(crate) use outbox::{
    INSERT, Stored, StoredContent, ToSend, send, send_notices, sweep_outbox, withdraw_order,
};
