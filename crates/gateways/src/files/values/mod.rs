//! Single values in the spellings that people and spreadsheets give them.

pub(super) mod figures;
pub(super) mod telephone;
pub(super) mod time;

use unicode_normalization::UnicodeNormalization;

use super::ValueError;
use super::columns::key;

/// Text as it is, in the one Unicode form that makes equal words compare equal.
pub(super) fn verbatim(text: &str) -> Result<String, ValueError> {
    // Direction overrides would let a name reorder the text around it.
    let is_control = |c: &char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}');
    match text.chars().find(is_control) {
        Some(control) => Err(ValueError::Control(control)),
        None if text.is_ascii() => Ok(text.into()),
        None => Ok(text.nfc().collect()),
    }
}

/// Text on one line, with single plain spaces.
pub(super) fn words(text: &str) -> Result<String, ValueError> {
    verbatim(&text.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// One of a few choices, each with its spellings as [`key`] gives them.
pub(super) fn keyword<T: Copy>(
    text: &str,
    choices: &[(T, &[&str])],
    expected: &'static str,
) -> Result<T, ValueError> {
    let find = |word: &str| choices.iter().find(|(_, spellings)| spellings.contains(&word));
    let choice = find(text).or_else(|| find(&key(text)));
    choice.map(|&(value, _)| value).ok_or_else(|| ValueError::not(text, expected))
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
