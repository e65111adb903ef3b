//! An invoice as a PDF, with all that § 11 (1) UStG asks for.

use charging::{EntryKind, Invoice, IssuedInvoice, Money, Party, Timestamp};
use words::{Language, Text, in_fours, t};

use crate::print::{Cell, Column, Sheet, Style};
use crate::{Error, Setting};

/// `paid` is when the payment came in. Nothing else on an invoice ever changes.
pub fn invoice_pdf(
    issued: &IssuedInvoice,
    paid: Option<Timestamp>,
    setting: &Setting<'_>,
) -> Result<Vec<u8>, Error> {
    let (language, invoice) = (setting.language, &issued.invoice);
    let name = t!(language, "doc-invoice", number = issued.number.to_string());
    let mut sheet = Sheet::new(setting)?;
    sheet.title(&name);
    sheet.columns(&[
        party(language, t!(language, "doc-invoice-to"), &issued.buyer),
        party(language, t!(language, "doc-invoice-from"), &issued.seller),
    ]);
    sheet.space(6.0);
    sheet.columns(&[
        fact(t!(language, "doc-invoice-date"), language.date(invoice.issued)),
        fact(t!(language, "doc-invoice-period"), language.period(invoice.month.period())),
    ]);
    sheet.columns(&[
        fact(t!(language, "doc-line"), issued.line.national()),
        fact(t!(language, "doc-tariff"), setting.tariff(&invoice.tariff)),
    ]);
    sheet.space(4.0);
    sheet.panel(&standing(language, issued, paid));

    sheet.heading(&t!(language, "doc-invoice-items"));
    items(&mut sheet, invoice, setting);
    sheet.heading(&t!(language, "doc-payment"));
    payment(&mut sheet, language, issued, paid);
    if !invoice.fee_changes.is_empty() {
        sheet.heading(&t!(language, "notice-fee-changes-title"));
    }
    for change in &invoice.fee_changes {
        sheet.paragraph(&language.fee_change(change), Style::BODY);
    }
    sheet.space(12.0);
    sheet.paragraph(&t!(language, "doc-see-statement"), Style::NOTE);
    sheet.paragraph(&setting.dispute(), Style::NOTE);
    sheet.finish(&format!("{name} · {}", language.month(invoice.month)), invoice.issued)
}

pub(crate) fn fact<'a>(label: Text, value: String) -> Cell<'a> {
    Cell::new(label, Style::NOTE).and(value, Style::BODY)
}

pub(crate) fn party(language: Language, role: Text, party: &Party) -> Cell<'_> {
    let vat_id = party.vat_id.as_ref().map(|id| t!(language, "doc-vat-id", id = id));
    Cell::new(role, Style::NOTE)
        .and(&party.name, Style::STRONG)
        .and_each(party.address.lines(), Style::BODY)
        .and_each(vat_id, Style::BODY)
}

/// How much, whether it is paid, and when.
fn standing(language: Language, issued: &IssuedInvoice, paid: Option<Timestamp>) -> [Cell<'_>; 3] {
    let key = |label, value: Text| Cell::new(label, Style::NOTE).and(value, Style::FIGURE);
    let payable = issued.invoice.payable();
    let (status, date) = match paid {
        _ if !payable.is_positive() => (t!(language, "doc-status-settled"), Cell::default()),
        Some(paid) => {
            let date = key(t!(language, "doc-paid-on"), language.date(paid).into());
            (t!(language, "doc-status-paid"), date)
        }
        None => {
            let date = key(t!(language, "doc-due"), language.date(issued.due).into());
            (t!(language, "doc-status-open"), date)
        }
    };
    let amount = if payable.is_negative() {
        key(t!(language, "doc-in-your-favour"), language.price(-payable).into())
    } else {
        key(t!(language, "doc-payable"), language.price(payable).into())
    };
    [amount, key(t!(language, "doc-status"), status), date]
}

fn items(sheet: &mut Sheet<'_>, invoice: &Invoice, setting: &Setting<'_>) {
    let Setting { language, catalogue, .. } = *setting;
    let columns = [
        Column::text(t!(language, "doc-column-item"), 11.0),
        Column::figures(t!(language, "doc-column-count"), 3.0),
        Column::figures(t!(language, "doc-column-amount"), 4.0),
    ];
    // The items are exact, and one column has one number of places.
    let whole_cents = invoice.items.iter().all(|item| item.amount == item.amount.floor_to_cent());
    let exact = |amount: Money| language.decimal(amount.euros(), if whole_cents { 2 } else { 4 });
    let row = |texts: [Text; 3], style| texts.map(|text| Cell::new(text, style));
    let sum =
        |label, amount: Money, style| row([label, "".into(), language.price(amount).into()], style);

    sheet.table(columns, |table| {
        for item in &invoice.items {
            let (name, count) = (language.entry(catalogue, &item.kind), item.count.into());
            table.row(row(
                [name, language.count(count).into(), exact(item.amount).into()],
                Style::BODY,
            ));
        }
        let rounding = invoice.net - invoice.items.iter().map(|item| item.amount).sum();
        if !rounding.is_zero() {
            let name = language.entry(catalogue, &EntryKind::Rounding);
            table.row(row([name, "".into(), exact(rounding).into()], Style::BODY));
        }
        table.total(sum(t!(language, "doc-net"), invoice.net, Style::BODY));
        let vat = t!(language, "doc-vat", percent = language.percent(invoice.vat_percent));
        table.row(sum(vat, invoice.vat, Style::BODY));
        table.total(sum(t!(language, "doc-total"), invoice.total, Style::STRONG));
        if !invoice.credit_applied.is_zero() {
            let label = if invoice.credit_applied.is_positive() {
                t!(language, "doc-credit-applied")
            } else if invoice.payable().is_zero() {
                t!(language, "doc-carried-forward")
            } else {
                t!(language, "doc-debt-applied")
            };
            table.row(sum(label, -invoice.credit_applied, Style::BODY));
            table.total(sum(t!(language, "doc-payable"), invoice.payable(), Style::STRONG));
        }
    });
}

fn payment(
    sheet: &mut Sheet<'_>,
    language: Language,
    issued: &IssuedInvoice,
    paid: Option<Timestamp>,
) {
    let payable = issued.invoice.payable();
    if !payable.is_positive() {
        return sheet.paragraph(&t!(language, "doc-nothing-to-pay"), Style::BODY);
    }
    if let Some(paid) = paid {
        return sheet
            .paragraph(&t!(language, "doc-thanks", date = language.date(paid)), Style::BODY);
    }
    let (amount, due) = (language.price(payable), language.date(issued.due));
    sheet.paragraph(&t!(language, "doc-please-pay", amount = amount, due = due), Style::BODY);
    let mut details = vec![fact(t!(language, "doc-payee"), issued.seller.name.clone())];
    details.extend(issued.iban.as_ref().map(|iban| fact(t!(language, "doc-iban"), in_fours(iban))));
    details.push(fact(t!(language, "doc-reference"), issued.number.to_string()));
    sheet.columns(&details);
}
