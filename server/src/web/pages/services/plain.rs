//! The services whose form is an address, one more detail, both or neither; and lifting them.

use accounts::{Done, IdempotencyKey, Particulars, hotline_password, ordering};
use app::pages::services::address_of;
use app::pages::services::plain::{self, Detail, Plain};
use app::paths::{self, Path};
use app::ui::Offer;
use app::{IntoAny, IntoView};
use axum::extract;
use charging::service::Effect;
use charging::{Command, Money, Receipt, Service, ServiceOrder, Status};
use serde::Deserialize;
use words::t;

use super::address::Address;
use crate::web::{Customer, Field, Order, Problem, Result, Routes, WebError, field, see_other};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::SERVICE, form).order::<Request>().order::<Lift>()
}

async fn form(customer: Customer, extract::Path(name): extract::Path<String>) -> Result {
    let (service, status) = (name.parse().map_err(|_| WebError::NotFound)?, &customer.line.status);
    Ok(match offered(service, &customer) {
        Some(plain) if plain.has_form() => customer.page(|| plain::form(plain, &customer.line)),
        None if Plain::of(service).is_some() => see_other(paths::SERVICES),
        _ => see_other(address_of(service, status).ok_or(WebError::NotFound)?),
    })
}

fn offered(service: Service, customer: &Customer) -> Option<Plain> {
    Plain::of(service).filter(|plain| plain.is_for(&customer.line.status, customer.may_manage()))
}

fn not_offered(customer: &Customer) -> Problem {
    Problem::general(t!(customer.language, "services-not-offered"))
}

/// Why an order that is still open stands in the way of this one.
async fn open_order(
    customer: &Customer,
    command: &Command,
    particulars: &Particulars,
) -> Result<Option<Problem>> {
    let (accounts, line) = (&customer.accounts, customer.line.number);
    let checked = ordering::check_open_orders(accounts, line, command, particulars).await;
    checked.err().map(|error| Problem::explain(error, customer)).transpose()
}

/// The form's one field besides the address.
fn detail(plain: Plain, field: Field<'_>, customer: &Customer) -> Result<Option<String>, Problem> {
    let typed = field.text.trim();
    let fits = match plain.detail {
        Detail::Nothing => return Ok(None),
        Detail::OptionalText if typed.is_empty() => return Ok(None),
        Detail::Month => {
            plain::months(&customer.line.status).any(|month| month.to_string() == typed)
        }
        Detail::Text | Detail::OptionalText => Particulars::reference(typed).is_ok(),
        Detail::Secret => hotline_password(typed).is_ok(),
    };
    fits.then(|| Some(typed.to_owned())).ok_or_else(|| {
        let advice = format!("service-{}-invalid", plain.service);
        field.problem(customer, &advice)
    })
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RequestForm {
    service: String,
    reference: String,
    recipient: String,
    street: String,
    postcode: String,
    town: String,
    country: String,
}

impl RequestForm {
    fn offered(&self, customer: &Customer) -> Option<Plain> {
        offered(self.service.parse().ok()?, customer)
    }
}

struct Request {
    plain: Plain,
    particulars: Particulars,
    /// The hotline password, which no case keeps.
    secret: Option<String>,
}

impl Order for Request {
    type Form = RequestForm;

    const PATH: Path = paths::ORDER_SERVICE;

    fn read(form: RequestForm, customer: &Customer) -> Result<Self, Problem> {
        let plain = form.offered(customer).ok_or_else(|| not_offered(customer))?;
        let address = Address {
            street: field!(form.street),
            postcode: field!(form.postcode),
            town: field!(form.town),
            country: field!(form.country),
        };
        let address = Particulars::needs_address(plain.service)
            .then(|| address.with_recipient(field!(form.recipient), customer));
        let (mut reference, address) =
            Problem::both(detail(plain, field!(form.reference), customer), address.transpose())?;
        let secret = reference.take_if(|_| plain.detail == Detail::Secret);
        Ok(Self { plain, particulars: Particulars { address, reference }, secret })
    }

    fn command(&self) -> Command {
        let detail = self.particulars.reference.as_deref();
        Command::Order { order: ServiceOrder::from_form(self.plain.service, detail) }
    }

    fn needs_proof(&self) -> bool {
        self.plain.service.hands_over()
    }

    async fn objection(&self, customer: &Customer) -> Result<Option<Problem>> {
        open_order(customer, &self.command(), &self.particulars).await
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        let (accounts, line) = (&customer.accounts, customer.line.number);
        if let Some(password) = &self.secret {
            return ordering::order_hotline_password(accounts, line, identity, agreed, password)
                .await;
        }
        let order =
            accounts::Order { line, identity, command: self.command(), agreed: Some(agreed) };
        ordering::order_service(accounts, &order, &self.particulars).await
    }

    fn start(customer: &Customer) -> impl IntoView {
        let plain = customer.read_text::<RequestForm>().offered(customer);
        match plain.filter(|plain| plain.has_form()) {
            Some(plain) => plain::form(plain, &customer.line).into_any(),
            None => super::list(customer).into_any(),
        }
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        plain::order(self.plain, &self.particulars, before, offer)
    }

    fn done(&self, customer: &Customer, receipt: &Receipt) -> (Path, String) {
        let language = customer.language;
        let service = language.service(self.plain.service).into_owned();
        let message = if self.secret.is_some() {
            t!(language, "services-password-changed")
        } else if receipt.deposit.is_positive() {
            let deposit = language.price_on(receipt.deposit, customer.line.status.basis);
            t!(language, "services-ordered-with-deposit", service = service, deposit = deposit)
        } else {
            t!(language, "services-ordered", service = service)
        };
        (paths::SERVICES, message.into())
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct LiftForm {
    service: String,
}

struct Lift(Service);

impl Order for Lift {
    type Form = LiftForm;

    const PATH: Path = paths::LIFT_SERVICE;

    fn read(form: LiftForm, customer: &Customer) -> Result<Self, Problem> {
        let service: Service = form.service.parse().map_err(|_| not_offered(customer))?;
        match service.effect() {
            Effect::Setting => Ok(Self(service)),
            Effect::Bar(_) => customer.require_manager().map(|()| Self(service)),
            // Forwardings have their own page. A loan ends when staff have the phone back.
            Effect::None | Effect::Forwarding | Effect::Loan => Err(not_offered(customer)),
        }
    }

    fn command(&self) -> Command {
        Command::Lift { service: self.0, when: None }
    }

    fn needs_proof(&self) -> bool {
        self.0.is_bar()
    }

    async fn objection(&self, customer: &Customer) -> Result<Option<Problem>> {
        open_order(customer, &self.command(), &Particulars::default()).await
    }

    fn start(customer: &Customer) -> impl IntoView {
        super::list(customer)
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        plain::lift(self.0, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        let service = customer.language.service(self.0).into_owned();
        (paths::SERVICES, t!(customer.language, "services-lifted", service = service).into())
    }
}
