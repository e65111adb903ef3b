use accounts::{Done, IdempotencyKey, account_holder, ordering, sepa_iban};
use app::IntoView;
use app::pages::services::payout;
use app::paths::{self, Path};
use app::ui::Offer;
use charging::{Command, Money, Receipt, Status};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Field, Order, Problem, Result, Routes, field};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::PAYOUT, page).order::<Payout>()
}

async fn page(customer: Customer) -> Result {
    let cases = super::cases(&customer).await?;
    Ok(customer.page(|| payout::page(&customer.line, &cases, customer.may_manage())))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct PayoutForm {
    account_holder: String,
    iban: String,
}

struct Payout {
    holder: String,
    iban: String,
}

impl Order for Payout {
    type Form = PayoutForm;

    const PATH: Path = paths::ORDER_PAYOUT;

    fn read(form: PayoutForm, customer: &Customer) -> Result<Self, Problem> {
        customer.require_manager()?;
        let checked = |field: Field<'_>, check: fn(&str) -> accounts::Result<String>| {
            check(field.text).map_err(|_| Problem::invalid(field.name, customer))
        };
        let (holder, iban) = Problem::both(
            checked(field!(form.account_holder), account_holder),
            checked(field!(form.iban), sepa_iban),
        )?;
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

    fn done(&self, customer: &Customer, receipt: &Receipt) -> (Path, String) {
        let amount = customer.language.price(receipt.paid_out.unwrap_or_default());
        (paths::PAYOUT, t!(customer.language, "payout-ordered", amount = amount).into())
    }
}
