//! A record's field, and when it may be absent.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::HasRecord;

/// Tells an absent field from a null, which serde's `Option` does not.
pub(crate) struct Field<T: HasRecord>(Option<T::Record>);

/// When a field may be absent, and what that means.
pub(crate) enum Absence<T> {
    Before { format: u32, means: T },
    Whenever { means: T, equal: fn(&T, &T) -> bool },
}

/// The field is always written from `format` on. An older record without it has the value `before`.
pub(crate) fn required_since<T>(format: u32, before: T) -> Absence<T> {
    Absence::Before { format, means: before }
}

/// The field is left out when it has this value. Only for usage rows, where size counts: the loss
/// of such a field cannot be noticed.
pub(crate) fn omitted_if<T: PartialEq>(value: T) -> Absence<T> {
    Absence::Whenever { means: value, equal: T::eq }
}

impl<T: HasRecord> Field<T> {
    pub fn write(value: &T, absence: Option<Absence<T>>) -> Self {
        match absence {
            Some(Absence::Whenever { means, equal }) if equal(value, &means) => Self(None),
            _ => Self(Some(value.to_record())),
        }
    }

    pub fn read(
        self,
        name: &'static str,
        absence: Option<Absence<T>>,
        written_in: u32,
    ) -> Result<T, MissingField> {
        match (self.0, absence) {
            (Some(record), _) => T::from_record(record, written_in)
                .map_err(|MissingField(inner)| MissingField(format!("{name}.{inner}"))),
            (None, Some(Absence::Before { format, means })) if written_in < format => Ok(means),
            (None, Some(Absence::Whenever { means, .. })) => Ok(means),
            (None, _) => Err(MissingField(name.into())),
        }
    }

    pub fn absent() -> Self {
        Self(None)
    }

    pub fn is_absent(&self) -> bool {
        self.0.is_none()
    }
}

impl<T: HasRecord> Serialize for Field<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, T: HasRecord> Deserialize<'de> for Field<T> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        T::Record::deserialize(input).map(|record| Self(Some(record)))
    }
}

/// Its path, such as `credit.lots`.
#[derive(Debug)]
pub(crate) struct MissingField(String);

impl fmt::Display for MissingField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "missing field `{}`", self.0)
    }
}
