//! Looking up the code that unlocks a SIM.

use crate::pages::prelude::*;

pub fn order(offer: Offer) -> impl IntoView {
    let paid_for = offer.price.is_zero();
    view! {
        <Page title=t!("puk-title") lead=t!("puk-lead") back=paths::SERVICES>
            {(!paid_for).then(|| view! { <FreeWay><p>{t!("puk-free-way")}</p></FreeWay> })}
            <Confirmation offer back=paths::SERVICES if_free=t!("puk-show")>
                <Fact label=t!("order-service")>{t!("puk-title")}</Fact>
            </Confirmation>
        </Page>
    }
}

pub fn shown(puk: &str) -> impl IntoView {
    view! {
        <Page title=t!("puk-yours") back=paths::SERVICES>
            <Hero label="PUK" figure=puk />
            <Card title=t!("puk-how")><p>{t!("puk-how-text")}</p></Card>
        </Page>
    }
}
