//! RADIUS accounting (RFC 2866, with RFC 2869's counters and 3GPP TS 29.061's visited network).

mod packet;
mod report;

pub use charging::Accounting as Report;
pub use packet::{LONGEST_PACKET, Request};

pub use crate::Secret;

/// Why a packet gets no answer. RADIUS has no way to say so to the sender.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the packet is cut short, or its lengths do not add up")]
    Malformed,
    #[error("the packet has code {0}, and is no Accounting-Request")]
    NotAccounting(u8),
    #[error("the packet was not signed with this secret")]
    WrongSecret,
    #[error("{0} is missing")]
    Missing(&'static str),
    #[error("{0} cannot be read")]
    Unreadable(&'static str),
}
