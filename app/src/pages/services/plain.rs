//! The services whose form is an address, one more detail, both or neither.

use accounts::{LineView, Particulars};
pub use charging::service::Detail;
use charging::service::{self, Audience, Effect};
use charging::{Month, Service, Status};

use super::{address, continue_to_price, free_case, name, price_badge, price_or_free};
use crate::pages::prelude::*;

/// How many months a paper can be ordered for, the running one included.
const MONTHS_OFFERED: usize = 4;

/// A service that is ordered with the standard form.
#[derive(Clone, Copy, Debug)]
pub struct Plain {
    pub service: Service,
    pub detail: Detail,
    form: service::Form,
}

impl Plain {
    pub fn of(service: Service) -> Option<Self> {
        service.form().map(|form| Self { service, detail: form.detail, form })
    }

    pub fn has_form(self) -> bool {
        self.form.has_fields()
    }

    pub fn is_for(self, status: &Status, may_manage: bool) -> bool {
        match self.form.audience {
            Audience::Everyone => true,
            Audience::Prepaid => status.credit.is_some(),
            Audience::Managers => may_manage,
        }
    }

    fn text(self, part: &str) -> String {
        t!(&format!("service-{}-{part}", self.service))
    }

    fn free_way(self) -> Option<AnyView> {
        let link =
            |href: paths::Path| view! { <a href=href>{t!("services-free-go")}</a> }.into_any();
        let how = match self.form.free_way? {
            service::FreeWay::OnPhone => ().into_any(),
            service::FreeWay::Dial(code) => view! { <code>{code}</code> }.into_any(),
            service::FreeWay::OnOverview => link(paths::OVERVIEW),
            service::FreeWay::InStatements => link(paths::STATEMENTS),
            service::FreeWay::InSettings => link(paths::SETTINGS),
        };
        Some(view! { <FreeWay><p>{self.text("free")}</p>{how}</FreeWay> }.into_any())
    }

    fn detail_field(self, status: &Status) -> Option<AnyView> {
        let input = match self.detail {
            Detail::Nothing => return None,
            Detail::Month => {
                let options = months(status).map(|month| (month.to_string(), text::month(month)));
                let (label, options) = (self.text("label"), options.collect());
                return Some(view! { <Choices name="reference" label options /> }.into_any());
            }
            Detail::Text | Detail::OptionalText => Input::Text,
            Detail::Secret => Input::Unsaved,
        };
        let (label, hint) = (self.text("label"), self.text("hint"));
        Some(view! { <Field name="reference" input label hint /> }.into_any())
    }
}

/// The months that a paper can be ordered for, the latest first.
pub fn months(status: &Status) -> impl Iterator<Item = Month> {
    status.months().take(MONTHS_OFFERED)
}

pub fn form(plain: Plain, line: &LineView) -> impl IntoView {
    let (service, status) = (plain.service, &line.status);
    let by_post = plain.form.needs_address;
    let card = if status.awaits(service) {
        view! { <Banner title=t!("services-asked")><p>{t!("services-loan-asked-text")}</p></Banner> }
            .into_any()
    } else if status.set.contains(&service) {
        view! { <Banner title=t!("services-lent")><p>{t!("services-lent-text")}</p></Banner> }
            .into_any()
    } else {
        let title = t!(if by_post { "services-by-post" } else { "services-your-order" });
        view! {
            <Card title nostrip:badge=price_badge(line, service)>
                {free_case(service, status).map(|case| view! { <p class="muted">{case}</p> })}
                <Form action=paths::ORDER_SERVICE>
                    <Hidden name="service" value=service.to_string() />
                    {plain.detail_field(status)}
                    {by_post.then(|| address::fields(true))}
                    {continue_to_price()}
                </Form>
            </Card>
        }
        .into_any()
    };
    view! {
        <Page title=name(service) lead=plain.text("about") back=paths::SERVICES>{plain.free_way()}{card}</Page>
    }
}

pub fn order(
    plain: Plain,
    particulars: &Particulars,
    before: &Status,
    offer: Offer,
) -> impl IntoView {
    let service = plain.service;
    let back = if plain.has_form() { paths::SERVICE.with(service) } else { paths::SERVICES.link() };
    let detail = particulars.reference.clone().map(|typed| {
        let month = typed.parse().ok().filter(|_| plain.detail == Detail::Month);
        view! { <Fact label=plain.text("label")>{month.map_or(typed, text::month)}</Fact> }
    });
    let is_free = offer.price.is_zero();
    let lifting = (service.is_setting() && !plain.has_form())
        .then(|| view! { <Fact label=t!("services-lifting")>{t!("free-of-charge")}</Fact> });
    let deposit = offer.receipt.deposit;
    let deposit = deposit.is_positive().then(|| {
        view! { <Fact label=t!("services-deposit-returned")>{price_or_free(deposit, before)}</Fact> }
    });
    view! {
        <Page title=name(service) lead=plain.text("about") back>
            {plain.free_way().filter(|_| !is_free)}
            {free_case(service, before).map(|case| view! { <Banner><p>{case}</p></Banner> })}
            <Confirmation offer back=paths::SERVICES if_free=t!("services-order-free")>
                <Fact label=t!("order-service")>{name(service)}</Fact>
                {detail}
                {particulars.address.as_deref().map(address::fact)}
                {lifting}
                {deposit}
            </Confirmation>
        </Page>
    }
}

pub fn lift(service: Service, offer: Offer) -> impl IntoView {
    let action = match service.effect() {
        Effect::Setting => t!(&format!("service-{service}-lift")),
        _ => t!("services-lift"),
    };
    let catalogue = text::catalogue();
    let has_free_case = catalogue.services.get(&service).is_some_and(|terms| terms.free.is_some());
    let lead = t!(if has_free_case { "services-lift-lead-may-cost" } else { "services-lift-lead" });
    view! {
        <Page title=action.clone() lead back=paths::SERVICES>
            <Confirmation offer back=paths::SERVICES if_free=action>
                <Fact label=t!("services-ends")>{name(service)}</Fact>
            </Confirmation>
        </Page>
    }
}
