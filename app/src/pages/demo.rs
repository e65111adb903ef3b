//! What only `takt demo` shows: its customers, its vouchers, and the panel that makes things happen.

use charging::{LineNumber, Money};

use super::prelude::*;

#[derive(Clone, Debug)]
pub struct Showcase {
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

fn badge() -> (Tone, String) {
    (Tone::Warn, t!("demo"))
}

/// Each signs in at one click.
pub(super) fn customers(demo: &Showcase, next: &str) -> AnyView {
    let rows = demo.customers.iter().map(|customer| {
        let detail = t!(&format!("demo-situation-{}", customer.situation));
        view! { <Row submit=("number", customer.number.to_string()) icon=Icon::PERSON title=customer.name detail /> }
    });
    let number =
        demo.customers.first().map(|customer| customer.number.national()).unwrap_or_default();
    view! {
        <Card title=t!("demo-customers") badge=badge()>
            <Form action="/demo/sign-in">
                <Hidden name="next" value=next />
                <Rows>{rows.collect_view()}</Rows>
            </Form>
            <p class="muted small">{t!("demo-customers-note", number = number, password = demo.password)}</p>
        </Card>
    }
    .into_any()
}

/// With the top-up form's one-time `key`, each is redeemed at one click.
pub(super) fn vouchers(demo: &Showcase, key: Option<&str>) -> AnyView {
    let rows = demo.vouchers.iter().map(|(amount, code)| {
        let (amount, submit) = (say::money(*amount), key.map(|_| ("code", code.clone())));
        view! { <Row title=amount detail=code.clone() icon=Icon::CARD nostrip:submit=submit /> }
    });
    let rows = view! { <Rows>{rows.collect_view()}</Rows> };
    let list = match key {
        Some(key) => {
            view! { <Form action="/top-up"><Hidden name="key" value=key />{rows}</Form> }.into_any()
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
            <Form action="/demo/act"><Rows>{rows.collect_view()}</Rows></Form>
        </Card>
    }
    .into_any()
}
