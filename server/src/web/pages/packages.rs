use app::IntoView;
use app::pages::packages;
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, Id, Receipt, Status};
use words::t;

use crate::web::{Customer, Order, Problem, Routes};

pub(super) fn routes() -> Routes {
    Routes::default().get("/packages", page).order::<Book>().order::<Cancel>()
}

async fn page(customer: Customer) -> Response {
    customer.page(|| packages::page(&customer.line.status))
}

fn package(customer: &Customer) -> Result<Id, Problem> {
    let known = customer.accounts.catalogue().packages.get_key_value(customer.field("product"));
    known
        .map(|(id, _)| id.clone())
        .ok_or_else(|| Problem::general(t!(customer.language, "packages-unknown")))
}

/// While a package runs this is a switch, or undoes one.
struct Book(Id);

impl Order for Book {
    const PATH: &'static str = "/packages/book";
    const FIELDS: &'static [&'static str] = &["product"];

    fn read(customer: &Customer) -> Result<Self, Problem> {
        package(customer).map(Self)
    }

    fn command(&self) -> Command {
        Command::Book { product: self.0.clone() }
    }

    fn start(customer: &Customer) -> impl IntoView {
        packages::page(&customer.line.status)
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        packages::book(&self.0, before, offer)
    }

    fn done(&self, customer: &Customer, receipt: &Receipt) -> (&'static str, String) {
        let (language, package) = (customer.language, customer.product(&self.0));
        let running = customer.line.status.package.as_ref().filter(|own| own.period.is_some());
        let message = match running.filter(|_| receipt.charge.is_zero()) {
            Some(own) if own.product == self.0 => t!(language, "packages-kept", package = package),
            Some(_) => t!(language, "packages-switch-noted", package = package),
            None => t!(language, "packages-booked", package = package),
        };
        ("/packages", message.into())
    }
}

struct Cancel(Id);

impl Order for Cancel {
    const PATH: &'static str = "/packages/cancel";
    const FIELDS: &'static [&'static str] = &["product"];

    fn read(customer: &Customer) -> Result<Self, Problem> {
        package(customer).map(Self)
    }

    fn command(&self) -> Command {
        Command::Cancel { product: self.0.clone() }
    }

    fn start(customer: &Customer) -> impl IntoView {
        packages::page(&customer.line.status)
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        packages::cancel(&self.0, before, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (&'static str, String) {
        let package = customer.product(&self.0);
        ("/packages", t!(customer.language, "packages-cancel-noted", package = package).into())
    }
}
