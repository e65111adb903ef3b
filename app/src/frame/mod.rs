//! What every page needs to know besides its own data: the request, the site and the form just sent.
//!
//! May use: `paths`, `tone`.

mod head;
mod rendered;

use std::sync::Arc;

use charging::Catalogue;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use words::Language;

pub(crate) use self::rendered::Part;
pub use self::rendered::Rendered;
use crate::paths::{self, Path};
use crate::tone::Tone;

/// One request, as the components see it.
#[derive(Clone, Debug)]
pub struct Frame {
    pub site: Arc<Site>,
    pub language: Language,
    /// The path and query that show this page again.
    pub address: String,
    pub csrf: String,
    pub area: Area,
    pub customer: Option<CurrentLine>,
    /// The outcome of the form that led here.
    pub message: Option<Message>,
    pub form: FormState,
}

/// The customers' pages and the staff's have each their own sign-in and navigation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Area {
    Portal,
    /// With the name of whoever is signed in.
    Desk(Option<String>),
}

impl Area {
    pub(crate) fn home(&self) -> Path {
        self.either(paths::OVERVIEW, paths::staff::QUEUE)
    }

    pub(crate) fn language(&self) -> Path {
        self.either(paths::LANGUAGE, paths::staff::LANGUAGE)
    }

    pub(crate) fn sign_out(&self) -> Path {
        self.either(paths::SIGN_OUT, paths::staff::SIGN_OUT)
    }

    fn either(&self, portal: Path, desk: Path) -> Path {
        if *self == Self::Portal { portal } else { desk }
    }
}

/// What is the same for all requests.
#[derive(Debug)]
pub struct Site {
    pub catalogue: Arc<Catalogue>,
    pub operator: Operator,
    pub assets: AssetUrls,
    pub rendered: Rendered,
    pub sends: Sends,
}

/// The ways in which codes and notices can leave the portal.
#[derive(Clone, Copy, Debug)]
pub struct Sends {
    pub sms: bool,
    pub mail: bool,
}

impl Sends {
    pub fn anything(self) -> bool {
        self.sms || self.mail
    }
}

#[derive(Clone, Debug)]
pub struct Operator {
    pub name: String,
    pub phone: Option<String>,
    pub email: Option<String>,
}

#[derive(Clone, Debug)]
pub struct AssetUrls {
    pub stylesheet: String,
    pub font: String,
    pub logo: String,
    /// A bitmap, which some phones want for their home screen.
    pub icon: String,
    pub manifest: String,
    /// Absent from a build without a WebAssembly toolchain.
    pub islands: Option<IslandUrls>,
}

#[derive(Clone, Debug)]
pub struct IslandUrls {
    pub boot: String,
    pub glue: String,
    pub wasm: String,
}

/// The line being looked at, as the masthead says it.
#[derive(Clone, Debug)]
pub struct CurrentLine {
    pub name: Option<String>,
    pub number: String,
    /// Whether it is the line that signed in.
    pub is_own: bool,
    pub menu: Menu,
}

/// What decides which sections a customer is offered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Menu {
    pub prepaid: bool,
    pub manager: bool,
    pub unread: u64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Message {
    pub tone: Tone,
    pub text: String,
}

/// The form just sent: what was typed, and what is wrong with it.
#[derive(Clone, Debug, Default)]
pub struct FormState {
    pub values: Vec<(String, String)>,
    /// Each with the field it belongs to, if any.
    pub errors: Vec<(Option<&'static str>, String)>,
}

impl FormState {
    pub fn value(&self, field: &str) -> Option<&str> {
        self.values.iter().find(|(name, _)| name == field).map(|(_, value)| value.as_str())
    }

    /// Makes the next page show `value` in a field, whatever was sent.
    pub fn set(&mut self, field: &str, value: &str) {
        self.values.retain(|(name, _)| name != field);
        self.values.push((field.to_owned(), value.to_owned()));
    }

    pub fn error(&self, field: &str) -> Option<&str> {
        self.errors.iter().find(|(name, _)| *name == Some(field)).map(|(_, error)| error.as_str())
    }
}

impl Frame {
    pub(crate) fn is_signed_in(&self) -> bool {
        self.customer.is_some() || matches!(self.area, Area::Desk(Some(_)))
    }

    /// Renders a whole document.
    pub fn page<V: IntoView>(self, page: impl FnOnce() -> V) -> String {
        let mut html = self.enter(|| head::with_meta_tags(|| page().to_html()));
        html.insert_str(0, "<!DOCTYPE html>");
        html
    }

    /// Renders part of a page.
    pub fn fragment<V: IntoView>(self, view: impl FnOnce() -> V) -> String {
        self.enter(|| view().to_html())
    }

    /// Runs code that writes texts in this request's language, such as an island's model.
    pub fn enter<T>(self, write: impl FnOnce() -> T) -> T {
        Owner::new().with(|| {
            provide_context(Arc::new(self));
            write()
        })
    }
}

/// The frame of the page being rendered.
pub(crate) fn frame() -> Arc<Frame> {
    expect_context()
}

/// The language of the page being rendered, for its forms of money, dates and volumes.
pub(crate) fn language() -> Language {
    frame().language
}

pub(crate) fn sends() -> Sends {
    frame().site.sends
}
