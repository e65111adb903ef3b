use serde::{Deserialize, Deserializer};

use super::Secret;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Radius {
    /// `--radius` goes before it.
    pub listen: Option<String>,
    #[serde(deserialize_with = "secret")]
    pub secret: Option<Secret>,
}

fn secret<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Secret>, D::Error> {
    Ok(Secret::new(&String::deserialize(input)?))
}
