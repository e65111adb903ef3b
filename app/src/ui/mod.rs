//! The components that pages are built from. Their styles are in `style/`.
//!
//! May use: `frame`, `paths`, `text`.

mod confirmation;
mod content;
mod figures;
mod form;
mod icon;
mod nav;
mod page;
mod pager;
mod proof;
mod surfaces;

pub use confirmation::{Confirmation, FreeWay, Funds, Offer};
pub use content::Content;
pub use figures::{Hero, Meter};
pub use form::{
    Actions, Button, Choices, Field, Form, Hidden, Input, LongField, Look, QueryForm, Tick,
};
pub use icon::Icon;
pub use nav::Section;
pub use page::Page;
pub use pager::Pager;
pub use proof::{CodeField, CodeSent, ProofForm, ProofWays, SendCode, Username};
pub use surfaces::{Badge, Banner, Card, Disclosure, Fact, Facts, Row, Rows};

pub use crate::frame::Tone;
