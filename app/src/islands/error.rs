use leptos::server_fn::error::{FromServerFnError, ServerFnErrorErr};
use serde::{Deserialize, Serialize};

use super::encoding::JsonText;

/// Why a server function gave no data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CallError {
    /// The sign-in has ended, or another tab has switched lines. Only a new page helps.
    StalePage,
    /// The arguments cannot be read, or are too large.
    BadArguments,
    /// The server cannot be reached, has failed, or is asked too often. A later call may work.
    Unavailable,
}

impl FromServerFnError for CallError {
    type Encoder = JsonText;

    fn from_server_fn_error(error: ServerFnErrorErr) -> Self {
        match error {
            ServerFnErrorErr::Args(_) | ServerFnErrorErr::MissingArg(_) => Self::BadArguments,
            _ => Self::Unavailable,
        }
    }
}
