//! Everything Takt says, in Austrian German and in English.
//!
//! Texts are [Fluent](https://projectfluent.org) messages in `locales/{de,en}/*.ftl`, fetched with
//! [`t!`]. Amounts, quantities and dates get their form from methods of [`Language`].
//!
//! ```
//! use words::{Language, t};
//!
//! let language = Language::negotiate("de-AT,de;q=0.9,en;q=0.8");
//! assert_eq!(language.money("1234.56".parse()?), "€\u{a0}1.234,56");
//! assert_eq!(t!(language, "unit-days", count = 1), "1 Tag");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(debug_assertions)]
mod checkout;
mod countries;
mod dates;
mod figures;
mod language;
mod messages;
mod names;
mod notices;
mod reasons;
mod refusals;
mod rows;

#[cfg(debug_assertions)]
#[doc(hidden)]
pub use checkout::read_locales;
pub use countries::NamedPlace;
pub use dates::OnDate;
pub use figures::in_fours;
pub use language::{Language, UnknownLanguage};
pub use messages::{Argument, Text};
pub use notices::Message;
pub use reasons::{Explanation, explain};
