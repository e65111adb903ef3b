//! The components that pages are built from. Their styles are in `style/`.
//!
//! Those that need neither the request nor a translation also run in the browser, for the islands.
//!
//! May use: `frame`, `paths`, `text`, `tone`.

mod button;
mod content;
mod figures;
mod icon;
mod surfaces;

pub use button::{Actions, Button, Look};
pub use content::Content;
pub use figures::{Hero, Meter};
pub use icon::Icon;
pub use surfaces::{Badge, Banner, Card, Disclosure, Fact, Facts, Row, Rows};
pub(crate) use surfaces::{link_row, row_content};

pub use crate::tone::Tone;

#[cfg(feature = "ssr")]
mod confirmation;
#[cfg(feature = "ssr")]
mod form;
#[cfg(feature = "ssr")]
mod nav;
#[cfg(feature = "ssr")]
mod page;
#[cfg(feature = "ssr")]
mod pager;
#[cfg(feature = "ssr")]
mod proof;

#[cfg(feature = "ssr")]
pub use self::{
    confirmation::{Confirmation, FreeWay, Funds, Offer},
    form::{Choices, Field, Form, Hidden, Input, LongField, QueryForm, Tick},
    nav::Section,
    page::Page,
    pager::Pager,
    proof::{CodeField, CodeSent, ProofForm, ProofWays, SendCode, Username},
};
