//! All that a line has been told, and when and where its customer wants to be told.

use accounts::{Case, ordering};
use charging::{Notice, Status, Timestamp};

use super::prelude::*;
use super::services::orders;
#[allow(deprecated)]
pub use crate::deprecated::{Inbox, messages_page as page};
use crate::frame::{language, sends};

#[derive(Debug)]
pub struct Entry {
    pub at: Timestamp,
    pub notice: Notice,
    pub unread: bool,
    /// The order or request that it is about, as it stands now.
    pub case: Option<Case>,
}

#[derive(Debug)]
pub struct Entries {
    /// The newest first.
    pub notices: Vec<Entry>,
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

pub fn list(status: &Status, inbox: &Entries) -> impl IntoView + use<> {
    let (language, catalogue) = (language(), text::catalogue());
    let notices = inbox.notices.iter().map(|Entry { at, notice, unread, case }| {
        let about = (notice, case.as_ref());
        let message = ordering::notice_in_words(language, &catalogue, about, status.basis);
        let order = case.as_ref().map(|case| {
            view! { <div><a href=paths::order(case.number)>{t!("case-list-see")}</a>{orders::progress(case)}</div> }
        });
        view! {
            <li class="notice">
                <div>
                    <h2>{message.title}</h2>
                    {unread.then(|| view! { <span class="badge info">{t!("messages-new")}</span> })}
                </div>
                <p>{message.text}</p>
                {order}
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
