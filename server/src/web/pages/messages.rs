use accounts::{Channels, Role, StoredNotice, lines, messaging};
use app::pages::messages::{self as page, Delivery, Inbox};
use app::paths;
use axum::response::Response;
use charging::{Alerts, Money, Notice};
use words::t;

use crate::web::{Customer, Problem, Result, Routes, WebError, figure};

const PER_PAGE: u32 = 15;

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::MESSAGES, inbox)
        .get(paths::ALERTS, alerts)
        .post(paths::ALERTS, set_alerts)
}

async fn inbox(customer: Customer) -> Result {
    let line = &customer.line;
    let number = |name| {
        let parsed = customer.form.value(name).map(str::parse::<u32>).transpose();
        parsed.map(|number| number.map(i64::from)).map_err(|_| WebError::BadRequest)
    };
    // Opening the list reads all of it, so its further pages carry along what was new.
    let read = number("read")?.unwrap_or(line.profile.notices_read);
    let before = number("before")?.filter(|&before| before <= line.notices);
    let mut notices =
        messaging::notices(&customer.accounts, line.number, before, PER_PAGE + 1).await?;
    let more = notices.len() > PER_PAGE as usize;
    notices.truncate(PER_PAGE as usize);
    let link = |before: i64| paths::MESSAGES.query("before", before).query("read", read).into();
    let older = notices.last().filter(|_| more).map(|last| link(last.number));
    let newer = before.map(|before| link(before + i64::from(PER_PAGE)));

    // A manager who looks does not read them for the employee.
    if line.unread_notices() > 0 && customer.role != Role::Managed {
        lines::mark_notices_read(&customer.accounts, line.number, line.notices).await?;
    }
    notices.retain(|stored| {
        customer.may_manage() || !matches!(stored.notice, Notice::InvoiceIssued { .. })
    });
    let notices = notices.into_iter();
    let notices = notices.map(|StoredNotice { number, at, notice }| (at, notice, number > read));
    let inbox = Inbox { notices: notices.collect(), newer, older };
    Ok(customer.page(|| page::page(&line.status, &inbox)))
}

async fn alerts(customer: Customer) -> Response {
    let profile = &customer.line.profile;
    let Channels { sms, mail } = profile.channels;
    let delivery = Delivery { sms, mail, address: profile.email.clone() };
    customer.page(|| page::alerts(&customer.line.status, &delivery))
}

async fn set_alerts(mut customer: Customer) -> Result {
    let percent = optional::<u8>(&customer, "alert_percent", "invalid-alert-percent");
    let low_credit = optional::<Money>(&customer, "low_credit", "invalid-low-credit");
    if let (Some(percent), Some(low_credit)) =
        (customer.accept(percent), customer.accept(low_credit))
    {
        let (line, chosen) = (customer.line.number, Alerts { percent, low_credit });
        match lines::set_alerts(&customer.accounts, line, chosen, channels(&customer)).await {
            Ok(()) => {
                return Ok(customer.done(paths::ALERTS, t!(customer.language, "alerts-saved")));
            }
            Err(error) => customer.explain(error)?,
        }
    }
    Ok(alerts(customer).await)
}

/// The choice for a channel that the form does not offer stays as it is.
fn channels(customer: &Customer) -> Channels {
    let (sends, profile) = (customer.site.sends, &customer.line.profile);
    let ticked = |name| customer.form.value(name).is_some();
    Channels {
        sms: if sends.sms { ticked("sms") } else { profile.channels.sms },
        mail: if sends.mail {
            ticked("mail") && profile.email.is_some()
        } else {
            profile.channels.mail
        },
    }
}

/// `None` if left empty.
fn optional<T: std::str::FromStr>(
    customer: &Customer,
    name: &'static str,
    advice: &str,
) -> Result<Option<T>, Problem> {
    let read =
        |typed| figure::read(typed).ok_or_else(|| Problem::at(name, t!(customer.language, advice)));
    Some(customer.field(name).trim()).filter(|typed| !typed.is_empty()).map(read).transpose()
}
