//! Counts and amounts, with decimal commas, thousands marks and exponents.

use charging::Money;
use rust_decimal::Decimal;

use super::is_digits;
use crate::files::ValueError;

const MARKS: [char; 2] = ['.', ','];
const GROUP_SPACES: [char; 6] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’'];

/// The decimal mark that goes with a file's separator. It settles `1.500` and `1,500`.
pub(in crate::files) fn usual_mark(separator: char) -> Option<char> {
    match separator {
        ',' => Some('.'),
        ';' => Some(','),
        _ => None,
    }
}

pub(in crate::files) fn count(text: &str) -> Result<u64, ValueError> {
    if let Ok(count) = text.parse() {
        return Ok(count);
    }
    let plain = match unshortened(text)? {
        Some(digits) => Some(digits),
        None => plain(text, None).map_err(|error| match error {
            ValueError::DecimalOrThousands(text, decimal, thousands) if !is_digits(&decimal) => {
                ValueError::FractionOrThousands(text, thousands)
            }
            other => other,
        })?,
    };
    let whole = plain.as_deref().and_then(|plain| match plain.split_once('.') {
        Some((whole, fraction)) => fraction.bytes().all(|digit| digit == b'0').then_some(whole),
        None => Some(plain),
    });
    let count = whole.and_then(|whole| whole.parse().ok());
    count.ok_or_else(|| ValueError::not(text, "a whole number of zero or more, without a unit"))
}

pub(in crate::files) fn amount(text: &str, usual_mark: Option<char>) -> Result<Money, ValueError> {
    let signed = without_currency(text);
    let negative = (signed.strip_prefix(['-', '−', '–']))
        .or_else(|| signed.strip_suffix('-'))
        .or_else(|| signed.strip_prefix('(')?.strip_suffix(')'));
    let figure = without_currency(negative.or(signed.strip_prefix('+')).unwrap_or(signed));
    let plain = if scientific(figure).is_some() {
        Decimal::from_scientific(&figure.replace(',', ".")).ok().map(|exact| exact.to_string())
    } else {
        plain(figure, usual_mark)?
    };
    let plain = plain.ok_or_else(|| ValueError::not(text, "an amount in euros, such as 12.50"))?;
    let amount: Money = plain.parse()?;
    Ok(if negative.is_some() { -amount } else { amount })
}

fn without_currency(text: &str) -> &str {
    let bare = |sign: &&str| text.strip_prefix(sign).or_else(|| text.strip_suffix(sign));
    ["€", "EUR"].iter().find_map(bare).unwrap_or(text).trim()
}

/// The first digit, the further digits and the exponent of `4.37E+11`.
fn scientific(text: &str) -> Option<(&str, &str, i8)> {
    let (mantissa, exponent) = text.split_once(['E', 'e'])?;
    let (first, further) = mantissa.split_once(MARKS).unwrap_or((mantissa, ""));
    let fits = first.len() == 1 && is_digits(first) && (further.is_empty() || is_digits(further));
    Some((first, further, exponent.parse().ok().filter(|_| fits)?))
}

/// The digits of a whole number in exponent notation, provided that it shows every one.
pub(in crate::files) fn unshortened(text: &str) -> Result<Option<String>, ValueError> {
    let Some((first, further, exponent)) = scientific(text) else { return Ok(None) };
    let Ok(places) = usize::try_from(exponent) else { return Ok(None) };
    let (whole, fraction) =
        further.split_at_checked(places).ok_or_else(|| ValueError::Shortened(text.into()))?;
    Ok(fraction.bytes().all(|digit| digit == b'0').then(|| format!("{first}{whole}")))
}

/// An unsigned figure with no thousands marks and a decimal point, or `None` if it is no figure.
fn plain(text: &str, usual_mark: Option<char>) -> Result<Option<String>, ValueError> {
    let Some(at) = text.rfind(MARKS) else { return Ok(ungrouped(text)) };
    let (whole, mark, fraction) = (&text[..at], char::from(text.as_bytes()[at]), &text[at + 1..]);
    if whole.contains(mark) {
        return Ok(ungrouped(text));
    }
    if !is_digits(fraction) {
        return Ok(None);
    }
    if let Some(thousands) = ungrouped(text).filter(|_| usual_mark != Some(mark)) {
        let decimal = match fraction.trim_end_matches('0') {
            "" => whole.to_owned(),
            short if short.len() < fraction.len() => format!("{whole}{mark}{short}"),
            _ => format!("{text}0"),
        };
        return Err(ValueError::DecimalOrThousands(text.into(), decimal, thousands));
    }
    let whole = if whole.is_empty() { Some("0".into()) } else { ungrouped(whole) };
    Ok(whole.map(|whole| format!("{whole}.{fraction}")))
}

/// The digits of a whole number that may be written in groups of three, with one kind of mark.
fn ungrouped(text: &str) -> Option<String> {
    let Some(mark) = text.chars().find(|c| !c.is_ascii_digit()) else {
        return is_digits(text).then(|| text.into());
    };
    let mut groups = text.split(mark);
    let first = groups.next().filter(|first| (1..=3).contains(&first.len()))?;
    let fits = (MARKS.contains(&mark) || GROUP_SPACES.contains(&mark))
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3 && is_digits(group));
    fits.then(|| text.replace(mark, ""))
}
