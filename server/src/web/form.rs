//! Reading a form or a query into its serde struct.
//!
//! What our own pages put into a form (an id, a button's value) has its real type in the struct, and
//! a request that does not fit is a bad request. What a person types stays a `String` there and is
//! checked as a [`Field`], so that each fault is shown beside its field and nothing typed is lost.

use std::collections::HashSet;
use std::str::FromStr;

use app::paths;
use serde::de::{self, DeserializeOwned, Visitor};
use serde::{Deserialize, Deserializer};

use super::{Problem, RequestContext, Result, WebError};

impl RequestContext {
    /// The form sent or, for a `GET`, the query. Fields that `F` lacks are ignored, and of a repeated
    /// field the first counts.
    pub fn read<F: DeserializeOwned>(&self) -> Result<F> {
        read(&self.form.values)
    }

    /// As [`read`](Self::read), for a struct of text with `#[serde(default)]`, which any form fits.
    pub fn read_text<F: DeserializeOwned + Default>(&self) -> F {
        self.read().unwrap_or_default()
    }

    /// The fields of `F` as they were sent, for a confirmation to send again.
    pub fn as_sent<F: DeserializeOwned>(&self) -> Vec<(&'static str, String)> {
        let sent = |name| self.form.value(name).unwrap_or_default().to_owned();
        names::<F>().iter().map(|&name| (name, sent(name))).collect()
    }

    /// The one-time key that makes sending a form twice the same as sending it once.
    pub fn form_key(&self) -> Option<&str> {
        self.form.value("key").filter(|key| !key.is_empty())
    }

    /// Where the form asks to go afterwards if that is on this site, or else the overview.
    pub fn next(&self) -> &str {
        let is_local = |next: &&str| {
            next.starts_with('/')
                && !next.starts_with("//")
                && next.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\')
        };
        self.form.value("next").filter(is_local).unwrap_or(paths::OVERVIEW.as_str())
    }

    /// The file chosen in a form sent to a route of `Routes::upload`. One that is too large is cut
    /// short, and still too large for a `Document`.
    pub fn file(&self, name: &str) -> Option<&[u8]> {
        self.file.as_ref().filter(|(field, _)| field == name).map(|(_, content)| &content[..])
    }
}

/// What was typed into a field, with the name under which its problem is shown. See [`field!`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Field<'a> {
    pub name: &'static str,
    pub text: &'a str,
}

/// `field!(form.number)` is that member of a form's struct as a [`Field`].
macro_rules! field {
    ($form:ident . $name:ident) => {
        $crate::web::Field { name: stringify!($name), text: &$form.$name }
    };
}
pub(super) use field;

/// `advice` is the id of the message that says how to mend the field.
impl<'a> Field<'a> {
    pub fn parse<T: FromStr>(self, context: &RequestContext, advice: &str) -> Result<T, Problem> {
        self.text.trim().parse().map_err(|_| self.problem(context, advice))
    }

    /// The text as typed, unless it is blank.
    pub fn required(self, context: &RequestContext, advice: &str) -> Result<&'a str, Problem> {
        self.filled().map(|field| field.text).ok_or_else(|| self.problem(context, advice))
    }

    /// An amount or another figure, with a decimal point or comma.
    pub fn figure<T: FromStr>(self, context: &RequestContext, advice: &str) -> Result<T, Problem> {
        super::figure::read(self.text).ok_or_else(|| self.problem(context, advice))
    }

    pub fn optional_figure<T: FromStr>(
        self,
        context: &RequestContext,
        advice: &str,
    ) -> Result<Option<T>, Problem> {
        self.filled().map(|field| field.figure(context, advice)).transpose()
    }

    pub fn problem(self, context: &RequestContext, advice: &str) -> Problem {
        Problem::at(self.name, context.language.message(advice, &[]))
    }

    fn filled(self) -> Option<Self> {
        (!self.text.trim().is_empty()).then_some(self)
    }
}

/// For `deserialize_with`: a value by its `FromStr`.
pub(super) fn parsed<'de, D: Deserializer<'de>, T: FromStr>(input: D) -> Result<T, D::Error> {
    String::deserialize(input)?.parse().map_err(|_| de::Error::custom("not a valid value"))
}

/// As [`parsed`], and `None` for an empty field.
pub(super) fn parsed_or_empty<'de, D: Deserializer<'de>, T: FromStr>(
    input: D,
) -> Result<Option<T>, D::Error> {
    let text = Some(String::deserialize(input)?).filter(|text| !text.is_empty());
    text.map(|text| parsed(de::value::StringDeserializer::new(text))).transpose()
}

fn read<F: DeserializeOwned>(values: &[(String, String)]) -> Result<F> {
    let mut seen = HashSet::new();
    let firsts: Vec<_> = values.iter().filter(|(name, _)| seen.insert(name)).collect();
    serde_urlencoded::from_str(&serde_urlencoded::to_string(firsts)?)
        .map_err(|_| WebError::BadRequest)
}

/// The names of a struct's fields, which serde tells to whoever is asked to deserialise it.
fn names<F: DeserializeOwned>() -> &'static [&'static str] {
    struct Names<'a>(&'a mut &'static [&'static str]);

    impl<'de> Deserializer<'de> for Names<'_> {
        type Error = de::value::Error;

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
            Err(de::Error::custom("only the names are wanted"))
        }

        fn deserialize_struct<V: Visitor<'de>>(
            self,
            _: &'static str,
            fields: &'static [&'static str],
            visitor: V,
        ) -> Result<V::Value, Self::Error> {
            *self.0 = fields;
            self.deserialize_any(visitor)
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }

    let mut names: &[&str] = &[];
    let _no_value = F::deserialize(Names(&mut names));
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, Default, PartialEq, Deserialize)]
    #[serde(default)]
    struct Example {
        #[serde(rename = "do")]
        action: String,
        #[serde(deserialize_with = "parsed_or_empty")]
        page: Option<u8>,
    }

    fn example(pairs: &[(&str, &str)]) -> Result<Example> {
        read(&Vec::from_iter(pairs.iter().map(|&(name, value)| (name.into(), value.into()))))
    }

    #[test]
    fn the_first_of_a_repeated_field_counts_and_unknown_ones_are_ignored() {
        let form = example(&[("do", "a&b=c +"), ("csrf", "x"), ("do", "other"), ("page", "")]);
        assert_eq!(form.unwrap(), Example { action: "a&b=c +".into(), page: None });
    }

    #[test]
    fn a_value_of_the_wrong_type_is_a_bad_request() {
        assert_eq!(example(&[("page", "7")]).unwrap().page, Some(7));
        assert!(matches!(example(&[("page", "256")]), Err(WebError::BadRequest)));
    }

    #[test]
    fn a_confirmation_sends_fields_under_their_names_on_the_wire() {
        assert_eq!(names::<Example>(), ["do", "page"]);
        assert!(names::<()>().is_empty());
    }
}
