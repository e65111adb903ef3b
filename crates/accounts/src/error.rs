//! Why a use case did not happen. Whatever the error, nothing was changed.

use charging::{LineNumber, MissingProduct, Receipt, RecordError, Refusal, Status, Timestamp};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("the price is now {}", .0.receipt.charge)]
    PriceChanged(Box<Quote>),
    #[error("the order would no longer do what its summary showed")]
    SummaryChanged,
    #[error("there is no line {0}")]
    NoSuchLine(LineNumber),
    #[error("there is no such {0}")]
    NotFound(&'static str),
    #[error("this id was used before, for something else")]
    IdReused,
    #[error("the number or the password is wrong")]
    WrongCredentials,
    #[error("a password has {least} to {most} characters")]
    PasswordLength { least: usize, most: usize },
    #[error("too many attempts; try again at {retry_at}")]
    TooManyAttempts { retry_at: Timestamp },
    #[error("the code is wrong, or no longer good")]
    WrongCode,
    #[error("this password is too easy to guess")]
    PasswordGuessable,
    /// `field` is the name that forms give it.
    #[error("{field} is missing, too long or malformed")]
    Invalid { field: &'static str },
    #[error("at most {most} are allowed")]
    TooMany { most: usize },
    #[error("the time for a dispute is over")]
    DisputeOver,
    #[error("the case was closed with another outcome")]
    AlreadyClosed,
    #[error("the amount must be whole cents from {least} to {most}")]
    AmountOutside { least: charging::Money, most: charging::Money },
    #[error(transparent)]
    Usage(#[from] crate::UsageRejection),
    #[error("this has been handed in already")]
    AlreadyOpen,
    #[error("an order for {service} is still open")]
    OrderOpen { service: charging::Service },
    #[error("the bar stays while an order for {service} is open")]
    NewSimOpen { service: charging::Service },
    #[error("there is no voucher with this code")]
    UnknownVoucher,
    #[error("this voucher has been used")]
    VoucherUsed,
    #[error("no PUK is on file for this line")]
    NoPuk,
    #[error("the PUK has not been ordered, or its free hours are over")]
    PukNotOrdered,
    #[error("the first date lies after the last, or the dates span more than {most_days} days")]
    BadDates { most_days: i64 },
    #[error("the statement would have more than {most} rows; choose fewer days")]
    TooManyRows { most: usize },

    #[error(transparent)]
    Catalogue(#[from] MissingProduct),
    #[error("{0}")]
    Key(String),
    #[error("cannot open {location}: {cause}")]
    Open { location: String, cause: Box<Error> },
    #[error("the database holds something that Takt cannot read: {0}")]
    Corrupt(String),
    /// A fault in Takt: the entries would have been stored without the balance that they change.
    #[error("line {0} was changed but not saved, so nothing was stored")]
    UnsavedLine(LineNumber),
    #[error(transparent)]
    Database(#[from] sqlx::Error),
    #[error(transparent)]
    Migration(#[from] sqlx::migrate::MigrateError),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl Error {
    /// The trimmed text, if it is there, fits in `most` characters and has no control character
    /// but line breaks.
    pub(crate) fn check_text(field: &'static str, text: &str, most: usize) -> Result<String> {
        let text = text.trim().replace("\r\n", "\n");
        let plain = !text.contains(|c: char| c.is_control() && c != '\n');
        let fits = plain && (1..=most).contains(&text.chars().count());
        fits.then_some(text).ok_or(Self::Invalid { field })
    }

    pub(crate) fn log_skipped(&self) {
        tracing::error!("a line or row was passed over: {self}");
    }

    pub(crate) fn corrupt(cause: impl std::fmt::Display) -> Self {
        Self::Corrupt(cause.to_string())
    }
}

/// What a command would do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quote {
    pub receipt: Receipt,
    pub after: Status,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum UsageRejection {
    #[error("there is no line {0}")]
    NoSuchLine(LineNumber),
    #[error("the id {0:?} was used before, for a record with other content")]
    IdReused(String),
    /// The fault is in what is stored of the line, or in the catalogue, and not in the record.
    #[error("the line {0} cannot be charged: {1}")]
    LineFaulty(LineNumber, String),
    #[error(transparent)]
    Invalid(#[from] RecordError),
}
