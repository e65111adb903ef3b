use std::collections::HashMap;

use accounts::{Channels, Role, StoredNotice, lines, messaging};
use app::pages::messages::{self as page, Delivery, Entries, Entry};
use app::paths;
use axum::response::Response;
use charging::{Alerts, Notice};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Result, Routes, field};

const PER_PAGE: u32 = 15;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::MESSAGES, inbox)
        .get(paths::ALERTS, alerts)
        .post(paths::ALERTS, set_alerts)
}

#[derive(Deserialize)]
struct InboxQuery {
    /// The last notice that was read before the list was opened.
    read: Option<u32>,
    before: Option<u32>,
}

async fn inbox(customer: Customer) -> Result {
    let line = &customer.line;
    let query: InboxQuery = customer.read()?;
    // Opening the list reads all of it, so its further pages carry along what was new.
    let read = query.read.map_or(line.profile.notices_read, i64::from);
    let before = query.before.map(i64::from).filter(|&before| before <= line.notices);
    let mut notices =
        messaging::notices(&customer.accounts, line.number, before, PER_PAGE + 1).await?;
    let more = notices.len() > PER_PAGE as usize;
    notices.truncate(PER_PAGE as usize);
    let link = |before: i64| paths::MESSAGES.query("before", before).query("read", read).into();
    let older = notices.last().filter(|_| more).map(|last| link(last.number));
    let newer = before.map(|before| link(before + i64::from(PER_PAGE)));

    // A manager or a helper who looks does not read them for the line's holder.
    if line.unread_notices() > 0 && customer.role == Role::Own {
        lines::mark_notices_read(&customer.accounts, line.number, line.notices).await?;
    }
    notices.retain(|stored| {
        customer.may_manage() || !matches!(stored.notice, Notice::InvoiceIssued { .. })
    });
    let mut cases = match notices.last().zip(notices.first()) {
        Some((oldest, newest)) => {
            let numbers = oldest.number..=newest.number;
            messaging::cases_of_notices(&customer.accounts, line.number, numbers).await?
        }
        None => HashMap::new(),
    };
    let notices = notices.into_iter().map(|StoredNotice { number, at, notice }| Entry {
        at,
        notice,
        unread: number > read,
        case: cases.remove(&number),
    });
    let entries = Entries { notices: notices.collect(), newer, older };
    Ok(customer.page(|| page::list(&line.status, &entries)))
}

async fn alerts(customer: Customer) -> Response {
    let profile = &customer.line.profile;
    let Channels { sms, mail } = profile.channels;
    let delivery = Delivery { sms, mail, address: profile.email.clone() };
    customer.page(|| page::alerts(&customer.line.status, &delivery))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct AlertsForm {
    alert_percent: String,
    low_credit: String,
    sms: Option<String>,
    mail: Option<String>,
}

async fn set_alerts(mut customer: Customer) -> Result {
    let form: AlertsForm = customer.read_text();
    let percent = field!(form.alert_percent).optional_figure(&customer, "invalid-alert-percent");
    let low_credit = field!(form.low_credit).optional_figure(&customer, "invalid-low-credit");
    if let (Some(percent), Some(low_credit)) =
        (customer.accept(percent), customer.accept(low_credit))
    {
        let (line, chosen) = (customer.line.number, Alerts { percent, low_credit });
        match lines::set_alerts(&customer.accounts, line, chosen, channels(&customer, &form)).await
        {
            Ok(()) => {
                return Ok(customer.done(paths::ALERTS, t!(customer.language, "alerts-saved")));
            }
            Err(error) => customer.explain(error)?,
        }
    }
    Ok(alerts(customer).await)
}

/// The choice for a channel that the form does not offer stays as it is.
fn channels(customer: &Customer, form: &AlertsForm) -> Channels {
    let (sends, profile) = (customer.site.sends, &customer.line.profile);
    Channels {
        sms: if sends.sms { form.sms.is_some() } else { profile.channels.sms },
        mail: if sends.mail {
            form.mail.is_some() && profile.email.is_some()
        } else {
            profile.channels.mail
        },
    }
}
