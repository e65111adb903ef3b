//! Barring asks for no proof: it must be quick, and the SIM that would give one is gone.

use accounts::{Done, Error, IdempotencyKey, ordering};
use app::IntoView;
use app::pages::services::lost_phone;
use app::ui::{Offer, Tone};
use charging::{Command, LineNumber, Money, Receipt, Service, ServiceOrder, Status};
use words::t;

use super::go;
use crate::web::{Customer, Order, Problem, Result, Routes, WebError};

const PAGE: &str = "/services/lost-phone";

pub(super) fn routes() -> Routes {
    Routes::default().get(PAGE, page).post("/services/lost-phone/withdraw", withdraw).order::<Bar>()
}

async fn page(customer: Customer) -> Result {
    Ok(if customer.line.status.deactivation.is_some() {
        go(super::LIST)
    } else if customer.line.is_barred() {
        let suspects = ordering::suspect_orders(&customer.accounts, &customer.line).await?;
        customer.page(|| lost_phone::barred(&customer.line, &suspects, customer.may_manage()))
    } else {
        go(Bar::PATH)
    })
}

async fn withdraw(customer: Customer) -> Result {
    if let Err(problem) = customer.require_manager() {
        return Ok(customer.redirect(super::LIST, Tone::Warn, problem.text));
    }
    let case = customer.field("case").parse().map_err(|_| WebError::BadRequest)?;
    match ordering::withdraw_suspect_order(&customer.accounts, &customer.line, case).await {
        Ok(()) => Ok(customer.done(PAGE, t!(customer.language, "lost-withdrawn"))),
        Err(Error::AlreadyClosed) => {
            Ok(customer.redirect(PAGE, Tone::Warn, t!(customer.language, "lost-withdraw-late")))
        }
        // A repeated form, or the bar is lifted. The list says what became of the order.
        Err(Error::NotFound(_)) => Ok(go("/services/orders")),
        Err(error) => Err(error.into()),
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
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        // A sign-in that cannot be read is no reason to leave the line open: it is ended too.
        let (by, current) = customer.way_in().await.unwrap_or_default();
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

    fn done(&self, customer: &Customer, _: &Receipt) -> (&'static str, String) {
        (PAGE, t!(customer.language, "lost-done", number = self.0.national()).into())
    }
}
