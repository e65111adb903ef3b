//! A postal address: asked for in parts, and kept as lines.

use crate::web::{Field, Problem, RequestContext};

pub(super) struct Address<'a> {
    pub street: Field<'a>,
    pub postcode: Field<'a>,
    pub town: Field<'a>,
    pub country: Field<'a>,
}

impl Address<'_> {
    pub fn read(&self, context: &RequestContext) -> Result<String, Problem> {
        let is_abroad = !["", "at", "austria", "österreich"]
            .contains(&self.country.text.trim().to_lowercase().as_str());
        let postcode = part(context, self.postcode, 12).and_then(|code| {
            let is_austrian = code.len() == 4 && code.bytes().all(|digit| digit.is_ascii_digit());
            let invalid = || Problem::invalid(self.postcode.name, context);
            (is_abroad || is_austrian).then_some(code).ok_or_else(invalid)
        });
        let country = is_abroad.then(|| part(context, self.country, 60)).transpose();
        let ((street, postcode), (town, country)) = Problem::both(
            Problem::both(part(context, self.street, 70), postcode),
            Problem::both(part(context, self.town, 60), country),
        )?;
        let lines = [street, format!("{postcode} {town}")].into_iter().chain(country);
        Ok(Vec::from_iter(lines).join("\n"))
    }

    pub fn with_recipient(
        &self,
        recipient: Field<'_>,
        context: &RequestContext,
    ) -> Result<String, Problem> {
        let (recipient, address) = Problem::both(part(context, recipient, 70), self.read(context))?;
        Ok(format!("{recipient}\n{address}"))
    }
}

/// A field's one line of text. With these limits, the parts fit the whole that `accounts` takes.
fn part(context: &RequestContext, field: Field<'_>, most: usize) -> Result<String, Problem> {
    let text = field.text.trim();
    let fits = (1..=most).contains(&text.chars().count()) && !text.contains(char::is_control);
    fits.then(|| text.to_owned()).ok_or_else(|| Problem::invalid(field.name, context))
}
