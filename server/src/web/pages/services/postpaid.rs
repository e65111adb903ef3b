use accounts::{Done, IdempotencyKey, company_name, ordering, vat_id};
use app::IntoView;
use app::pages::services::postpaid;
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, Id, Money, Party, Receipt, Service, ServiceOrder, Status};
use words::t;

use super::{LIST, address, go};
use crate::web::{Customer, Order, Problem, Result, Routes};

pub(super) fn routes() -> Routes {
    Routes::default().get("/services/to-postpaid", page).order::<Change>()
}

async fn page(customer: Customer) -> Response {
    match customer.line.service_price(Service::ToPostpaid) {
        Some(_) => customer.page(|| postpaid::page(&customer.line)),
        None => go(LIST),
    }
}

struct Change {
    tariff: Id,
    company: Party,
}

impl Order for Change {
    const PATH: &'static str = "/services/to-postpaid/order";
    const FIELDS: &'static [&'static str] =
        &["tariff", "company", "street", "postcode", "town", "country", "vat_id"];

    fn read(customer: &Customer) -> Result<Self, Problem> {
        customer.require_manager()?;
        let invalid = |field| Problem::invalid(field, customer);
        let name = company_name(customer.field("company")).map_err(|_| invalid("company"));
        let vat_id = vat_id(customer.field("vat_id")).map_err(|_| invalid("vat_id"));
        let ((name, address), vat_id) =
            Problem::both(Problem::both(name, address::read(customer)), vat_id)?;
        Ok(Self {
            tariff: customer.field("tariff").into(),
            company: Party { name, address, vat_id },
        })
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
        let contract = (self.tariff.clone(), &self.company);
        ordering::order_postpaid(
            &customer.accounts,
            customer.line.number,
            identity,
            agreed,
            contract,
        )
        .await
    }

    fn start(customer: &Customer) -> impl IntoView {
        postpaid::page(&customer.line)
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        postpaid::order(&self.tariff, &self.company, before, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (&'static str, String) {
        let tariff = customer.product(&self.tariff);
        ("/", t!(customer.language, "postpaid-done", tariff = tariff).into())
    }
}
