//! `[mail]`: an SMTP server.

use anyhow::{Result, bail};
use gateways::delivery::{Security, Sender};
use serde::{Deserialize, Deserializer};

use super::{Secret, parsed};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mail {
    pub host: String,
    /// By default the usual one for `tls`.
    #[serde(default, deserialize_with = "port")]
    pub port: Option<u16>,
    #[serde(default)]
    pub tls: Security,
    username: Option<String>,
    password: Option<Secret>,
    #[serde(deserialize_with = "parsed")]
    pub from: Sender,
}

impl Mail {
    /// The username and the password, if the server wants any.
    pub fn account(&self) -> Result<Option<(&str, &str)>> {
        match (&self.username, &self.password) {
            (None, None) => Ok(None),
            (Some(_), None) => bail!("mail.username is set, but mail.password is not"),
            (None, Some(_)) => bail!("mail.password is set, but mail.username is not"),
            _ if self.tls == Security::None => {
                bail!("with mail.tls = \"none\", mail.password would travel in clear")
            }
            (Some(username), Some(password)) => Ok(Some((username, password.expose()))),
        }
    }
}

fn port<'de, D: Deserializer<'de>>(input: D) -> Result<Option<u16>, D::Error> {
    parsed(input).map(Some)
}
