//! The records of single values and of collections.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::num::NonZeroU64;

use charging::units::Increment;
use charging::{Country, Id, LineNumber, Money, Month, Number, Place, Service, Timestamp, Zone};
use chrono::NaiveDate;
use rust_decimal::Decimal;

#[cfg(test)]
use super::snapshot::sample;
use super::{HasRecord, MissingField};

/// One number or text, which is its own record. The JSON beside each type pins its form.
macro_rules! scalars {
    ($($type:ty: $sample:literal,)*) => {
        $(impl HasRecord for $type {
            type Record = Self;

            fn to_record(&self) -> Self {
                Clone::clone(self)
            }

            fn from_record(record: Self, _: u32) -> Result<Self, MissingField> {
                Ok(record)
            }

            #[cfg(test)]
            fn samples() -> Vec<Self> {
                vec![serde_json::from_value(serde_json::json!($sample)).expect("a sample")]
            }
        })*

        #[test]
        fn a_single_value_is_written_as_it_is_read() {
            $(assert_eq!(serde_json::json!(sample::<$type>()), serde_json::json!($sample));)*
        }
    };
}

scalars! {
    bool: true,
    u8: 8,
    u16: 16,
    u32: 32,
    u64: 64,
    usize: 2,
    i32: 2026,
    i64: 63,
    NonZeroU64: 1024,
    String: "text",
    Id: "an-id",
    Decimal: "123.4",
    Money: "1.2345",
    Timestamp: "2026-12-01T09:00:00Z",
    NaiveDate: "2026-12-01",
    Month: "2026-12",
    Country: "IT",
    Place: "IT",
    Zone: 2,
    Increment: "60/30",
    Service: "sim-swap",
    Number: "+4915123456789",
    LineNumber: "+436761234567",
}

macro_rules! lists {
    ($($list:ident $(: $bound:ident)?),*) => {$(
        impl<T: HasRecord $(+ $bound)?> HasRecord for $list<T> {
            type Record = Vec<T::Record>;

            fn to_record(&self) -> Self::Record {
                self.iter().map(T::to_record).collect()
            }

            fn from_record(record: Self::Record, format: u32) -> Result<Self, MissingField> {
                record.into_iter().map(|item| T::from_record(item, format)).collect()
            }

            #[cfg(test)]
            fn samples() -> Vec<Self> {
                vec![[sample()].into()]
            }
        }
    )*};
}

lists!(Vec, VecDeque, BTreeSet: Ord);

impl<T: HasRecord> HasRecord for Option<T> {
    type Record = Option<T::Record>;

    fn to_record(&self) -> Self::Record {
        self.as_ref().map(T::to_record)
    }

    fn from_record(record: Self::Record, format: u32) -> Result<Self, MissingField> {
        record.map(|inner| T::from_record(inner, format)).transpose()
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        vec![Some(sample())]
    }
}

impl<A: HasRecord, B: HasRecord> HasRecord for (A, B) {
    type Record = (A::Record, B::Record);

    fn to_record(&self) -> Self::Record {
        (self.0.to_record(), self.1.to_record())
    }

    fn from_record((a, b): Self::Record, format: u32) -> Result<Self, MissingField> {
        Ok((A::from_record(a, format)?, B::from_record(b, format)?))
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        vec![(sample(), sample())]
    }
}

impl<K: HasRecord<Record: Ord> + Ord, V: HasRecord> HasRecord for BTreeMap<K, V> {
    type Record = BTreeMap<K::Record, V::Record>;

    fn to_record(&self) -> Self::Record {
        self.iter().map(|(key, value)| (key.to_record(), value.to_record())).collect()
    }

    fn from_record(record: Self::Record, format: u32) -> Result<Self, MissingField> {
        record.into_iter().map(|entry| <(K, V)>::from_record(entry, format)).collect()
    }

    #[cfg(test)]
    fn samples() -> Vec<Self> {
        vec![[sample()].into()]
    }
}
