use app::IntoView;
use app::pages::services::spending_limit;
use app::ui::Offer;
use axum::response::Response;
use charging::{Command, Money, Receipt, Status};
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes};

const PAGE: &str = "/services/spending-limit";

pub(super) fn routes() -> Routes {
    Routes::default().get(PAGE, page).order::<Raise>()
}

async fn page(customer: Customer) -> Response {
    customer.page(|| Raise::start(&customer))
}

struct Raise {
    /// The limit that holds afterwards, if any.
    next: Option<Money>,
}

impl Order for Raise {
    const PATH: &'static str = "/services/spending-limit/raise";

    fn read(customer: &Customer) -> Result<Self, Problem> {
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

    fn done(&self, customer: &Customer, _: &Receipt) -> (&'static str, String) {
        (PAGE, t!(customer.language, "spending-limit-raised").into())
    }
}
