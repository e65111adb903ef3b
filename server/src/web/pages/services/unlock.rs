use accounts::{CaseKind, CaseStatus, Done, Error, IdempotencyKey, ordering};
use app::IntoView;
use app::pages::services::unlock;
use app::paths::{self, Path};
use app::ui::Offer;
use charging::{Command, Money, Receipt, Refusal, Service, ServiceOrder, Status};
use serde::Deserialize;
use words::t;

use crate::web::{Customer, Order, Problem, Result, Routes, WebError, see_other};

pub(super) fn routes() -> Routes {
    Routes::default().get(paths::SIM_UNLOCK, page).post(paths::SIM_UNLOCK, ask).order::<Accept>()
}

async fn page(customer: Customer) -> Result {
    let (cases, key) = (super::cases(&customer).await?, customer.accounts.entropy().token());
    Ok(customer.page(|| unlock::page(&customer.line, &cases, &key)))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct UnlockForm {
    imei: String,
}

async fn ask(mut customer: Customer) -> Result {
    if customer.line.status.deactivation.is_some() {
        return Ok(see_other(paths::SERVICES));
    }
    let identity = customer.one_time_key().ok_or(WebError::BadRequest)?;
    let (line, UnlockForm { imei }) = (customer.line.number, customer.read_text());
    match ordering::request_unlock(&customer.accounts, line, &identity, &imei).await {
        Ok(_) => return Ok(customer.done(paths::SIM_UNLOCK, t!(customer.language, "unlock-asked"))),
        Err(error) => customer.explain(error)?,
    }
    page(customer).await
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct AcceptForm {
    case: String,
    quote: String,
}

/// The form's `quote` is only shown. What is charged is the case's own, if it is the price agreed.
struct Accept {
    case: i64,
    quote: Money,
}

fn no_quote(customer: &Customer) -> Problem {
    Problem::general(t!(customer.language, "unlock-no-quote"))
}

impl Order for Accept {
    type Form = AcceptForm;

    const PATH: Path = paths::ACCEPT_SIM_UNLOCK;

    fn read(form: AcceptForm, customer: &Customer) -> Result<Self, Problem> {
        match (form.case.parse(), form.quote.parse()) {
            (Ok(case), Ok(quote)) => Ok(Self { case, quote }),
            _ => Err(no_quote(customer)),
        }
    }

    fn command(&self) -> Command {
        Command::Order { order: ServiceOrder::Unlock { quote: self.quote } }
    }

    async fn objection(&self, customer: &Customer) -> Result<Option<Problem>> {
        let is_offered = super::cases(customer).await?.iter().any(|case| {
            (case.number, case.status) == (self.case, CaseStatus::Waiting)
                && matches!(case.matter, CaseKind::UnlockRequest { quote, .. } if quote == Some(self.quote))
        });
        Ok((!is_offered).then(|| no_quote(customer)))
    }

    async fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> accounts::Result<Done> {
        let accepted = async {
            let request =
                ordering::case(&customer.accounts, customer.line.number, self.case).await?;
            ordering::accept_unlock(&customer.accounts, &request, identity, agreed).await
        };
        accepted.await.map_err(|error| match error {
            Error::NotFound(_) => Refusal::Incomplete { service: Service::SimUnlock }.into(),
            error => error,
        })
    }

    fn start(customer: &Customer) -> impl IntoView {
        super::list(customer)
    }

    fn confirmation(&self, _: &Status, offer: Offer) -> impl IntoView {
        unlock::accept(offer)
    }

    fn done(&self, customer: &Customer, _: &Receipt) -> (Path, String) {
        (paths::SERVICES, t!(customer.language, "unlock-ordered").into())
    }
}
