use accounts::{Done, IdempotencyKey, company_name, lines, ordering, vat_id};
use app::IntoView;
use app::pages::services::postpaid;
use app::paths::{self, Path};
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, Id, Money, Party, Receipt, Service, ServiceOrder, Status};
use serde::Deserialize;
use words::t;

use super::address::Address;
use crate::web::{Customer, Order, Problem, Result, Routes, field, see_other};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::TO_POSTPAID, page).order::<Change>()
}

async fn page(customer: Customer) -> Response {
    match customer.line.service_price(Service::ToPostpaid) {
        Some(_) => customer.page(|| postpaid::page(&customer.line)),
        None => see_other(paths::SERVICES),
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct ChangeForm {
    tariff: String,
    company: String,
    street: String,
    postcode: String,
    town: String,
    country: String,
    vat_id: String,
}

struct Change {
    tariff: Id,
    company: Party,
}

impl Order for Change {
    type Form = ChangeForm;

    const PATH: Path = paths::ORDER_POSTPAID;

    fn read(form: ChangeForm, customer: &Customer) -> Result<Self, Problem> {
        customer.require_manager()?;
        let tariff = form.tariff.as_str().into();
        if customer.line.company.is_some() {
            return Ok(Self { tariff, company: Party::default() });
        }
        let invalid = |field| Problem::invalid(field, customer);
        let name = company_name(&form.company).map_err(|_| invalid("company"));
        let vat_id = vat_id(&form.vat_id).map_err(|_| invalid("vat_id"));
        let address = Address {
            street: field!(form.street),
            postcode: field!(form.postcode),
            town: field!(form.town),
            country: field!(form.country),
        };
        let ((name, address), vat_id) =
            Problem::both(Problem::both(name, address.read(customer)), vat_id)?;
        Ok(Self { tariff, company: Party { name, address, vat_id } })
    }

    /// A company's line stays in its company.
    async fn complete(self, customer: &Customer) -> Result<Self> {
        let Some(id) = customer.line.company else { return Ok(self) };
        Ok(Self { company: lines::company(&customer.accounts, id).await?, ..self })
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::ToPostpaid { tariff: self.tariff.clone() } }
    }

    /// Afterwards no credit limits what the line can cost.
    fn needs_proof(&self) -> bool {
        true
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        let (accounts, line) = (&customer.accounts, customer.line.number);
        if customer.line.company.is_some() {
            let (command, agreed) = (self.command(), Some(agreed));
            let order = accounts::Order { line, identity, command, agreed };
            return ordering::order(accounts, &order).await;
        }
        let contract = (self.tariff.clone(), &self.company);
        ordering::order_postpaid(accounts, line, identity, agreed, contract).await
    }

    fn start(customer: &Customer) -> impl IntoView {
        postpaid::page(&customer.line)
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        postpaid::order(&self.tariff, &self.company, before, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        let tariff = customer.product(&self.tariff);
        (paths::OVERVIEW, t!(customer.language, "postpaid-done", tariff = tariff).into())
    }
}
