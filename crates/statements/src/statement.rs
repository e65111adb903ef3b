//! The itemised statement as a PDF.

use charging::calendar::date_of;
use charging::statement::{Item, Refund, Row, Statement, Usage};
use charging::units::{MINUTE, Unit};
use charging::{Kind, Money, Timestamp, VatBasis};
use words::{Language, Text, t};

use crate::print::{Cell, Column, Sheet, Style, Table};
use crate::summary::totals;
use crate::{Error, Setting};

/// A summary and the notes on the first page, then every row.
pub fn pdf(statement: &Statement, setting: &Setting<'_>) -> Result<Vec<u8>, Error> {
    pdf_with_refunds(statement, &[], setting)
}

/// As [`pdf`], and the row of each of `refunds` names its charge.
pub fn pdf_with_refunds(
    statement: &Statement,
    refunds: &[Refund],
    setting: &Setting<'_>,
) -> Result<Vec<u8>, Error> {
    let language = setting.language;
    let name = t!(language, "doc-statement");
    let mut sheet = Sheet::new(setting)?;
    sheet.title(&name);
    let particulars = setting.particulars(statement).into_iter();
    let mut particulars: Vec<_> = particulars
        .map(|(label, value)| Cell::new(label, Style::NOTE).and(value, Style::BODY))
        .collect();
    particulars.resize_with(particulars.len().next_multiple_of(3), Cell::default);
    particulars.chunks(3).for_each(|cells| sheet.columns(cells));

    if statement.credit.is_some() || !statement.rows.is_empty() {
        sheet.heading(&t!(language, "doc-summary"));
        summary(&mut sheet, statement, language);
    }
    sheet.space(12.0);
    for note in setting.statement_notes() {
        sheet.paragraph(&note, Style::NOTE);
    }

    sheet.heading(&t!(language, "doc-rows"));
    if statement.rows.is_empty() {
        sheet.paragraph(&t!(language, "doc-no-rows"), Style::BODY);
    } else {
        sheet.table(columns(language), |table| {
            statement.rows.iter().for_each(|row| table.row(cells(row, refunds, setting)));
        });
    }
    let title = format!("{name} · {} · {}", statement.line.national(), setting.period(statement));
    sheet.finish(&title, statement.created)
}

fn summary(sheet: &mut Sheet<'_>, statement: &Statement, language: Language) {
    let columns = [
        Column::text(t!(language, "doc-column-item"), 11.0),
        Column::figures(t!(language, "doc-column-count"), 3.0),
        Column::figures(t!(language, "doc-column-amount"), 4.0),
    ];
    let strong = |label: Text, amount: Money| {
        let amount = Cell::new(figure(language, amount), Style::STRONG);
        [Cell::new(label, Style::STRONG), Cell::default(), amount]
    };
    // Returns the change that the basis's rows make together, if it has any.
    let groups = |table: &mut Table<'_, '_, 3>, basis| {
        let totals = totals(&statement.rows, basis);
        for (group, total) in &totals {
            let (count, amount) = (language.count(total.count), figure(language, -total.charge));
            let texts = [group.name(language), count.into(), amount.into()];
            table.row(texts.map(|text| Cell::new(text, Style::BODY)));
        }
        totals.values().map(|total| -total.charge).reduce(|sum, change| sum + change)
    };
    sheet.table(columns, |table| {
        if let Some(credit) = statement.credit {
            table.row(strong(t!(language, "doc-opening"), credit.opening));
            groups(table, VatBasis::Gross);
            table.total(strong(t!(language, "doc-closing"), credit.closing));
        } else if let Some(sum) = groups(table, VatBasis::Gross) {
            table.total(strong(t!(language, "doc-sum-gross"), sum));
        }
        if let Some(sum) = groups(table, VatBasis::Net) {
            table.total(strong(t!(language, "doc-sum-net"), sum));
        }
    });
}

fn columns(language: Language) -> [Column; 7] {
    [
        Column::text(t!(language, "doc-column-start"), 82.0),
        Column::text(t!(language, "doc-column-item"), 106.0),
        Column::text(t!(language, "doc-column-zone"), 62.0),
        Column::text(t!(language, "doc-column-number"), 100.0),
        Column::figures(t!(language, "doc-column-used"), 48.0),
        Column::figures(t!(language, "doc-column-billed"), 52.0),
        Column::figures(t!(language, "doc-column-amount"), 67.0),
    ]
}

fn cells<'a>(row: &'a Row, refunds: &[Refund], setting: &Setting<'a>) -> [Cell<'a>; 7] {
    let Setting { language, catalogue, .. } = *setting;
    let date = Cell::new(language.date(row.at), Style::ROW);
    let item = Cell::new(setting.item(row), Style::ROW);
    let amount = Cell::new(figure(language, -row.charge), Style::ROW)
        .and(language.basis(row.basis), Style::DETAIL);
    let Item::Usage { usage, .. } = &row.item else {
        let (start, none) = (date.and(language.exact_time(row.at), Style::DETAIL), Cell::default);
        let item = item.and_each(setting.refund_for(row, refunds), Style::DETAIL);
        return [start, item, none(), none(), none(), none(), amount];
    };

    let reason = &usage.reason;
    let country = reason.visited.map(|country| language.country(catalogue, country));
    let destination = reason.to.as_ref().map(|to| language.destination(catalogue, to));
    [
        date.and_each(times(language, row.at, usage.end), Style::DETAIL),
        item.and_each(setting.remarks(reason), Style::DETAIL),
        Cell::new(language.zone(reason.zone), Style::ROW).and_each(country, Style::DETAIL),
        Cell::new(setting.peer(usage), Style::ROW)
            .and_each(destination, Style::DETAIL)
            .and_each(traffic(language, usage), Style::DETAIL),
        Cell::new(quantity(language, usage.kind, reason.used), Style::ROW),
        Cell::new(quantity(language, usage.kind, reason.billed), Style::ROW),
        amount,
    ]
}

/// The start and the end to the second, and the end's date if it is another.
fn times(language: Language, start: Timestamp, end: Option<Timestamp>) -> Vec<Text> {
    let from = language.exact_time(start);
    match end {
        None => vec![from.into()],
        Some(end) if date_of(end) == date_of(start) => {
            vec![format!("{from} – {}", language.exact_time(end)).into()]
        }
        Some(end) => {
            let end = format!("{} {}", language.date(end), language.exact_time(end));
            vec![from.into(), t!(language, "doc-until", end = end)]
        }
    }
}

fn traffic(language: Language, usage: &Usage) -> impl Iterator<Item = Text> {
    let sent = |bytes| t!(language, "doc-sent", volume = language.volume(bytes));
    let received = |bytes| t!(language, "doc-received", volume = language.volume(bytes));
    usage.bytes_sent.map(sent).into_iter().chain(usage.bytes_received.map(received))
}

fn quantity(language: Language, kind: Kind, quantity: u64) -> String {
    match kind.unit() {
        Unit::Seconds => {
            let (minutes, seconds) = (quantity / MINUTE, quantity % MINUTE);
            format!("{}:{:02}:{seconds:02}", minutes / 60, minutes % 60)
        }
        Unit::Messages => language.count(quantity),
        Unit::Bytes => language.volume(quantity),
    }
}

fn figure(language: Language, amount: Money) -> String {
    language.decimal(amount.euros(), 4)
}
