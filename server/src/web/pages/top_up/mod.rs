//! Adding credit: by voucher and, where there is a provider, by card or EPS.

mod amounts;
mod automatic;
mod history;
mod pay;
mod test_page;

use accounts::{Error, Payment, PaymentRef, payments};
use app::pages::top_up::{self, Amounts, Online};
use app::paths;
use charging::{Command, Id, Money, Refusal};
use serde::Deserialize;
use words::{Text, t};

use super::demo;
use crate::payments::Payments;
use crate::web::{Customer, Result, Routes, WebError, WebState, field};

pub(super) fn routes(state: &WebState) -> Routes {
    let mut routes = Routes::default()
        .get(paths::TOP_UP, page)
        .post(paths::TOP_UP, redeem)
        .merge(history::routes());
    if state.payments.is_some() {
        routes = routes.merge(pay::routes()).merge(automatic::routes());
    }
    if state.demo.is_some() { routes.merge(test_page::routes()) } else { routes }
}

impl Customer {
    fn payments(&self) -> Result<&Payments> {
        self.payments.as_ref().ok_or(WebError::NotFound)
    }

    /// Why this line takes no top-up, of whatever amount.
    fn top_up_refusal(&self) -> Option<Refusal> {
        match self.line.quote(&Command::TopUp { amount: Money::from_cents(1) }) {
            Err(Error::Refused(refusal)) => Some(refusal),
            _ => None,
        }
    }

    async fn own_payment(&self, id: &str) -> Result<Payment> {
        if !id.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(WebError::NotFound);
        }
        match payments::payment(&self.accounts, PaymentRef::Ours(id)).await {
            Ok(payment) if payment.line == self.line.number => Ok(payment),
            Ok(_) | Err(Error::NotFound(_)) => Err(WebError::NotFound),
            Err(error) => Err(error.into()),
        }
    }
}

async fn page(customer: Customer) -> Result {
    let (key, demo) = (customer.accounts.entropy().token(), demo::data(&customer).await?);
    let status = &customer.line.status;
    let has_paid =
        !payments::payments(&customer.accounts, customer.line.number, 1).await?.is_empty();
    if let Some(refusal) = customer.top_up_refusal() {
        return Ok(customer.page(|| top_up::refused(status, &refusal, has_paid)));
    }
    let online = match customer.payments {
        Some(_) => Some(Online {
            amounts: amounts_offered(&customer)?,
            saved: automatic::saved(&customer).await?,
        }),
        None => None,
    };
    Ok(customer.page(|| top_up::page(status, &key, online.as_ref(), has_paid, demo.as_ref())))
}

fn amounts_offered(customer: &Customer) -> Result<Amounts> {
    let limits = customer.payments()?.limits.clone();
    Ok(Amounts { suggested: amounts::suggested(customer, &limits), limits })
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct VoucherForm {
    code: String,
}

async fn redeem(mut customer: Customer) -> Result {
    let identity = customer.one_time_key().ok_or(WebError::BadRequest)?;
    let form: VoucherForm = customer.read_text();
    let code = field!(form.code).required(&customer, "top-up-code-missing");
    if let Some(code) = customer.accept(code) {
        let (line, requester) = (customer.line.number, &customer.requester);
        match payments::redeem_voucher(&customer.accounts, line, &identity, code, requester).await {
            Ok((amount, done)) => {
                let reactivated = done.receipt.reactivated.as_ref();
                let message = topped_up(&mut customer, amount, reactivated).await?;
                return Ok(customer.done(paths::OVERVIEW, message));
            }
            Err(error) => customer.explain(error)?,
        }
    }
    page(customer).await
}

/// What to say after a top-up, which may have `reactivated` a reserved package.
async fn topped_up(
    customer: &mut Customer,
    amount: Money,
    reactivated: Option<&Id>,
) -> Result<Text> {
    customer.reload().await?;
    let language = customer.language;
    let amount = language.money(amount);
    let credit = language.credit(customer.line.status.credit.unwrap_or_default());
    Ok(match reactivated {
        Some(package) => {
            let package = customer.product(package);
            t!(language, "top-up-woke-package", amount = amount, package = package, credit = credit)
        }
        None => t!(language, "top-up-done", amount = amount, credit = credit),
    })
}
