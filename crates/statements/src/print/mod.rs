//! A small typesetter for A4 documents of headings, paragraphs and tables.
//!
//! A [`Sheet`] is laid out whole before it is painted, since each page says how many there are.

mod font;
mod paint;
mod sheet;
mod style;
mod table;

pub use sheet::{Cell, Sheet};
pub use style::Style;
pub use table::{Column, Table};
