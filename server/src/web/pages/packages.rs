//! Packages, add-ons and options: booking, switching, cancelling, and which package fits.

use accounts::ordering;
use app::IntoView;
use app::pages::packages;
use app::paths::{self, Path};
use app::ui::Offer;
use charging::{Command, Id, Receipt, Status};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::PACKAGES, page)
        .get(paths::PACKAGE_ADVICE, advice)
        .order::<Book>()
        .order::<Cancel>()
}

async fn page(customer: Customer) -> Result {
    let advice = ordering::advice(&customer.accounts, &customer.line).await?;
    let (status, may_manage) = (&customer.line.status, customer.may_manage());
    Ok(customer.page(|| packages::page(status, advice.as_ref(), may_manage)))
}

async fn advice(customer: Customer) -> Result {
    let advice = ordering::advice(&customer.accounts, &customer.line).await?;
    Ok(customer.page(|| packages::advice::page(&customer.line.status, advice.as_ref())))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct ProductForm {
    product: String,
}

/// Even an order that is free today settles what is paid later, so each takes a manager.
fn product(form: &ProductForm, customer: &Customer) -> Result<Id, Problem> {
    customer.require_manager()?;
    let catalogue = customer.accounts.catalogue();
    let mut all =
        catalogue.packages.keys().chain(catalogue.add_ons.keys()).chain(catalogue.options.keys());
    let known = all.find(|id| id.as_str() == form.product).cloned();
    known.ok_or_else(|| Problem::general(t!(customer.language, "packages-unknown")))
}

/// While a package runs, booking one is a switch, or undoes one. For an option it may undo its
/// cancellation.
struct Book(Id);

impl Order for Book {
    type Form = ProductForm;

    const PATH: Path = paths::BOOK_PACKAGE;

    fn read(form: ProductForm, customer: &Customer) -> Result<Self, Problem> {
        product(&form, customer).map(Self)
    }

    fn command(&self) -> Command {
        Command::Book { product: self.0.clone() }
    }

    fn start(customer: &Customer) -> impl IntoView {
        packages::page(&customer.line.status, None, customer.may_manage())
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        packages::book(&self.0, before, offer)
    }

    fn done(&self, customer: &Customer, receipt: &Receipt) -> (Path, String) {
        let (catalogue, id) = (customer.accounts.catalogue(), &self.0);
        let running =
            customer.line.status.package.as_ref().filter(|package| package.period.is_some());
        let outcome = match running {
            _ if receipt.charge.is_positive() || catalogue.add_ons.contains_key(id) => {
                "packages-booked"
            }
            _ if catalogue.options.contains_key(id) => "packages-kept",
            Some(package) if package.product == *id => "packages-kept",
            Some(_) => "packages-switch-noted",
            None => "packages-booked",
        };
        (paths::PACKAGES, t!(customer.language, outcome, package = customer.product(id)).into())
    }
}

struct Cancel(Id);

impl Order for Cancel {
    type Form = ProductForm;

    const PATH: Path = paths::CANCEL_PACKAGE;

    fn read(form: ProductForm, customer: &Customer) -> Result<Self, Problem> {
        product(&form, customer).map(Self)
    }

    fn command(&self) -> Command {
        Command::Cancel { product: self.0.clone() }
    }

    fn start(customer: &Customer) -> impl IntoView {
        packages::page(&customer.line.status, None, customer.may_manage())
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        packages::cancel(&self.0, before, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        let package = customer.product(&self.0);
        (paths::PACKAGES, t!(customer.language, "packages-cancel-noted", package = package).into())
    }
}
