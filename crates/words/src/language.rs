//! The two languages, and how one is chosen.

use std::fmt;
use std::str::FromStr;

use charging::catalogue::Name;
use serde::{Deserialize, Serialize};

/// German as written in Austria, or British English.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", try_from = "String")]
pub enum Language {
    #[default]
    De,
    En,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a language on offer; write de or en")]
pub struct UnknownLanguage(String);

impl Language {
    pub const ALL: [Self; 2] = [Self::De, Self::En];

    /// `de` or `en`, as it is stored.
    pub fn code(self) -> &'static str {
        self.either("de", "en")
    }

    /// The BCP 47 tag for pages and documents.
    pub fn tag(self) -> &'static str {
        self.either("de-AT", "en")
    }

    /// What the language calls itself.
    pub fn own_name(self) -> &'static str {
        self.either("Deutsch", "English")
    }

    /// The language that an `Accept-Language` header likes best; German if it names neither.
    pub fn negotiate(accept_language: &str) -> Self {
        let wishes = accept_language.split(',').filter_map(|wish| {
            let (tag, weight) = wish.split_once(';').unwrap_or((wish, "q=1"));
            let weight: f32 = weight.split_once('=')?.1.trim().parse().ok()?;
            (weight > 0.0).then_some((tag.parse::<Self>().ok()?, weight))
        });
        let best = wishes.reduce(|best, wish| if wish.1 > best.1 { wish } else { best });
        best.map(|(language, _)| language).unwrap_or_default()
    }

    pub fn name(self, name: &Name) -> &str {
        self.either(&name.de, &name.en)
    }

    pub(crate) fn either<T>(self, de: T, en: T) -> T {
        match self {
            Self::De => de,
            Self::En => en,
        }
    }
}

impl FromStr for Language {
    type Err = UnknownLanguage;

    fn from_str(text: &str) -> Result<Self, UnknownLanguage> {
        let primary = text.trim().split(['-', '_']).next().unwrap_or_default();
        let among = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(primary));
        if among(&["de", "deu", "ger", "deutsch", "german"]) {
            Ok(Self::De)
        } else if among(&["en", "eng", "englisch", "english"]) {
            Ok(Self::En)
        } else {
            Err(UnknownLanguage(text.into()))
        }
    }
}

impl TryFrom<String> for Language {
    type Error = UnknownLanguage;

    fn try_from(text: String) -> Result<Self, UnknownLanguage> {
        text.parse()
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}
