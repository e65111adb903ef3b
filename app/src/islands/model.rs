//! What the islands show. Every text is finished: translated, and with its figures written out.
//!
//! A struct travels as a JSON array, which keeps the names of its fields out of each page, and the
//! code that matches them out of the WebAssembly.

use serde::{Deserialize, Serialize};
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use crate::ui::Tone;

/// The part of the overview that follows usage as it arrives.
#[derive(Clone, Debug, PartialEq, Deserialize_tuple)]
#[cfg_attr(feature = "ssr", derive(Serialize_tuple))]
pub struct Figures {
    /// What has stopped the line. Nothing else goes before the hero.
    pub stopped: Option<Banner>,
    pub hero: Hero,
    pub warning: Option<Banner>,
    /// What else needs attention. It is apart from `cards`, so that they keep their elements, and
    /// what the reader has opened in them, when it comes or goes.
    pub concerns: Option<Card>,
    pub cards: Vec<Card>,
}

/// The answer to a question about a price or a country.
#[derive(Clone, Debug, Default, PartialEq, Deserialize_tuple)]
#[cfg_attr(feature = "ssr", derive(Serialize_tuple))]
pub struct Answer {
    /// Stands where an answer will be. Screen readers announce it, the hero and the stops.
    pub prompt: Option<Note>,
    pub hero: Option<Hero>,
    /// Why use would stop.
    pub stops: Vec<Banner>,
    pub warning: Option<Banner>,
    pub cards: Vec<Card>,
    pub more: Option<Link>,
}

impl Answer {
    pub fn prompt(symbol: Symbol, text: String) -> Self {
        Self { prompt: Some(Note { symbol: Some(symbol), text }), ..Self::default() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Hero {
    pub label: String,
    pub figure: String,
    pub button: Option<Link>,
    pub note: Option<Note>,
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Banner {
    pub tone: Tone,
    pub title: String,
    pub text: String,
    /// The way out.
    pub link: Option<Link>,
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Card {
    pub title: Option<String>,
    pub badge: Option<(Tone, String)>,
    pub body: Vec<Block>,
}

impl Card {
    /// Leaves out the blocks that are absent, and lists with nothing in them.
    pub fn new(title: String, body: impl IntoIterator<Item = Option<Block>>) -> Self {
        let body = body.into_iter().flatten().filter(|block| !block.is_empty()).collect();
        Self { title: Some(title), badge: None, body }
    }

    /// A list with no heading.
    pub fn of_rows(rows: Vec<Row>) -> Self {
        Self { title: None, badge: None, body: vec![Block::Rows(rows)] }
    }
}

/// What a [`Card`] is made of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Meters(Vec<Meter>),
    Facts(Vec<Fact>),
    Rows(Vec<Row>),
    Text(String),
    Hint(String),
    SmallPrint(String),
    Link(Link),
    Button(Link),
}

impl Block {
    fn is_empty(&self) -> bool {
        match self {
            Self::Meters(meters) => meters.is_empty(),
            Self::Facts(facts) => facts.is_empty(),
            Self::Rows(rows) => rows.is_empty(),
            _ => false,
        }
    }
}

/// As [`ui::Meter`](crate::ui::Meter) takes it.
#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Meter {
    pub label: String,
    pub figure: String,
    pub of: String,
    pub share: (u64, u64),
    pub forecast: Option<Forecast>,
    /// How long the rest lasts for video, music and so on.
    pub good_for: Option<Details>,
    /// How the allowance's size comes about.
    pub basis: Option<Details>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Forecast {
    Lasts(String),
    RunsOut(String),
}

/// Facts that open on request.
#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Details {
    pub summary: String,
    pub facts: Vec<Fact>,
    pub text: Option<String>,
}

/// A label and its value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fact(pub String, pub String);

/// An entry of a list, which leads somewhere.
#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Row {
    pub link: Link,
    pub detail: String,
    pub price: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Link {
    pub href: String,
    pub text: String,
    /// Shown where the link is a button or a row.
    pub symbol: Option<Symbol>,
}

impl Link {
    pub fn new(href: impl Into<String>, text: String) -> Self {
        Self { href: href.into(), text, symbol: None }
    }

    pub fn with(self, symbol: Symbol) -> Self {
        Self { symbol: Some(symbol), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Note {
    pub symbol: Option<Symbol>,
    pub text: String,
}

/// The icons that islands use. The others stay out of the WebAssembly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol {
    Check,
    Clock,
    Globe,
    Info,
    Layers,
    Phone,
    Plus,
}

/// Leptos writes an island's props in the browser too, and drops the result. Writing nothing there
/// keeps the models' serialisers out of the WebAssembly.
#[cfg(not(feature = "ssr"))]
mod unwritten {
    use serde::{Serialize, Serializer};

    impl Serialize for super::Figures {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_unit()
        }
    }

    impl Serialize for super::Answer {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_unit()
        }
    }
}
