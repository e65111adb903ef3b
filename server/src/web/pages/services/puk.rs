use accounts::{Done, Error, IdempotencyKey, ordering};
use app::IntoView;
use app::pages::services::puk;
use app::paths::{self, Path};
use app::ui::Offer;
use charging::{Command, Money, Receipt, Service, ServiceOrder, Status};
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes, see_other};

pub(super) fn routes() -> Routes {
    Routes::default().order::<Lookup>().get(paths::PUK_SHOWN, shown)
}

/// Having paid is not enough: this sign-in must also have proved itself a moment ago.
async fn shown(customer: Customer) -> Result {
    if customer.proof().await?.is_some() {
        match ordering::puk(&customer.accounts, &customer.line).await {
            Ok(puk) => return Ok(customer.page(|| puk::shown(&puk))),
            Err(Error::PukNotOrdered | Error::NoPuk) => {}
            Err(error) => return Err(error.into()),
        }
    }
    Ok(see_other(Lookup::PATH))
}

struct Lookup;

impl Order for Lookup {
    type Form = ();

    const PATH: Path = paths::PUK;

    fn read((): (), _: &Customer) -> Result<Self, Problem> {
        Ok(Self)
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::Plain(Service::Puk) }
    }

    fn needs_proof(&self) -> bool {
        true
    }

    async fn objection(&self, customer: &Customer) -> Result<Option<Problem>> {
        let on_file = ordering::has_puk(&customer.accounts, customer.line.number).await?;
        Ok((!on_file).then(|| Problem::general(t!(customer.language, "puk-unknown"))))
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        ordering::order_puk(&customer.accounts, customer.line.number, identity, agreed).await
    }

    fn start(customer: &Customer) -> impl IntoView {
        super::list(customer)
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        puk::order(offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        (paths::PUK_SHOWN, t!(customer.language, "puk-ordered").into())
    }
}
