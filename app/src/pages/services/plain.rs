//! The services whose form is an address, one more detail, both or neither.

use accounts::{LineView, Particulars};
use charging::{Month, Service, Status};

use super::{address, continue_to_price, free_case, name, price_badge, price_or_free};
use crate::pages::prelude::*;

/// How many months a paper can be ordered for, the running one included.
const MONTHS_OFFERED: usize = 4;

/// What a form asks for besides an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Nothing,
    Month,
    Text,
    OptionalText,
    /// It is never shown again.
    Secret,
}

/// How to get the same for nothing.
#[derive(Clone, Copy, Debug)]
enum Free {
    No,
    Setting,
    Dial(&'static str),
    OnScreen(&'static str),
}

#[derive(Clone, Copy, Debug)]
enum OpenTo {
    All,
    Prepaid,
    /// It shows a company's invoices, or binds the company.
    Managers,
}

#[derive(Clone, Copy, Debug)]
pub struct Plain {
    pub service: Service,
    pub detail: Detail,
    free: Free,
    open: OpenTo,
}

#[rustfmt::skip]
const TABLE: [(Service, Detail, Free, OpenTo); 17] = [
    // 3GPP TS 22.030: erases all conditional forwardings, which are what leads to the voicemail.
    (Service::VoicemailOff,     Detail::Nothing,      Free::Dial("##004#"),          OpenTo::All),
    (Service::BarRoaming,       Detail::Nothing,      Free::Setting,                 OpenTo::All),
    (Service::BarData,          Detail::Nothing,      Free::Setting,                 OpenTo::All),
    (Service::BarPayments,      Detail::Nothing,      Free::No,                      OpenTo::All),
    (Service::BarPremium,       Detail::Nothing,      Free::No,                      OpenTo::All),
    (Service::CustomerPassword, Detail::Secret,       Free::OnScreen("/settings"),   OpenTo::All),
    (Service::SimSwap,          Detail::Nothing,      Free::No,                      OpenTo::All),
    (Service::Esim,             Detail::Text,         Free::No,                      OpenTo::All),
    (Service::LoanPhone,        Detail::Nothing,      Free::No,                      OpenTo::Managers),
    (Service::PaperStatement,   Detail::Month,        Free::OnScreen("/statements"), OpenTo::All),
    (Service::BalanceLetter,    Detail::Nothing,      Free::OnScreen("/"),           OpenTo::Prepaid),
    (Service::AccountOverview,  Detail::Month,        Free::OnScreen("/statements"), OpenTo::Managers),
    (Service::InvoiceCopy,      Detail::Text,         Free::OnScreen("/statements"), OpenTo::Managers),
    (Service::WarrantyCopy,     Detail::Text,         Free::No,                      OpenTo::All),
    (Service::PortingInfo,      Detail::Nothing,      Free::No,                      OpenTo::Managers),
    (Service::Porting,          Detail::Text,         Free::No,                      OpenTo::Managers),
    (Service::DunningStop,      Detail::OptionalText, Free::No,                      OpenTo::Managers),
];

impl Plain {
    pub fn of(service: Service) -> Option<Self> {
        let (_, detail, free, open) = TABLE.into_iter().find(|row| row.0 == service)?;
        Some(Self { service, detail, free, open })
    }

    pub fn has_form(self) -> bool {
        self.detail != Detail::Nothing || Particulars::needs_address(self.service)
    }

    pub fn is_for(self, status: &Status, may_manage: bool) -> bool {
        match self.open {
            OpenTo::All => true,
            OpenTo::Prepaid => status.credit.is_some(),
            OpenTo::Managers => may_manage,
        }
    }

    fn text(self, part: &str) -> String {
        t!(&format!("service-{}-{part}", self.service))
    }

    fn free_way(self) -> Option<AnyView> {
        let how = match self.free {
            Free::No => return None,
            Free::Setting => ().into_any(),
            Free::Dial(code) => view! { <code>{code}</code> }.into_any(),
            Free::OnScreen(href) => view! { <a href=href>{t!("services-free-go")}</a> }.into_any(),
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
    let by_post = Particulars::needs_address(service);
    let card = if status.set.contains(&service) {
        view! { <Banner title=t!("services-lent")><p>{t!("services-lent-text")}</p></Banner> }
            .into_any()
    } else {
        let title = t!(if by_post { "services-by-post" } else { "services-your-order" });
        view! {
            <Card title nostrip:badge=price_badge(line, service)>
                {free_case(service, status).map(|case| view! { <p class="muted">{case}</p> })}
                <Form action="/services/order">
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
        <Page title=name(service) lead=plain.text("about") back="/services">{plain.free_way()}{card}</Page>
    }
}

pub fn order(
    plain: Plain,
    particulars: &Particulars,
    before: &Status,
    offer: Offer,
) -> impl IntoView {
    let service = plain.service;
    let back = if plain.has_form() { format!("/services/{service}") } else { "/services".into() };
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
            <Confirmation offer back="/services" if_free=t!("services-order-free")>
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
    let voicemail = service == Service::VoicemailOff;
    let action = t!(if voicemail { "services-lift-voicemail" } else { "services-lift" });
    let catalogue = text::catalogue();
    let has_free_case = catalogue.services.get(&service).is_some_and(|terms| terms.free.is_some());
    let lead = t!(if has_free_case { "services-lift-lead-may-cost" } else { "services-lift-lead" });
    view! {
        <Page title=action.clone() lead back="/services">
            <Confirmation offer back="/services" if_free=action>
                <Fact label=t!("services-ends")>{name(service)}</Fact>
            </Confirmation>
        </Page>
    }
}
