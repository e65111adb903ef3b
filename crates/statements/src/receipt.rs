//! The receipt for a top-up by card or bank, as a PDF.

use charging::{LineNumber, Money, Party, Timestamp};
use words::t;

use crate::invoice::{fact, party};
use crate::print::{Cell, Sheet, Style};
use crate::{Error, Setting};

#[derive(Clone, Debug)]
pub struct PaymentReceipt {
    pub id: String,
    pub paid: Timestamp,
    pub amount: Money,
    /// By refunds and chargebacks, up to `created`.
    pub returned: Money,
    pub paid_with: Option<String>,
    pub line: LineNumber,
    pub holder: Option<String>,
    pub seller: Party,
    pub created: Timestamp,
}

pub fn receipt_pdf(receipt: &PaymentReceipt, setting: &Setting<'_>) -> Result<Vec<u8>, Error> {
    let language = setting.language;
    let title = t!(language, "receipt-title");
    let mut sheet = Sheet::new(setting)?;
    sheet.title(&title);
    let line = Cell::new(t!(language, "receipt-for"), Style::NOTE)
        .and(receipt.line.national(), Style::STRONG)
        .and_each(receipt.holder.as_deref(), Style::BODY);
    sheet.columns(&[line, party(language, t!(language, "receipt-paid-to"), &receipt.seller)]);
    sheet.space(6.0);
    let paid_with = receipt.paid_with.clone();
    sheet.columns(&[
        fact(t!(language, "doc-reference"), receipt.id.clone()),
        paid_with.map(|means| fact(t!(language, "receipt-paid-with"), means)).unwrap_or_default(),
    ]);
    sheet.space(4.0);
    let key = |label, value: String| Cell::new(label, Style::NOTE).and(value, Style::FIGURE);
    sheet.panel(&[
        key(t!(language, "receipt-amount"), language.money(receipt.amount)),
        key(t!(language, "doc-paid-on"), language.date_time(receipt.paid)),
    ]);
    sheet.space(12.0);
    if receipt.returned.is_positive() {
        let (amount, on) = (language.money(receipt.returned), language.date(receipt.created));
        sheet.paragraph(&t!(language, "receipt-returned", amount = amount, on = on), Style::STRONG);
    }
    sheet.paragraph(&t!(language, "receipt-note"), Style::NOTE);
    sheet.finish(&format!("{title} · {}", language.date(receipt.paid)), receipt.created)
}
