//! All services, each with its state or its price for this line.

use accounts::{Case, LineView};
use charging::service::{Effect, FeeRule, Group, Ordered, OwnPage};
use charging::{Money, Service, Status, VatBasis};
use strum::IntoEnumIterator;

use super::plain::Plain;
use super::{free_case, name, orders, price_or_free};
use crate::pages::prelude::*;

#[derive(Clone, Copy)]
enum Entry {
    Priced(Service),
    Registration,
    Tie,
    SpendingLimit,
    Payout,
}

/// A group's services, between the pages that order none.
fn entries(group: Group) -> impl Iterator<Item = Entry> {
    let (before, after): (&[Entry], &[Entry]) = match group {
        Group::Sim | Group::Calls | Group::Paper => (&[], &[]),
        Group::Bars => (&[], &[Entry::SpendingLimit]),
        Group::Contract => (&[Entry::Registration, Entry::Tie], &[Entry::Payout]),
    };
    let services = Service::in_group(group).map(Entry::Priced);
    before.iter().copied().chain(services).chain(after.iter().copied())
}

/// Where a service is ordered or, once it is set, lifted. `None` for staff's fees.
pub fn address_of(service: Service, status: &Status) -> Option<String> {
    let is_set = status.set.contains(&service);
    let link = match service.description().ordered {
        Ordered::ByStaff => return None,
        Ordered::ByForm(_, form) if form.has_fields() => paths::SERVICE.with(service),
        Ordered::ByForm(..) if is_set => paths::LIFT_SERVICE.query("service", service),
        Ordered::ByForm(..) => paths::ORDER_SERVICE.query("service", service),
        Ordered::OnPage(_, OwnPage::Puk) => paths::PUK.link(),
        Ordered::OnPage(_, OwnPage::Forwarding) => paths::FORWARDING.link(),
        Ordered::OnPage(_, OwnPage::LostPhone) => paths::LOST_PHONE.link(),
        Ordered::OnPage(_, OwnPage::Unlock) => paths::SIM_UNLOCK.link(),
        Ordered::OnPage(_, OwnPage::Postpaid) => paths::TO_POSTPAID.link(),
    };
    Some(link.into())
}

pub fn page(line: &LineView, cases: &[Case], may_manage: bool) -> impl IntoView {
    let status = &line.status;
    let lead = match (status.deactivation, status.basis) {
        (Some(_), _) => t!("services-lead-deactivated"),
        (None, VatBasis::Gross) => t!("services-lead"),
        (None, VatBasis::Net) => t!("services-lead-net"),
    };
    let rest = if status.deactivation.is_some() {
        view! { <Card><Rows>{row(Entry::Payout, line, may_manage)}</Rows></Card> }.into_any()
    } else {
        groups(line, may_manage)
    };
    view! {
        <Page title=t!("nav-services") lead wide=status.deactivation.is_none()>
            {status.deactivation.is_none().then(|| lost_phone(line))}
            {orders::recent(cases)}
            {rest}
        </Page>
    }
}

fn lost_phone(line: &LineView) -> AnyView {
    let (title, detail) = if line.is_barred() {
        (super::lost_phone::state(&line.status), t!("lost-barred-summary"))
    } else {
        (t!("lost-title"), t!("lost-summary"))
    };
    view! { <Card><Rows><Row href=paths::LOST_PHONE icon=Icon::ALERT title detail /></Rows></Card> }
        .into_any()
}

fn groups(line: &LineView, may_manage: bool) -> AnyView {
    let title = |group: Group| t!(&format!("services-group-{group}"));
    let jumps = Group::iter()
        .map(|group| view! { <li><a href=format!("#{group}")>{title(group)}</a></li> });
    let cards = Group::iter().map(|group| {
        let rows = entries(group).filter_map(|entry| row(entry, line, may_manage)).collect_view();
        view! { <div id=group.to_string()><Card title=title(group)><Rows>{rows}</Rows></Card></div> }
    });
    let (jumps, cards) = (jumps.collect_view(), cards.collect_view());
    let employee =
        (!may_manage).then(|| view! { <Banner><p>{t!("services-for-employees")}</p></Banner> });
    view! {
        {employee}
        <ul class="service-jumps" aria-label=t!("services-jump")>{jumps}</ul>
        <div class="service-groups">{cards}</div>
        {claims(&line.status)}
    }
    .into_any()
}

/// The fees that nobody orders, so that they are no surprise either.
fn claims(status: &Status) -> AnyView {
    let facts = Service::iter().filter(|service| service.is_staff_only()).map(|service| {
        let fee = text::catalogue().service_fee(service, status.basis, status.now);
        view! { <Fact label=name(service)>{price_or_free(fee, status)}</Fact> }
    });
    view! {
        <Card>
            <Disclosure summary=t!("services-claims")>
                <p class="muted small">{t!("services-claims-text")}</p>
                <Facts>{facts.collect_view()}</Facts>
            </Disclosure>
        </Card>
    }
    .into_any()
}

/// Whether a service's page has anything for someone who may not commit the company to costs.
fn is_for_employees(service: Service, line: &LineView) -> bool {
    match service.own_page() {
        Some(OwnPage::LostPhone | OwnPage::Forwarding) => true,
        _ if line.status.set.contains(&service) => !service.is_bar(),
        _ => line.service_price(service).is_some_and(Money::is_zero),
    }
}

fn badge(tone: Tone, text: String) -> AnyView {
    view! { <Badge tone text /> }.into_any()
}

fn row(entry: Entry, line: &LineView, may_manage: bool) -> Option<AnyView> {
    let status = &line.status;
    let on_file = |is_there: bool| {
        let (tone, text) = if is_there {
            (Tone::Good, "services-on-file")
        } else {
            (Tone::Warn, "services-missing")
        };
        Some(badge(tone, t!(text)))
    };
    let (href, page, end) = match entry {
        Entry::Priced(service) => return priced(service, line, may_manage),
        Entry::Registration => (paths::REGISTRATION, "registration", on_file(status.registered)),
        Entry::Tie => (paths::TIE, "tie", on_file(status.has_settled_tie())),
        Entry::SpendingLimit => {
            let reached = status.spending.is_reached();
            (
                paths::SPENDING_LIMIT,
                "spending-limit",
                reached.then(|| badge(Tone::Warn, t!("services-limit-reached"))),
            )
        }
        Entry::Payout if status.credit.is_none() && status.deactivation.is_none() => return None,
        Entry::Payout => (paths::PAYOUT, "payout", None),
    };
    let (title, detail) = (t!(&format!("service-{page}")), t!(&format!("service-{page}-summary")));
    Some(view! { <Row href title detail>{end}</Row> }.into_any())
}

pub(super) fn priced(service: Service, line: &LineView, may_manage: bool) -> Option<AnyView> {
    let status = &line.status;
    if Plain::of(service).is_some_and(|plain| !plain.is_for(status, may_manage)) {
        return None;
    }
    let end = match service.effect() {
        _ if status.awaits(service) => badge(Tone::Warn, t!("services-asked")),
        Effect::Loan if status.set.contains(&service) => badge(Tone::Info, t!("services-lent")),
        _ if status.set.contains(&service) => badge(Tone::Info, t!("services-set")),
        Effect::Forwarding if !status.forwardings.is_empty() => {
            badge(Tone::Info, t!("forwarding-state", count = status.forwardings.len()))
        }
        _ => price(service, line)?,
    };
    let title = match service.own_page() {
        Some(OwnPage::Puk) => t!("puk-title"),
        _ => name(service),
    };
    let mut detail = t!(&format!("service-{service}-summary"));
    detail.extend(free_case(service, status).map(|case| format!(" {case}")));
    let href =
        address_of(service, status).filter(|_| may_manage || is_for_employees(service, line));
    Some(view! { <Row nostrip:href=href title detail>{end}</Row> }.into_any())
}

fn price(service: Service, line: &LineView) -> Option<AnyView> {
    let price = line.service_price(service)?;
    if price.is_zero() {
        return Some(badge(Tone::Good, t!("services-free")));
    }
    let notes = [
        (service.fee_rule() == FeeRule::Quote).then(|| t!("services-at-most")),
        (service.effect() == Effect::Loan).then(|| t!("services-deposit")),
        (line.status.basis == VatBasis::Net).then(|| t!("name-basis-net")),
    ];
    let notes = notes.into_iter().flatten().map(|note| view! { " " <small>{note}</small> });
    Some(
        view! { <span class="service-price">{text::money(price)}{notes.collect_view()}</span> }
            .into_any(),
    )
}
