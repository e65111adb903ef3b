use accounts::{Done, IdempotencyKey, account_holder, ordering, sepa_iban};
use app::IntoView;
use app::pages::services::payout;
use app::ui::Offer;
use charging::{Command, Money, Receipt, Status};
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes};

const PAGE: &str = "/services/payout";

pub(super) fn routes() -> Routes {
    Routes::default().get(PAGE, page).order::<Payout>()
}

async fn page(customer: Customer) -> Result {
    let cases = super::cases(&customer).await?;
    Ok(customer.page(|| payout::page(&customer.line, &cases, customer.may_manage())))
}

struct Payout {
    holder: String,
    iban: String,
}

impl Order for Payout {
    const PATH: &'static str = "/services/payout/order";
    const FIELDS: &'static [&'static str] = &["account_holder", "iban"];

    fn read(customer: &Customer) -> Result<Self, Problem> {
        customer.require_manager()?;
        let checked = |name, check: fn(&str) -> accounts::Result<String>| {
            check(customer.field(name)).map_err(|_| Problem::invalid(name, customer))
        };
        let (holder, iban) =
            Problem::both(checked("account_holder", account_holder), checked("iban", sepa_iban))?;
        Ok(Self { holder, iban })
    }

    fn command(&self) -> Command {
        Command::Payout
    }

    fn needs_proof(&self) -> bool {
        true
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        let account = (self.iban.as_str(), self.holder.as_str());
        ordering::order_payout(&customer.accounts, customer.line.number, identity, agreed, account)
            .await
    }

    fn start(customer: &Customer) -> impl IntoView {
        payout::page(&customer.line, &[], customer.may_manage())
    }

    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView {
        payout::order((&self.iban, &self.holder), before, offer)
    }

    fn done(&self, customer: &Customer, receipt: &Receipt) -> (&'static str, String) {
        let amount = customer.language.price(receipt.paid_out.unwrap_or_default());
        (PAGE, t!(customer.language, "payout-ordered", amount = amount).into())
    }
}
