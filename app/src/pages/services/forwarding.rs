//! Call forwarding. It is free on the handset, so the code for that always comes first.

use accounts::LineView;
use charging::{ForwardWhen, Number, Service, Status};
use strum::IntoEnumIterator;

use super::{continue_to_price, price_badge};
use crate::pages::prelude::*;

fn condition(when: ForwardWhen) -> String {
    t!(&format!("forwarding-when-{when}"))
}

pub fn page(line: &LineView, may_manage: bool) -> impl IntoView {
    let status = &line.status;
    let codes = ForwardWhen::iter().map(|when| {
        view! { <Fact label=condition(when)><code>{when.handset_code(&t!("forwarding-number"))}</code></Fact> }
    });
    let options = ForwardWhen::iter().map(|when| (when.to_string(), condition(when))).collect();
    let form = may_manage.then(|| {
        view! {
            <Card title=t!("forwarding-by-us") nostrip:badge=price_badge(line, Service::CallForwarding)>
                <Form action=paths::ORDER_FORWARDING>
                    <Choices name="when" label=t!("forwarding-when") options />
                    <Field name="to" input=Input::Phone label=t!("forwarding-to") hint=t!("forwarding-to-hint") />
                    {continue_to_price()}
                </Form>
            </Card>
        }
    });
    view! {
        <Page title=t!("forwarding-title") back=paths::SERVICES>
            {(!status.forwardings.is_empty()).then(|| running(status))}
            <Card title=t!("forwarding-handset") badge=(Tone::Good, t!("free-of-charge"))>
                <p class="muted">{t!("forwarding-handset-text")}</p>
                <Facts>{codes.collect_view()}</Facts>
            </Card>
            {form}
        </Page>
    }
}

fn running(status: &Status) -> impl IntoView {
    view! { <Card title=t!("forwarding-running")>{rows(status)}</Card> }
}

/// Each leads to its lifting.
pub(super) fn rows(status: &Status) -> AnyView {
    let rows = status.forwardings.iter().map(|(&when, to)| {
        let state =
            t!(if status.awaits_forwarding(when) { "services-asked" } else { "services-set" });
        let (href, title) = (paths::LIFT_FORWARDING.query("when", when), condition(when));
        let detail = format!("{to} · {state}");
        view! { <Row href icon=Icon::FORWARD title detail>{t!("forwarding-lift")}</Row> }
    });
    view! { <Rows>{rows.collect_view()}</Rows> }.into_any()
}

pub fn order(when: ForwardWhen, to: &Number, offer: Offer) -> impl IntoView {
    view! {
        <Page title=t!("forwarding-order") back=paths::FORWARDING>
            <FreeWay>
                <p>{t!("forwarding-dial")}</p>
                <code>{when.handset_code(to.as_str())}</code>
            </FreeWay>
            <Confirmation offer back=paths::FORWARDING if_free=t!("forwarding-order")>
                <Fact label=t!("forwarding-when")>{condition(when)}</Fact>
                <Fact label=t!("forwarding-to")>{to.to_string()}</Fact>
            </Confirmation>
        </Page>
    }
}

pub fn lift(when: ForwardWhen, offer: Offer) -> impl IntoView {
    view! {
        <Page title=t!("forwarding-lift-title") back=paths::FORWARDING>
            <Confirmation offer back=paths::FORWARDING if_free=t!("forwarding-lift-title")>
                <Fact label=t!("forwarding-when")>{condition(when)}</Fact>
                <Fact label=t!("forwarding-lift-code")><code>{when.handset_code_to_lift()}</code></Fact>
            </Confirmation>
        </Page>
    }
}
