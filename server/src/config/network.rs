//! `[network]`: the system that carries out bars, forwarding, voicemail and SIM orders.

use gateways::delivery::{Endpoint, SigningSecrets};
use serde::Deserialize;

use super::parsed;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Network {
    #[serde(deserialize_with = "parsed")]
    pub url: Endpoint,
    #[serde(deserialize_with = "parsed")]
    pub secret: SigningSecrets,
}
