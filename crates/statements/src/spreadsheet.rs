//! The itemised statement as one rectangular table.

use std::borrow::Cow;

use charging::calendar::date_of;
use charging::statement::{Item, Refund, Row, Statement, Usage};
use charging::units::Unit;
use charging::{Money, Timestamp, VatBasis};
use csv::{Terminator, WriterBuilder};
use words::{Language, Text, t};

use crate::{Error, Setting};

/// Without it, Excel takes the file for Windows-1252.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The statement in the form that Excel expects in the setting's language.
pub fn csv(statement: &Statement, setting: &Setting<'_>) -> Result<Vec<u8>, Error> {
    csv_with_refunds(statement, &[], setting)
}

/// As [`csv`], and the row of each of `refunds` names its charge.
pub fn csv_with_refunds(
    statement: &Statement,
    refunds: &[Refund],
    setting: &Setting<'_>,
) -> Result<Vec<u8>, Error> {
    let language = setting.language;
    let delimiter = if language.decimal_mark() == ',' { b';' } else { b',' };
    let mut writer = WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    let mut write = |cells: Cells<'_>| writer.write_record(cells.in_order().map(str::as_bytes));

    write(Cells::header(language))?;
    let period = statement.period;
    if let Some(credit) = statement.credit {
        write(Cells::credit(language, t!(language, "doc-opening"), period.start, credit.opening))?;
    }
    for row in &statement.rows {
        write(Cells::of_row(row, refunds, setting))?;
    }
    if let Some(credit) = statement.credit {
        let end = period.last_second().min(statement.created).max(period.start);
        write(Cells::credit(language, t!(language, "doc-closing"), end, credit.closing))?;
    }
    for (label, value) in setting.particulars(statement) {
        write(Cells { item: label, note: as_text(value.into()), ..Cells::default() })?;
    }
    for note in setting.statement_notes() {
        write(Cells { item: t!(language, "doc-note"), note: as_text(note), ..Cells::default() })?;
    }
    writer.into_inner().map_err(|error| Error::Csv(error.into_error().into()))
}

/// Declares the columns once, so that the header and the rows cannot fall out of step.
macro_rules! columns {
    ($($column:ident: $key:literal,)*) => {
        #[derive(Default)]
        struct Cells<'a> {
            $($column: Cow<'a, str>,)*
        }

        impl Cells<'_> {
            fn header(language: Language) -> Self {
                Self { $($column: language.message($key, &[]),)* }
            }

            fn in_order(&self) -> impl Iterator<Item = &str> {
                [$(&*self.$column),*].into_iter()
            }
        }
    };
}

columns! {
    date: "doc-column-date",
    time: "doc-column-time",
    item: "doc-column-item",
    zone: "doc-column-zone",
    country: "doc-column-country",
    number: "doc-column-number",
    destination: "doc-column-destination",
    used: "doc-column-used",
    billed: "doc-column-billed",
    included: "doc-column-included",
    unit: "doc-column-unit",
    end: "doc-column-end",
    sent: "doc-column-sent",
    received: "doc-column-received",
    amount: "doc-column-amount",
    basis: "doc-column-basis",
    credit: "doc-column-credit",
    note: "doc-column-note",
}

impl<'a> Cells<'a> {
    fn dated(language: Language, item: Text, at: Timestamp, basis: VatBasis) -> Self {
        Self {
            date: date(language, at).into(),
            time: language.exact_time(at).into(),
            item: as_text(item),
            basis: language.basis(basis),
            ..Self::default()
        }
    }

    /// Credit has a column of its own, so that the amounts' column can be summed whole.
    fn credit(language: Language, item: Text, at: Timestamp, credit: Money) -> Self {
        Self {
            credit: figure(language, credit),
            ..Self::dated(language, item, at, VatBasis::Gross)
        }
    }

    fn of_row(row: &'a Row, refunds: &[Refund], setting: &Setting<'a>) -> Self {
        let language = setting.language;
        let cells = Self {
            amount: figure(language, -row.charge),
            ..Self::dated(language, setting.item(row), row.at, row.basis)
        };
        match &row.item {
            Item::Usage { usage, .. } => cells.with_usage(usage, setting),
            Item::Entry { .. } => Self {
                note: setting.refund_for(row, refunds).map(as_text).unwrap_or_default(),
                ..cells
            },
        }
    }

    fn with_usage(self, usage: &'a Usage, setting: &Setting<'a>) -> Self {
        let (Setting { language, catalogue, .. }, reason) = (*setting, &usage.reason);
        let whole = |number: u64| Cow::from(number.to_string());
        let country = reason.visited.map(|country| language.country(catalogue, country));
        let destination = reason.to.as_ref().map(|to| language.destination(catalogue, to));
        let end =
            usage.end.map(|end| format!("{} {}", date(language, end), language.exact_time(end)));
        let unit = match usage.kind.unit() {
            Unit::Seconds => "s",
            Unit::Messages => "SMS",
            Unit::Bytes => "B",
        };
        Self {
            zone: language.zone(reason.zone),
            country: as_text(country.unwrap_or_default()),
            number: as_text(setting.peer(usage)),
            destination: as_text(destination.unwrap_or_default()),
            used: whole(reason.used),
            billed: whole(reason.billed),
            included: whole(reason.draws.iter().map(|draw| draw.quantity).sum()),
            unit: unit.into(),
            end: end.unwrap_or_default().into(),
            sent: usage.bytes_sent.map(whole).unwrap_or_default(),
            received: usage.bytes_received.map(whole).unwrap_or_default(),
            note: as_text(setting.remarks(reason).join(", ").into()),
            ..self
        }
    }
}

/// ISO 8601 in English, where day and month would be read either way round.
fn date(language: Language, at: Timestamp) -> String {
    match language {
        Language::De => language.date(at),
        Language::En => date_of(at).to_string(),
    }
}

fn figure(language: Language, amount: Money) -> Text {
    amount.to_string().replace('.', language.decimal_mark().encode_utf8(&mut [0; 4])).into()
}

/// A spreadsheet runs `=1+1`, and makes a number of `+43…` and a date of `1-2`. So whatever does
/// not begin with a letter gets an apostrophe first.
///
/// A program set to the other language splits the line at the other delimiter, so the same goes
/// for a formula that follows one. Control characters become spaces: a row stays on one line.
fn as_text(text: Cow<'_, str>) -> Cow<'_, str> {
    let special =
        |character: char| character.is_control() || matches!(character, '=' | '+' | '-' | '@');
    let begins_well = text.chars().next().is_none_or(char::is_alphabetic);
    if begins_well && !text.contains(special) {
        return text;
    }
    let mut safe = String::from(if begins_well { "" } else { "'" });
    let mut after_delimiter = false;
    for character in text.chars() {
        let character = if character.is_control() { ' ' } else { character };
        if after_delimiter && special(character) {
            safe.push('\'');
        }
        after_delimiter =
            matches!(character, ',' | ';') || (after_delimiter && matches!(character, ' ' | '"'));
        safe.push(character);
    }
    safe.into()
}
