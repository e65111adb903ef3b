//! The tariff rules as pure functions: no I/O, no clock.
//!
//! A [`Line`] is one SIM's whole state. [`Line::at`] brings it up to a moment and gives a
//! [`Transition`], which takes [`Command`]s and usage [`Record`]s and ends in the [`Effects`] that the
//! caller must store. A quote is the same transition on a clone.
//!
//! ```
//! use charging::{Catalogue, Command, Line, Opening};
//!
//! let catalogue = Catalogue::built_in()?;
//! let now = "2026-12-01T10:00:00+01:00".parse()?;
//! let (mut line, _) = Line::open(&catalogue, &Opening::new("prepaid-base"), now)?;
//!
//! let mut transition = line.at(&catalogue, now)?;
//! transition.apply(&Command::TopUp { amount: "40".parse()? })?;
//! transition.apply(&Command::Book { product: "klax-unlimited".into() })?;
//! assert_eq!(transition.finish().entries.len(), 2);
//! assert_eq!(line.credit().balance().to_string(), "10.1000");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod accounting;
pub mod advice;
mod allowance;
pub mod breakdown;
pub mod calendar;
pub mod catalogue;
mod command;
mod country;
mod credit;
mod deprecated;
mod id;
mod invoice;
mod ledger;
mod line;
mod money;
mod notice;
mod number;
mod provenance;
mod rating;
mod reason;
mod record;
pub mod service;
pub mod statement;
mod timeline;
pub mod units;

pub use accounting::{Accounting, AccountingSession, AccountingStatus};
pub use allowance::{Allowance, AllowanceKind, Amount, Grant, Origin};
pub use calendar::{Month, Period, Timestamp};
pub use catalogue::Catalogue;
pub use command::{Command, Effects, Receipt, Refusal};
pub use country::{Country, CountryError, Zone};
pub use credit::Credit;
#[allow(deprecated)]
pub use deprecated::{Instant, Turn};
pub use id::Id;
pub use invoice::{FeeChange, Invoice, InvoiceItem, IssuedInvoice, Party};
pub use ledger::{Account, Entry, EntryKind};
pub use line::{
    AddOnStatus, Alerts, Authorised, Concern, DataAbroad, Deactivation, Denial, FairUseState,
    FairUseStatus, IndexValues, Line, Meter, MissingProduct, Opening, OpeningError, OptionStatus,
    PackageState, PackageStatus, Renewal, Request, SpendingStatus, Status, Tally, Transition,
    Travel,
};
pub use line::{CLOCK_SKEW, Estimate, Outlook, Stop, state};
pub use line::{Cover, Due, Forecast, Summary, TopUpPlan, TopUpRule, TopUpState, Trigger};
pub use money::{Money, MoneyError, VatBasis};
pub use notice::{AccountEvent, Notice};
pub use number::{LineNumber, Number, NumberError};
pub use provenance::{Field, Provenance, SwitchCall};
pub use rating::{Surcharge, data_surcharge, talk_surcharge};
pub use reason::{Clause, Destination, Draw, Hold, Listing, Part, Per, Rated, Reason, Uncovered};
pub use record::{Direction, Kind, LONGEST_CALL_SECONDS, Place, Record, RecordError};
pub use service::{ForwardWhen, Service, ServiceOrder};

/// Gives a type that has `FromStr` and `Display` the same text form in serde.
macro_rules! serde_as_text {
    ($type:ty, $expecting:literal) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                struct Text;
                impl serde::de::Visitor<'_> for Text {
                    type Value = $type;

                    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        f.write_str($expecting)
                    }

                    fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<$type, E> {
                        text.parse().map_err(E::custom)
                    }
                }
                input.deserialize_str(Text)
            }
        }
    };
}
pub(crate) use serde_as_text;

/// For `skip_serializing_if`: the serde forms leave out what has its default value.
fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
