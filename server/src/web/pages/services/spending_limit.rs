use app::IntoView;
use app::pages::services::spending_limit;
use app::paths::{self, Path};
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, Money, Receipt, Status};
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::SPENDING_LIMIT, page).order::<Raise>()
}

async fn page(customer: Customer) -> Response {
    customer.page(|| Raise::start(&customer))
}

struct Raise {
    /// The limit that holds afterwards, if any.
    next: Option<Money>,
}

impl Order for Raise {
    type Form = ();

    const PATH: Path = paths::RAISE_SPENDING_LIMIT;

    fn read((): (), customer: &Customer) -> Result<Self, Problem> {
        customer.require_manager()?;
        let quote = customer.line.quote(&Command::RaiseSpendingLimit).ok();
        Ok(Self { next: quote.and_then(|quote| quote.after.spending.limit) })
    }

    fn command(&self) -> Command {
        Command::RaiseSpendingLimit
    }

    fn start(customer: &Customer) -> impl IntoView {
        spending_limit::page(&customer.line.status, customer.may_manage())
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        spending_limit::raise(self.next, before, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        (paths::SPENDING_LIMIT, t!(customer.language, "spending-limit-raised").into())
    }
}
