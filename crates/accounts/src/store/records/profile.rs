//! `holders.profile`

use charging::{LineNumber, Timestamp};
use words::Language;

use crate::db::json::{records, required_since};
use crate::store::{Channels, Profile, SimChange};

records! {
    struct ProfileRecord for Profile {
        "name" => name: Option<String>,
        "email" => email: Option<String>,
        "language" => language: Option<Language>,
        "channels" => channels: Channels,
        "full_numbers_from" => full_numbers_from: Option<Timestamp>,
        "notices_read" => notices_read: i64,
        "manages_company" => manages_company: bool,
        "changes_by_sim" => changes_by_sim: Vec<(Timestamp, SimChange)> =
            required_since(2, Vec::new()),
    }

    struct ChannelsRecord for Channels {
        "sms" => sms: bool,
        "mail" => mail: bool,
    }

    enum SimChangeRecord for SimChange {
        "password" => Password,
        "email" => Email { "before" => before: Option<String> },
        "link" => Link { "holder" => holder: LineNumber },
    }
}
