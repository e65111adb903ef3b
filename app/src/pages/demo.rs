//! What only `takt demo` shows: its customers, its vouchers, and the panel that makes things happen.

use charging::{LineNumber, Money, Timestamp};

use super::prelude::*;
#[allow(deprecated)]
pub use crate::deprecated::Showcase;

#[derive(Clone, Debug)]
pub struct DemoData {
    pub customers: Vec<Customer>,
    pub password: &'static str,
    /// Codes that are good, each with its amount.
    pub vouchers: Vec<(Money, String)>,
}

#[derive(Clone, Debug)]
pub struct Customer {
    pub number: LineNumber,
    pub name: &'static str,
    /// Its words are `demo-situation-…`.
    pub situation: &'static str,
}

/// An SMS, or with an address a mail, that a real portal would have sent.
#[derive(Clone, Debug)]
pub struct Sent {
    pub line: LineNumber,
    pub address: Option<String>,
    pub at: Timestamp,
    pub words: words::Message,
    pub code: Option<String>,
}

/// The staff account, with the code that its authenticator app would show now.
#[derive(Clone, Debug)]
pub struct StaffAccount {
    pub name: &'static str,
    pub password: &'static str,
    pub code: String,
}

pub fn inbox(sent: &[Sent], filtered: bool) -> impl IntoView {
    let messages = sent.iter().map(|message| {
        let to = match &message.address {
            Some(address) => t!("demo-inbox-mail", to = address),
            None => t!("demo-inbox-sms", to = message.line.national()),
        };
        view! {
            <article class="card sent">
                <p class="muted small">
                    <a href=paths::demo::INBOX.query("number", message.line.key())>{to}</a>
                    <span>{crate::frame::language().date_time(message.at)}</span>
                </p>
                <h2>{message.words.title.clone()}</h2>
                {message.code.clone().map(|code| view! { <p><code>{code}</code></p> })}
                <p>{message.words.text.clone()}</p>
            </article>
        }
    });
    view! {
        <Page title=t!("demo-inbox") lead=t!("demo-inbox-lead") back=if filtered { paths::demo::INBOX } else { paths::OVERVIEW }>
            {sent.is_empty().then(|| view! { <Card><p>{t!("demo-inbox-empty")}</p></Card> })}
            {messages.collect_view()}
        </Page>
    }
}

fn badge() -> (Tone, String) {
    (Tone::Warn, t!("demo"))
}

/// Each signs in at one click.
pub(super) fn customers(demo: &DemoData, next: &str) -> AnyView {
    let rows = demo.customers.iter().map(|customer| {
        let detail = t!(&format!("demo-situation-{}", customer.situation));
        view! { <Row submit=("number", customer.number.to_string()) icon=Icon::PERSON title=customer.name detail /> }
    });
    let number =
        demo.customers.first().map(|customer| customer.number.national()).unwrap_or_default();
    view! {
        <Card title=t!("demo-customers") badge=badge()>
            <Form action=paths::demo::SIGN_IN>
                <Hidden name="next" value=next />
                <Rows>{rows.collect_view()}</Rows>
            </Form>
            <p class="muted small">{t!("demo-customers-note", number = number, password = demo.password)}</p>
            <Rows>
                <Row href=paths::staff::SIGN_IN icon=Icon::BRIEFCASE title=t!("staff-desk") detail=t!("demo-staff-detail") />
            </Rows>
        </Card>
    }
    .into_any()
}

pub(super) fn staff(account: &StaffAccount, next: &str) -> AnyView {
    view! {
        <Card title=t!("demo-staff") badge=badge() look="aside">
            <Facts>
                <Fact label=t!("staff-name")><code>{account.name}</code></Fact>
                <Fact label=t!("password")><code>{account.password}</code></Fact>
                <Fact label=t!("demo-staff-code")><code>{account.code.clone()}</code></Fact>
            </Facts>
            <Form action=paths::demo::STAFF>
                <Hidden name="next" value=next />
                <Actions><Button look=Look::Secondary icon=Icon::KEY>{t!("demo-staff-enter")}</Button></Actions>
            </Form>
        </Card>
    }
    .into_any()
}

/// With the top-up form's one-time `key`, each is redeemed at one click.
pub(super) fn vouchers(demo: &DemoData, key: Option<&str>) -> AnyView {
    let rows = demo.vouchers.iter().map(|(amount, code)| {
        let (amount, submit) = (text::money(*amount), key.map(|_| ("code", code.clone())));
        view! { <Row title=amount detail=code.clone() icon=Icon::CARD nostrip:submit=submit /> }
    });
    let rows = view! { <Rows>{rows.collect_view()}</Rows> };
    let list = match key {
        Some(key) => {
            view! { <Form action=paths::TOP_UP><Hidden name="key" value=key />{rows}</Form> }
                .into_any()
        }
        None => rows.into_any(),
    };
    view! { <Card title=t!("demo-vouchers") badge=badge() look="aside">{list}</Card> }.into_any()
}

pub(super) fn panel() -> AnyView {
    let actions =
        [("call", Icon::PHONE), ("data-abroad", Icon::GLOBE), ("skip-to-period-end", Icon::CLOCK)];
    let rows = actions.map(|(action, icon)| {
        let (title, detail) = (t!(&format!("demo-{action}")), t!(&format!("demo-{action}-detail")));
        view! { <Row submit=("action", action.into()) icon title detail /> }
    });
    view! {
        <Card title=t!("demo-panel") badge=badge() look="aside">
            <Form action=paths::demo::ACT>
                <Rows>
                    {rows.collect_view()}
                    <Row href=paths::demo::INBOX icon=Icon::DOCUMENT title=t!("demo-inbox") detail=t!("demo-inbox-detail") />
                </Rows>
            </Form>
        </Card>
    }
    .into_any()
}
