//! A lost or stolen phone: bar the line first, and then get going again.

use accounts::{CaseKind, LineView, Suspect};
use charging::service::Group;
use charging::{LineNumber, Service, ServiceOrder};

use super::{forwarding, list, orders};
use crate::frame::language;
use crate::pages::prelude::*;

pub fn bar(number: LineNumber, offer: Offer) -> impl IntoView {
    let into_debt = matches!(offer.funds, Funds::Left(credit) if credit.is_negative());
    view! {
        <Page title=t!("lost-title") lead=t!("lost-lead") back=paths::SERVICES>
            {into_debt.then(|| view! { <Banner><p>{t!("lost-whatever-the-credit")}</p></Banner> })}
            <Confirmation offer back=paths::OVERVIEW if_free=t!("lost-bar-now")>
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

pub fn barred(line: &LineView, suspects: &[Suspect], may_manage: bool) -> impl IntoView {
    // What gives the owner a SIM or a phone again.
    let next = Service::in_group(Group::Sim).filter(|service| service.hands_over());
    let next = next.map(|service| list::priced(service, line, may_manage)).collect_view();
    let lift = if may_manage {
        view! {
            <p class="muted">{t!("lost-found-text")}</p>
            <Actions>
                <Button href=paths::LIFT_SERVICE.query("service", "bar-line") look=Look::Secondary>{t!("services-lift")}</Button>
            </Actions>
        }
        .into_any()
    } else {
        view! { <p class="muted">{t!("lost-ask-manager")}</p> }.into_any()
    };
    view! {
        <Page title=t!("lost-barred") lead=t!("lost-barred-lead") back=paths::SERVICES>
            {to_check(line, suspects, may_manage)}
            <Card title=t!("lost-next")>
                <Rows>{next}</Rows>
            </Card>
            <Card title=t!("lost-found") badge=(Tone::Good, t!("free-of-charge"))>{lift}</Card>
        </Page>
    }
}

/// What a thief may have ordered. Only the owner can tell.
fn to_check(line: &LineView, suspects: &[Suspect], may_manage: bool) -> Option<AnyView> {
    let forwardings = (!line.status.forwardings.is_empty()).then(|| {
        view! { <h3>{t!("forwarding-running")}</h3>{forwarding::rows(&line.status)} }.into_any()
    });
    let orders = (!suspects.is_empty()).then(|| {
        let items = suspects.iter().map(|order| suspect(order, may_manage)).collect_view();
        view! { <h3>{t!("lost-check-orders")}</h3><ul class="rows own-cases">{items}</ul> }
            .into_any()
    });
    (forwardings.is_some() || orders.is_some()).then(|| {
        view! {
            <Card title=t!("lost-check")>
                <p class="muted">{t!("lost-check-text")}</p>
                {forwardings}
                {orders}
            </Card>
        }
        .into_any()
    })
}

fn suspect(Suspect { case, can_withdraw }: &Suspect, may_manage: bool) -> AnyView {
    let (title, particular) = orders::subject(case);
    let whither = match &case.matter {
        CaseKind::Order { order: ServiceOrder::Esim { device }, .. } => Some(device.clone()),
        CaseKind::Order { particulars, .. } => {
            particulars.address.as_ref().map(|address| address.replace('\n', ", "))
        }
        _ => None,
    };
    let details = [Some(language().date_time(case.opened)), whither.or(particular)];
    let remedy = if *can_withdraw && may_manage {
        let (case, label) = (case.number.to_string(), format!("{}: {title}", t!("lost-withdraw")));
        view! {
            <Form action=paths::WITHDRAW_ORDER>
                <Button look=Look::Secondary submit=("case", case) label>{t!("lost-withdraw")}</Button>
            </Form>
        }
        .into_any()
    } else {
        view! { <p class="own-case-note">{t!("lost-tell-us")}</p> }.into_any()
    };
    view! {
        <li>
            <strong>{title}</strong>
            <p class="muted small">{Vec::from_iter(details.into_iter().flatten()).join(" · ")}</p>
            {remedy}
        </li>
    }
    .into_any()
}
