//! Everything that Takt holds about a line, for its customer (GDPR, articles 15 and 20).

use charging::statement::{Item, Row};
use charging::{Notice, Period, calendar};
use serde_json::{Value, json};

use crate::lines::LineView;
use crate::store::{Accounts, Profile};
use crate::{Result, auth, messaging, ordering, payments};

/// Records stand as on a statement: the same rules hide and shorten them. Secrets are left
/// out, and invoices unless they are the asker's to see.
pub async fn export(accounts: &Accounts, line: &LineView, with_invoices: bool) -> Result<Value> {
    let (number, now) = (line.number, line.status.now);
    let kept =
        calendar::months_earlier(now, 12 * accounts.catalogue().rules.records.keep_money_years);
    let statement = super::statements::statement(
        accounts,
        number,
        Period { start: kept, end: calendar::days_later(now, 1) },
    )
    .await?;
    let mut notices = messaging::notices(accounts, number, None, u32::MAX).await?;
    notices
        .retain(|invoice| with_invoices || !matches!(invoice.notice, Notice::InvoiceIssued { .. }));
    let cases = ordering::cases(accounts, number, u32::MAX).await?;
    let invoices =
        if with_invoices { super::invoices::invoices(accounts, number).await? } else { Vec::new() };
    let (tokens, devices) =
        (auth::tokens(accounts, Some(number)).await?, auth::devices(accounts, number, "").await?);
    let payments = payments::payments(accounts, number, u32::MAX).await?;
    let automatic = payments::auto_top_up(accounts, number).await?;
    let Profile { name, email, language, channels, full_numbers_from, .. } = &line.profile;
    let status = &line.status;
    Ok(json!({
        "number": number,
        "exported": now,
        "holder": {"name": name, "email": email, "language": language},
        "choices": {"channels": channels, "alerts": status.alerts, "full_numbers_from": full_numbers_from},
        "line": {
            "tariff": status.tariff,
            "activated": status.activated,
            "deactivated": status.deactivation.map(|end| end.at),
            "registered": status.registered,
            "tie": status.tie,
            "credit": status.credit,
            "package": status.package.as_ref().map(|package| &package.product),
            "remaining": status.remaining(),
            "fair_use": status.fair_use.state,
            "set": status.set,
            "forwardings": status.forwardings,
        },
        "rows": list(&statement.rows, row),
        "notices": list(&notices, |stored| json!({"at": stored.at, "notice": stored.notice})),
        "cases": list(&cases, |case| {
            json!({"opened": case.opened, "matter": case.matter, "status": case.status.to_string(), "note": case.note})
        }),
        "invoices": list(&invoices, |invoice| json!({"invoice": invoice.issued, "paid": invoice.paid})),
        "payments": list(&payments, |payment| {
            json!({"created": payment.created, "amount": payment.amount, "status": payment.status(), "paid_with": payment.paid_with(), "returned": payment.returned()})
        }),
        "automatic_top_up": automatic.map(|rule| json!({"card": rule.card.label, "plan": rule.plan})),
        "shared_with": auth::shared_with(accounts, number).await?,
        "tokens": list(&tokens, |token| json!({"name": token.name, "created": token.created})),
        "sign_ins": list(&devices, |device| json!({"created": device.created})),
    }))
}

fn list<T>(items: &[T], each: impl Fn(&T) -> Value) -> Value {
    items.iter().map(each).collect()
}

fn row(row: &Row) -> Value {
    let what = match &row.item {
        Item::Entry { kind, .. } => json!(kind),
        Item::Usage { usage, .. } => json!({
            "type": usage.kind,
            "direction": usage.direction,
            "peer": usage.peer,
            "end": usage.end,
            "bytes_sent": usage.bytes_sent,
            "bytes_received": usage.bytes_received,
            "reason": usage.reason,
        }),
    };
    json!({"at": row.at, "charge": row.charge, "basis": row.basis, "what": what})
}
