//! A lost or stolen phone: bar the line first, and then get going again.

use accounts::auth::{Undone, WaysIn};
use accounts::{CaseKind, LineView, Suspect};
use charging::service::Group;
use charging::{Service, ServiceOrder, Status};

use super::{forwarding, list, orders};
#[allow(deprecated)]
pub use crate::deprecated::{bar, barred};
use crate::frame::{language, sends};
use crate::pages::prelude::*;

/// What a bar does to the ways into the line.
#[derive(Clone, Debug, Default)]
pub struct SignInAfterBar {
    pub undone: Undone,
    pub left: WaysIn,
    /// This page again, with the mail address kept.
    pub keep_email: Option<paths::Link>,
}

/// Whether a barred line's bar is asked for or confirmed, as a heading.
pub(super) fn state(status: &Status) -> String {
    t!(if status.awaits(Service::BarLine) { "lost-asked" } else { "lost-barred" })
}

pub fn confirm(offer: Offer, sign_in: Option<&SignInAfterBar>) -> impl IntoView + use<> {
    let into_debt = matches!(offer.funds, Funds::Left(credit) if credit.is_negative());
    let (undoes, left) = (sign_in.and_then(undoes), sign_in.map(|after| ways_in(&after.left)));
    // Only a warning may push the button down.
    let is_calm = undoes.is_none() && sign_in.is_some_and(|after| after.left.password);
    let (warning, reminder) = if is_calm { (None, left) } else { (left, None) };
    view! {
        <Page title=t!("lost-title") lead=t!("lost-lead") back=paths::SERVICES>
            {into_debt.then(|| view! { <Banner><p>{t!("lost-whatever-the-credit")}</p></Banner> })}
            {undoes}
            {warning}
            <Confirmation offer back=paths::OVERVIEW if_free=t!("lost-bar-now")>
                <Fact label=t!("services-lifting")>{t!("free-of-charge")}</Fact>
            </Confirmation>
            {reminder}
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

fn paragraphs(texts: impl Iterator<Item = String>) -> Vec<AnyView> {
    texts.map(|text| view! { <p class="as-typed">{text}</p> }.into_any()).collect()
}

fn undoes(SignInAfterBar { undone, keep_email, .. }: &SignInAfterBar) -> Option<AnyView> {
    let password = undone.password.then(|| t!("lost-undoes-password"));
    let links = undone.links.iter().map(|line| t!("lost-undoes-link", number = line.national()));
    let email = undone.email.iter().map(|address| t!("lost-undoes-email", address = address));
    let all = paragraphs(password.into_iter().chain(links).chain(email));
    let keep = keep_email.clone().map(|href| view! { <a href=href>{t!("lost-keep-email")}</a> });
    (!all.is_empty()).then(|| {
        view! { <Banner tone=Tone::Warn title=t!("lost-undoes")><p>{t!("lost-undoes-text")}</p>{all}{keep}</Banner> }
            .into_any()
    })
}

fn ways_in(WaysIn { password, email }: &WaysIn) -> AnyView {
    let email = email.iter().filter(|_| sends().mail);
    let email = email.map(|address| t!("lost-way-in-email", address = address));
    let ways = paragraphs(password.then(|| t!("lost-way-in-password")).into_iter().chain(email));
    let none = ways.is_empty().then(|| view! { <p>{t!("lost-way-in-none")}</p> });
    let tone = if ways.is_empty() { Tone::Warn } else { Tone::Info };
    view! { <Banner tone title=t!("lost-way-in")>{ways}{none}</Banner> }.into_any()
}

/// The page of a barred line.
pub fn next_steps(
    line: &LineView,
    suspects: &[Suspect],
    may_manage: bool,
    sign_in: Option<&WaysIn>,
) -> impl IntoView + use<> {
    let asked = line.status.awaits(Service::BarLine).then(|| {
        view! {
            <Banner tone=Tone::Warn title=t!("lost-asked-title")>
                <p>{t!("lost-asked-text")}</p>
                <a href=paths::SERVICE_ORDERS>{t!("case-list")}</a>
            </Banner>
        }
    });
    let (title, check) = (state(&line.status), to_check(line, suspects, may_manage));
    let sign_in = sign_in.map(ways_in);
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
        <Page title lead=t!("lost-barred-lead") back=paths::SERVICES>
            {asked}
            {check}
            <Card title=t!("lost-next")>
                <Rows>{next}</Rows>
            </Card>
            {sign_in}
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
            <div class="card-head"><strong>{title}</strong>{orders::progress(case)}</div>
            <p class="muted small">{Vec::from_iter(details.into_iter().flatten()).join(" · ")}</p>
            {remedy}
        </li>
    }
    .into_any()
}
