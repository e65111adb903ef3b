//! Adding credit.

pub mod automatic;
pub mod payments;
pub mod test_page;

use std::ops::RangeInclusive;

use charging::{Money, Refusal, Status};

use super::{demo, due, prelude::*};
use crate::frame::language;

/// What can be paid at once.
#[derive(Debug)]
pub struct Amounts {
    pub limits: RangeInclusive<Money>,
    pub suggested: Money,
}

/// Paying by card or EPS, where that is on offer.
#[derive(Debug)]
pub struct Online {
    pub amounts: Amounts,
    pub saved: Option<automatic::Saved>,
}

pub fn page(
    status: &Status,
    key: &str,
    online: Option<&Online>,
    has_paid: bool,
    demo: Option<&demo::DemoData>,
) -> impl IntoView {
    let look = if online.is_some() { Look::Secondary } else { Look::Primary };
    view! {
        <Page title=t!("nav-top-up")>
            {status.credit.map(|credit| view! { <Hero label=t!("credit") figure=text::credit(credit) /> })}
            {due::warning(status)}
            {online.and_then(|online| automatic::paused(online.saved.as_ref()))}
            {online.map(|online| view! {
                <Card title=t!("payment-title")>{pay_form(paths::PAY, &online.amounts, key)}</Card>
            })}
            <Card title=t!("top-up-voucher")>
                <Form action=paths::TOP_UP>
                    <Hidden name="key" value=key />
                    <Field name="code" input=Input::Code label=t!("top-up-code") hint=t!("top-up-code-hint") />
                    <Actions><Button look>{t!("top-up-redeem")}</Button></Actions>
                </Form>
            </Card>
            {(online.is_some() || has_paid).then(|| further(online, status))}
            {demo.map(|demo| demo::vouchers(demo, Some(key)))}
        </Page>
    }
}

/// In place of forms that could only be refused: why, and where to go instead.
pub fn refused(status: &Status, refusal: &Refusal, has_paid: bool) -> impl IntoView {
    let why = || language().refusal(&text::catalogue(), refusal).into_owned();
    let (why, href, way) = match refusal {
        Refusal::PrepaidOnly => (t!("top-up-by-invoice"), paths::STATEMENTS, t!("nav-statements")),
        Refusal::Unregistered => (why(), paths::REGISTRATION, t!("service-registration")),
        _ => (why(), paths::STATEMENTS, t!("nav-statements")),
    };
    view! {
        <Page title=t!("nav-top-up")>
            {status.credit.map(|credit| view! { <Hero label=t!("credit") figure=text::credit(credit) /> })}
            <Card>
                <p>{why}</p>
                <Actions><Button href>{way}</Button></Actions>
            </Card>
            {has_paid.then(|| further(None, status))}
        </Page>
    }
}

fn further(online: Option<&Online>, status: &Status) -> AnyView {
    let automatic = online.map(|online| {
        let detail = automatic::summary(online.saved.as_ref(), status);
        view! { <Row href=paths::AUTO_TOP_UP icon=Icon::CLOCK title=t!("auto-title") detail /> }
    });
    view! {
        <Card>
            <Rows>
                {automatic}
                <Row href=paths::PAYMENTS icon=Icon::DOCUMENT title=t!("payments-title") />
            </Rows>
        </Card>
    }
    .into_any()
}

fn pay_form(action: paths::Path, amounts: &Amounts, key: &str) -> AnyView {
    view! {
        <Form action>
            <Hidden name="key" value=key />
            {amount_field(amounts.suggested, amounts)}
            <Actions><Button icon=Icon::CARD>{t!("payment-pay")}</Button></Actions>
            <p class="muted small">{t!("payment-next")}</p>
        </Form>
    }
    .into_any()
}

fn amount_field(amount: Money, amounts: &Amounts) -> AnyView {
    let (least, most) = (text::money(*amounts.limits.start()), text::money(*amounts.limits.end()));
    let hint = t!("payment-amount-hint", least = least, most = most);
    view! { <Field name="amount" input=Input::Figure label=t!("payment-amount") hint value=typed(amount) /> }
        .into_any()
}

/// As a customer would type it.
fn typed(amount: Money) -> String {
    let mark = language().decimal_mark().to_string();
    amount.to_cents_string().trim_end_matches(".00").replace('.', &mark)
}
