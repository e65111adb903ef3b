//! The name of one row of a statement.

use std::fmt;
use std::str::FromStr;

use charging::statement::{Item, Row};
use serde::{Deserialize, Serialize};

use crate::{Error, Result};

/// Names a row among its line's, as `u12` or `e3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RowId {
    Usage(i64),
    Entry(i64),
}

impl From<&Row> for RowId {
    fn from(row: &Row) -> Self {
        match row.item {
            Item::Usage { number, .. } => Self::Usage(number),
            Item::Entry { number, .. } => Self::Entry(number),
        }
    }
}

impl fmt::Display for RowId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Usage(number) => write!(f, "u{number}"),
            Self::Entry(number) => write!(f, "e{number}"),
        }
    }
}

impl FromStr for RowId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = |prefix| text.strip_prefix(prefix)?.parse().ok();
        number('u').map(Self::Usage).or(number('e').map(Self::Entry)).ok_or(Error::NotFound("row"))
    }
}
