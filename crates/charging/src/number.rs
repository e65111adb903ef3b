//! Telephone numbers.

use std::fmt;
use std::str::FromStr;

use phonenumber::metadata::{DATABASE, Metadata};
use smol_str::{SmolStr, format_smolstr};

use crate::Country;

const AUSTRIA: &str = "+43";
/// E.164 allows 15 digits; Austrian extensions are known to run a little over.
const MOST_DIGITS: usize = 18;
const MOST_SHORT_DIGITS: usize = 7;
const HIDDEN_DIGITS: usize = 3;

/// The other party of a call or message: `+4915123456789`, or a short number such as `144`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number(SmolStr);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error("{0:?} is not a telephone number")]
    Malformed(String),
    #[error("{0:?} has no prefix; begin it with +, 00 or 0")]
    NoPrefix(String),
    #[error("{0:?} has too many digits for a telephone number")]
    TooLong(String),
    #[error("{0:?} is not an Austrian mobile number, such as 0676 1234567")]
    NotMobile(String),
}

impl Number {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_short(&self) -> bool {
        !self.0.starts_with('+')
    }

    pub fn is_austrian(&self) -> bool {
        self.is_short() || self.0.starts_with(AUSTRIA)
    }

    /// Whether its country's number plan has such a number, with enough digits to reach someone.
    pub fn is_complete(&self) -> bool {
        !self.is_short() && phonenumber::parse(None, self.as_str()).is_ok_and(|it| it.is_valid())
    }

    /// As it is dialled in Austria: `0676…`, `0049…` or `144`.
    pub fn dialled(&self) -> SmolStr {
        match (self.0.strip_prefix(AUSTRIA), self.0.strip_prefix('+')) {
            (Some(national), _) => format_smolstr!("0{national}"),
            (None, Some(international)) => format_smolstr!("00{international}"),
            (None, None) => self.0.clone(),
        }
    }

    /// Some fixed line of a country, to stand in for a number that is no longer known.
    pub fn example_in(country: Country) -> Option<Self> {
        let plan = DATABASE.by_id(&country.to_string())?;
        format!("+{}{}", plan.country_code(), plan.descriptors().fixed_line()?.example()?)
            .parse()
            .ok()
    }

    /// With its last three digits hidden, as a statement shows it.
    pub fn masked(&self) -> String {
        let shown = self.0.len().saturating_sub(HIDDEN_DIGITS);
        format!("{}{}", &self.0[..shown], "x".repeat(self.0.len() - shown))
    }

    /// The country by the whole number, since +1, +7, +39, +44 and others are shared.
    /// Satellite networks and unassigned codes have none.
    pub fn country(&self) -> Option<Country> {
        if self.is_austrian() {
            return Some(Country::HOME);
        }
        let digits = &self.0[1..];
        let (plans, national) = (1..=3).find_map(|length| {
            let (code, national) = digits.split_at_checked(length)?;
            Some((DATABASE.by_code(&code.parse::<u16>().ok()?)?, national))
        })?;
        let (main, others): (Vec<_>, Vec<_>) =
            plans.into_iter().partition(|plan| plan.is_main_country_for_code());
        let owner = match (main.first(), others.as_slice()) {
            (None, [only]) => only,
            (Some(main), _) if others.is_empty() || claims(main, national) => main,
            (main, _) => others.iter().find(|plan| claims(plan, national)).or(main)?,
        };
        owner.id().parse().ok()
    }
}

/// Whether a national number lies in a country's plan.
fn claims(plan: &Metadata, national: &str) -> bool {
    if let Some(leading) = plan.leading_digits() {
        return leading.find(national).is_some_and(|found| found.start() == 0);
    }
    let kinds = plan.descriptors();
    let fits = [kinds.fixed_line(), kinds.mobile()];
    fits.into_iter().flatten().any(|kind| kind.is_match(national))
}

impl FromStr for Number {
    type Err = NumberError;

    /// Takes a number that is international or as dialled in Austria, with the spaces, slashes,
    /// hyphens and brackets that people put into it.
    fn from_str(text: &str) -> Result<Self, NumberError> {
        let trimmed = text.trim();
        let unbracketed = trimmed.strip_prefix('(').unwrap_or(trimmed);
        let (plus, rest) = unbracketed.strip_prefix('+').map_or((false, trimmed), |r| (true, r));
        // "+49 (0)30 …" shows the trunk prefix, which is not dialled from abroad.
        let digits: String = match rest.split_once("(0)") {
            Some((code, national)) if !code.trim().is_empty() => [code, national],
            _ => [rest, ""],
        }
        .into_iter()
        .flat_map(str::chars)
        .filter(|c| !c.is_whitespace() && !matches!(c, '/' | '-' | '–' | '(' | ')' | '.'))
        .collect();
        let malformed = || NumberError::Malformed(text.into());
        if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
            return Err(malformed());
        }

        let international = if plus { Some(digits.as_str()) } else { digits.strip_prefix("00") };
        let (prefix, rest) = match (international, digits.strip_prefix('0')) {
            (Some(number), _) => match number.strip_prefix("43") {
                Some(national) => (AUSTRIA, national.strip_prefix('0').unwrap_or(national)),
                None => ("+", number),
            },
            (None, Some(national)) => (AUSTRIA, national),
            (None, None) if digits.len() <= MOST_SHORT_DIGITS => return Ok(Self(digits.into())),
            (None, None) => return Err(NumberError::NoPrefix(text.into())),
        };
        if rest.len() < 3 || rest.starts_with('0') {
            return Err(malformed());
        }
        if prefix.len() - 1 + rest.len() > MOST_DIGITS {
            return Err(NumberError::TooLong(text.into()));
        }
        Ok(Self(format_smolstr!("{prefix}{rest}")))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

crate::serde_as_text!(Number, "a telephone number");

/// A line's own number, an Austrian mobile one. Its digits are the line's key in the database.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LineNumber(i64);

impl LineNumber {
    pub fn key(self) -> i64 {
        self.0
    }

    /// The inverse of [`key`](Self::key).
    pub fn from_key(key: i64) -> Result<Self, NumberError> {
        let digits = key.checked_ilog10().map_or(0, |log| log + 1);
        let mobile = (11..=15).contains(&digits) && key / 10_i64.pow(digits - 3) == 436;
        if mobile { Ok(Self(key)) } else { Err(NumberError::NotMobile(format!("+{key}"))) }
    }

    /// As Austrians write it: `0676 1234567`.
    pub fn national(self) -> String {
        let digits = self.0.to_string();
        format!("0{} {}", &digits[2..5], &digits[5..])
    }

    /// For logs, which hold no whole numbers.
    pub fn masked(self) -> String {
        Number::from(self).masked()
    }
}

impl From<LineNumber> for Number {
    fn from(line: LineNumber) -> Self {
        Self(format_smolstr!("{line}"))
    }
}

impl TryFrom<&Number> for LineNumber {
    type Error = NumberError;

    fn try_from(number: &Number) -> Result<Self, NumberError> {
        let key = number.0.strip_prefix('+').and_then(|digits| digits.parse().ok());
        key.map_or_else(|| Err(NumberError::NotMobile(number.to_string())), Self::from_key)
    }
}

impl FromStr for LineNumber {
    type Err = NumberError;

    /// Also takes `436761234567` and `6761234567`: a line is Austrian, so a lost plus or zero
    /// leaves no doubt.
    fn from_str(text: &str) -> Result<Self, NumberError> {
        let number = match text.parse::<Number>() {
            Err(NumberError::NoPrefix(_)) => {
                let prefix = if text.trim().starts_with("43") { '+' } else { '0' };
                format!("{prefix}{}", text.trim()).parse().ok()
            }
            other => Some(other?),
        };
        let line = number.and_then(|number| Self::try_from(&number).ok());
        line.ok_or_else(|| NumberError::NotMobile(text.into()))
    }
}

impl fmt::Display for LineNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "+{}", self.0)
    }
}

crate::serde_as_text!(LineNumber, "an Austrian mobile number");
