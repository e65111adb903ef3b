//! All that a line has been told, and when and where its customer wants to be told.

use charging::{Notice, Status, Timestamp};

use super::prelude::*;
use crate::frame::{language, sends};

#[derive(Debug)]
pub struct Inbox {
    /// The newest first, each with whether it is unread.
    pub notices: Vec<(Timestamp, Notice, bool)>,
    pub newer: Option<String>,
    pub older: Option<String>,
}

/// Where notices go, besides the portal.
#[derive(Debug)]
pub struct Delivery {
    pub sms: bool,
    pub mail: bool,
    pub address: Option<String>,
}

pub fn page(status: &Status, inbox: &Inbox) -> impl IntoView {
    let (language, catalogue) = (language(), text::catalogue());
    let notices = inbox.notices.iter().map(|(at, notice, unread)| {
        let message = language.notice(&catalogue, notice, status.basis);
        view! {
            <li class="notice">
                <div>
                    <h2>{message.title}</h2>
                    {unread.then(|| view! { <span class="badge info">{t!("messages-new")}</span> })}
                </div>
                <p>{message.text}</p>
                <time datetime=charging::calendar::rfc3339(*at)>{language.date_time(*at)}</time>
            </li>
        }
    });
    let (newer, older) = (inbox.newer.clone(), inbox.older.clone());
    let pager = (newer.is_some() || older.is_some()).then(|| view! { <Pager newer older /> });
    let list = if inbox.notices.is_empty() {
        view! { <p class="nothing">{t!("messages-none")}</p> }.into_any()
    } else {
        view! { <ol class="rows">{notices.collect_view()}</ol> }.into_any()
    };
    view! {
        <Page title=t!("nav-messages")>
            <Card>
                <Rows>
                    <Row href=paths::ALERTS icon=Icon::BELL title=t!("alerts-title") detail=t!("alerts-lead") />
                </Rows>
            </Card>
            <Card>{list}{pager}</Card>
        </Page>
    }
}

pub fn alerts(status: &Status, delivery: &Delivery) -> impl IntoView {
    let usual = text::catalogue().rules.notices.percent;
    let percent = status.alerts.percent.unwrap_or(usual).to_string();
    let low_credit = status.credit.map(|_| {
        let value = status.alerts.low_credit.map(charging::Money::to_cents_string).unwrap_or_default();
        let value = value.replace('.', &language().decimal_mark().to_string());
        view! { <Field name="low_credit" input=Input::Figure label=t!("alerts-credit") hint=t!("alerts-credit-hint") value /> }
    });
    view! {
        <Page title=t!("alerts-title") lead=t!("alerts-lead") back=paths::MESSAGES>
            <Card>
                <Form action=paths::ALERTS>
                    <Field
                        name="alert_percent"
                        input=Input::Figure
                        label=t!("alerts-percent")
                        hint=t!("alerts-percent-hint", usual = usual)
                        value=percent
                    />
                    {low_credit}
                    {sends().anything().then(|| channels(delivery))}
                    <Actions><Button>{t!("alerts-save")}</Button></Actions>
                </Form>
            </Card>
            {sends().anything().then(|| view! { <Banner title=t!("alerts-always")><p>{t!("alerts-always-text")}</p></Banner> })}
        </Page>
    }
}

fn channels(delivery: &Delivery) -> AnyView {
    let sms = sends()
        .sms
        .then(|| view! { <Tick name="sms" label=t!("alerts-sms") ticked=delivery.sms /> });
    let mail = sends().mail.then(|| match &delivery.address {
        Some(address) => {
            view! { <Tick name="mail" label=t!("alerts-mail", address = address) ticked=delivery.mail /> }.into_any()
        }
        None => view! { <p><a href=paths::SETTINGS>{t!("alerts-no-mail")}</a></p> }.into_any(),
    });
    view! { <fieldset class="field"><legend>{t!("alerts-channels")}</legend>{sms}{mail}</fieldset> }
        .into_any()
}
