//! Unlocking a phone for other networks: the customer asks, staff quote, the customer accepts.

use accounts::{Case, CaseKind, CaseStatus, LineView};
use charging::Service;

use super::{name, orders, price_or_free};
use crate::pages::prelude::*;

pub fn page(line: &LineView, cases: &[Case], key: &str) -> impl IntoView {
    let requests =
        || cases.iter().filter(|case| matches!(case.matter, CaseKind::UnlockRequest { .. }));
    let is_pending = requests().any(|case| case.status == CaseStatus::Open);
    let form = line.service_price(Service::SimUnlock).filter(|_| !is_pending).map(|most| {
        view! {
            <Card title=t!("unlock-ask") badge=(Tone::Good, t!("free-of-charge"))>
                <p class="muted">{t!("unlock-ask-text", most = price_or_free(most, &line.status))}</p>
                <Form action=paths::SIM_UNLOCK>
                    <Hidden name="key" value=key />
                    <Field name="imei" input=Input::Code label="IMEI" hint=t!("unlock-imei-hint") />
                    <Actions><Button>{t!("unlock-ask")}</Button></Actions>
                </Form>
            </Card>
        }
    });
    view! {
        <Page title=name(Service::SimUnlock) lead=t!("unlock-lead") back=paths::SERVICES>
            {orders::list(requests()).map(|list| view! { <Card title=t!("unlock-requests")>{list}</Card> })}
            {form}
        </Page>
    }
}

pub fn accept(offer: Offer) -> impl IntoView {
    view! {
        <Page title=t!("unlock-quote") lead=t!("unlock-quote-lead") back=paths::SIM_UNLOCK>
            <Confirmation offer back=paths::SIM_UNLOCK if_free=t!("services-order-free")>
                <Fact label=t!("order-service")>{name(Service::SimUnlock)}</Fact>
            </Confirmation>
        </Page>
    }
}
