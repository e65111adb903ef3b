//! Barring asks for no proof: it must be quick, and the SIM that would give one is gone.

use accounts::{Done, Identity};
use app::IntoView;
use app::pages::services::lost_phone;
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, LineNumber, Money, Receipt, Service, ServiceOrder, Status};
use words::t;

use super::go;
use crate::web::{Customer, Order, Problem, Result, Routes};

const PAGE: &str = "/services/lost-phone";

pub(super) fn routes() -> Routes {
    Routes::default().get(PAGE, page).order::<Bar>()
}

async fn page(customer: Customer) -> Response {
    if customer.line.status.deactivation.is_some() {
        go(super::LIST)
    } else if customer.line.is_barred() {
        customer.page(|| lost_phone::barred(&customer.line, customer.may_manage()))
    } else {
        go(Bar::PATH)
    }
}

struct Bar(LineNumber);

impl Order for Bar {
    const PATH: &'static str = "/services/lost-phone/bar";
    const EMPLOYEES_MAY: bool = true;

    fn read(customer: &Customer) -> Result<Self, Problem> {
        Ok(Self(customer.line.number))
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::Plain(Service::BarLine) }
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: Identity,
        agreed: Money,
    ) -> accounts::Result<Done> {
        // A sign-in that cannot be read is no reason to leave the line open: it is ended too.
        let (by, current) = customer.way_in().await.unwrap_or_default();
        customer.accounts.bar_line(self.0, identity, Some(agreed), (by, &current)).await
    }

    fn start(customer: &Customer) -> impl IntoView {
        super::list(customer)
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        lost_phone::bar(self.0, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (&'static str, String) {
        (PAGE, t!(customer.language, "lost-done", number = self.0.national()).into())
    }
}
