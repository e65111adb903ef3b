//! Barring asks for no proof: it must be quick, and the SIM that would give one is gone.

use accounts::{Done, Error, IdempotencyKey, ordering};
use app::IntoView;
use app::pages::services::lost_phone;
use app::paths::{self, Path};
use app::ui::{Offer, Tone};
use charging::{Command, LineNumber, Money, Receipt, Service, ServiceOrder, Status};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes, see_other};

pub(super) fn routes() -> Routes {
    Routes::default()
        .get(paths::LOST_PHONE, page)
        .post(paths::WITHDRAW_ORDER, withdraw)
        .order::<Bar>()
}

async fn page(customer: Customer) -> Result {
    Ok(if customer.line.status.deactivation.is_some() {
        see_other(paths::SERVICES)
    } else if customer.line.is_barred() {
        let suspects = ordering::suspect_orders(&customer.accounts, &customer.line).await?;
        customer.page(|| lost_phone::barred(&customer.line, &suspects, customer.may_manage()))
    } else {
        see_other(Bar::PATH)
    })
}

#[derive(Deserialize)]
struct WithdrawForm {
    case: i64,
}

async fn withdraw(customer: Customer) -> Result {
    if let Err(problem) = customer.require_manager() {
        return Ok(customer.redirect(paths::SERVICES, Tone::Warn, problem.text));
    }
    let WithdrawForm { case } = customer.read()?;
    match ordering::withdraw_suspect_order(&customer.accounts, &customer.line, case).await {
        Ok(()) => Ok(customer.done(paths::LOST_PHONE, t!(customer.language, "lost-withdrawn"))),
        Err(Error::AlreadyClosed) => Ok(customer.redirect(
            paths::LOST_PHONE,
            Tone::Warn,
            t!(customer.language, "lost-withdraw-late"),
        )),
        // A repeated form, or the bar is lifted. The list says what became of the order.
        Err(Error::NotFound(_)) => Ok(see_other(paths::SERVICE_ORDERS)),
        Err(error) => Err(error.into()),
    }
}

struct Bar(LineNumber);

impl Order for Bar {
    type Form = ();

    const PATH: Path = paths::BAR_LINE;
    const EMPLOYEES_MAY: bool = true;

    fn read((): (), customer: &Customer) -> Result<Self, Problem> {
        Ok(Self(customer.line.number))
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::Plain(Service::BarLine) }
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        // A sign-in that cannot be read is no reason to leave the line open: it is ended too.
        let (by, current) = customer.kept_sign_in().await.unwrap_or_default();
        let done =
            ordering::bar_line(&customer.accounts, self.0, identity, Some(agreed), (by, &current))
                .await?;
        if customer.holder.number == self.0 {
            customer.remember_device(self.0).await?;
        }
        Ok(done)
    }

    fn start(customer: &Customer) -> impl IntoView {
        super::list(customer)
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        lost_phone::bar(self.0, offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        (paths::LOST_PHONE, t!(customer.language, "lost-done", number = self.0.national()).into())
    }
}
