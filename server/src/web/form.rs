//! Reading a form or a query.

use super::{Problem, RequestContext, Result};
use app::paths;

impl RequestContext {
    /// A field's value, or nothing if the form lacks it.
    pub fn field(&self, name: &str) -> &str {
        self.form.value(name).unwrap_or_default()
    }

    /// The file chosen in a form sent to a route of `Routes::upload`. One that is too large is cut
    /// short, and still too large for a `Document`.
    pub fn file(&self, name: &str) -> Option<&[u8]> {
        self.file.as_ref().filter(|(field, _)| field == name).map(|(_, content)| &content[..])
    }

    /// A field's value, or the problem that the message `advice` describes.
    pub fn parse<T: std::str::FromStr>(
        &self,
        name: &'static str,
        advice: &str,
    ) -> Result<T, Problem> {
        let parsed = self.field(name).trim().parse();
        parsed.map_err(|_| Problem::at(name, self.language.message(advice, &[])))
    }

    /// A field's value as typed, unless it is blank.
    pub fn required(&self, name: &'static str, advice: &str) -> Result<String, Problem> {
        let value = Some(self.field(name)).filter(|value| !value.trim().is_empty());
        value
            .map(str::to_owned)
            .ok_or_else(|| Problem::at(name, self.language.message(advice, &[])))
    }

    /// The form's `next` field if it is an address on this site, or else the overview.
    pub fn next(&self) -> &str {
        let next = self.field("next");
        let local = next.starts_with('/') && !next.starts_with("//");
        if local && next.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\') {
            next
        } else {
            paths::OVERVIEW.as_str()
        }
    }
}
