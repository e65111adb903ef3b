//! Telephone numbers, also after a spreadsheet has taken them for figures.

use std::borrow::Cow;

use charging::{LineNumber, Number, NumberError};

use super::figures::unshortened;
use super::is_digits;
use crate::files::ValueError;

/// Why a number may lack its prefix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::files) enum Bare {
    /// A spreadsheet drops a plus and leading zeros alike.
    Stripped,
    /// A switch keeps zeros, and often writes international numbers without their plus.
    International,
}

pub(in crate::files) fn line(text: &str) -> Result<LineNumber, ValueError> {
    Ok(restored(text)?.parse()?)
}

pub(in crate::files) fn peer(text: &str, bare: Bare) -> Result<Number, ValueError> {
    let restored = restored(text)?;
    match restored.parse() {
        Err(NumberError::NoPrefix(_)) => {}
        other => return Ok(other?),
    }
    let digits: String = restored.chars().filter(char::is_ascii_digit).collect();
    let (international, national) = (format!("+{digits}"), format!("+43{digits}"));
    let exists = |number: &str| phonenumber::parse(None, number).is_ok_and(|n| n.is_valid());
    // No Austrian area code begins with 436, which settles the commonest case quickly.
    if digits.starts_with("436") || (bare == Bare::International && exists(&international)) {
        return Ok(international.parse()?);
    }
    match (exists(&international), exists(&national)) {
        (true, false) => Ok(international.parse()?),
        (false, false) if digits.starts_with("43") => Ok(international.parse()?),
        // Fixed lines have no set length in Austria, so a mistyped foreign number would pass for
        // one. Only a mobile number is sure.
        (false, true) if digits.starts_with('6') => Ok(national.parse()?),
        _ => Err(ValueError::AustrianOrForeign(text.into())),
    }
}

/// Undoes `'+43…` and `="+43…"`, which keep a number as text, and `….0` and `…E+11`.
fn restored(text: &str) -> Result<Cow<'_, str>, ValueError> {
    let formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let text = formula.or(text.strip_prefix('\'')).unwrap_or(text);
    if let Some(digits) = unshortened(text)? {
        return Ok(digits.into());
    }
    Ok(match text.split_once(['.', ',']) {
        Some((whole, "0" | "00")) if is_digits(whole.trim_start_matches('+')) => whole.into(),
        _ => text.into(),
    })
}
