//! What Takt sends: SMS, mail, and orders for the network.
//!
//! No call here ends by itself if the other side hangs: the caller sets the time limit.

mod http;
mod kannel;
mod segments;
mod smtp;
mod webhook;

pub use http::Endpoint;
pub use kannel::{Kannel, Sms};
pub use smtp::{Mail, Security, Sender, Smtp};
pub use webhook::{Answer, Receiver, SigningSecrets, Webhook};

/// Why something was not handed over. The words are stored and logged, so they quote neither the
/// request nor the answer, which may hold a password, a code or a number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Undelivered {
    /// Worth another try, if only after the operator has mended a setting.
    #[error("{0}")]
    Passing(String),
    #[error("{0}")]
    Final(String),
}
