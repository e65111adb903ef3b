//! A lost or stolen phone: bar the line first, and then get going again.

use accounts::LineView;
use charging::{LineNumber, Service};

use super::list;
use crate::pages::prelude::*;

pub fn bar(number: LineNumber, offer: Offer) -> impl IntoView {
    let into_debt = matches!(offer.funds, Funds::Left(credit) if credit.is_negative());
    view! {
        <Page title=t!("lost-title") lead=t!("lost-lead") back="/services">
            {into_debt.then(|| view! { <Banner><p>{t!("lost-whatever-the-credit")}</p></Banner> })}
            <Confirmation offer back="/" if_free=t!("lost-bar-now")>
                <Fact label=t!("lost-to-bar")>{number.national()}</Fact>
                <Fact label=t!("services-lifting")>{t!("free-of-charge")}</Fact>
            </Confirmation>
            <Card title=t!("lost-what-happens")>
                <Rows>
                    <Row icon=Icon::HANDSET title=t!("lost-no-costs") detail=t!("lost-no-costs-text") />
                    <Row icon=Icon::KEY title=t!("lost-signed-out") detail=t!("lost-signed-out-text") />
                    <Row icon=Icon::CHECK title=t!("lost-kept") detail=t!("lost-kept-text") />
                </Rows>
            </Card>
        </Page>
    }
}

pub fn barred(line: &LineView, may_manage: bool) -> impl IntoView {
    let next = [Service::SimSwap, Service::Esim, Service::LoanPhone];
    let next = next.map(|service| list::priced(service, line, may_manage));
    let lift = if may_manage {
        view! {
            <p class="muted">{t!("lost-found-text")}</p>
            <Actions>
                <Button href="/services/lift?service=bar-line" look=Look::Secondary>{t!("services-lift")}</Button>
            </Actions>
        }
        .into_any()
    } else {
        view! { <p class="muted">{t!("lost-ask-manager")}</p> }.into_any()
    };
    view! {
        <Page title=t!("lost-barred") lead=t!("lost-barred-lead") back="/services">
            <Card title=t!("lost-next")>
                <Rows>{next}</Rows>
            </Card>
            <Card title=t!("lost-found") badge=(Tone::Good, t!("free-of-charge"))>{lift}</Card>
        </Page>
    }
}
