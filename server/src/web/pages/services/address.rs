//! A postal address: asked for in parts, and kept as lines.

use crate::web::{Problem, RequestContext};

/// A field's one line of text. With these limits, the parts fit the whole that `accounts` takes.
fn part(context: &RequestContext, name: &'static str, most: usize) -> Result<String, Problem> {
    let text = context.field(name).trim();
    let fits = (1..=most).contains(&text.chars().count()) && !text.contains(char::is_control);
    fits.then(|| text.to_owned()).ok_or_else(|| Problem::invalid(name, context))
}

pub(super) fn read(context: &RequestContext) -> Result<String, Problem> {
    let is_abroad = !["", "at", "austria", "österreich"]
        .contains(&context.field("country").trim().to_lowercase().as_str());
    let postcode = part(context, "postcode", 12).and_then(|code| {
        let is_austrian = code.len() == 4 && code.bytes().all(|digit| digit.is_ascii_digit());
        if is_abroad || is_austrian { Ok(code) } else { Err(Problem::invalid("postcode", context)) }
    });
    let country = is_abroad.then(|| part(context, "country", 60)).transpose();
    let ((street, postcode), (town, country)) = Problem::both(
        Problem::both(part(context, "street", 70), postcode),
        Problem::both(part(context, "town", 60), country),
    )?;
    let lines = [street, format!("{postcode} {town}")].into_iter().chain(country);
    Ok(Vec::from_iter(lines).join("\n"))
}

pub(super) fn with_recipient(context: &RequestContext) -> Result<String, Problem> {
    let (recipient, address) = Problem::both(part(context, "recipient", 70), read(context))?;
    Ok(format!("{recipient}\n{address}"))
}
