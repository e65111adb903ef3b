//! The steps of everything that a customer orders: quote, confirm, carry out, redirect.
//!
//! An order has one address. Asked without a one-time key, it shows the confirmation; that posts
//! back with a key, the price and a digest of the summary shown, and only this charges.

use accounts::{Done, Error, IdempotencyKey, Quote, lines, ordering};
use app::IntoView;
use app::paths::Path;
use app::ui::{Funds, Offer};
use axum::response::Response;
use charging::{Command, Money, Receipt, Refusal, Status};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use words::t;

use super::{Customer, Problem, Result, Routes, parsed};

/// What a confirmation adds to the order's own fields, besides its one-time key.
#[derive(Deserialize)]
pub(super) struct Agreed {
    #[serde(deserialize_with = "parsed")]
    pub price: Money,
    /// The digest of what else was shown.
    pub summary: Option<String>,
}

pub(super) trait Order: Sized + Send + Sync + 'static {
    /// The order's own fields, as text, or `()`. The confirmation sends them again.
    type Form: DeserializeOwned + Default;

    const PATH: Path;
    /// Whether an employee may order it at the company's cost.
    const EMPLOYEES_MAY: bool = false;

    /// It runs before the quote and before the order, so it is where to refuse who may not order.
    fn read(form: Self::Form, customer: &Customer) -> Result<Self, Problem>;

    /// Adds what has to be looked up, before the quote and before the order.
    fn complete(self, _: &Customer) -> impl Future<Output = Result<Self>> + Send {
        async { Ok(self) }
    }

    fn command(&self) -> Command;

    /// Whether the confirmation asks for the password or a code, unless one was given a moment ago.
    fn needs_proof(&self) -> bool {
        false
    }

    /// The page that the order starts from. It shows why one cannot go on.
    fn start(customer: &Customer) -> impl IntoView;

    /// A page with a `Confirmation` of `offer`.
    fn confirmation(&self, before: &Status, offer: Offer) -> impl IntoView;

    /// Where to go afterwards, and what to say there. It is also asked for a repeated form, so
    /// `customer.line` may be from before the order or from after it.
    fn done(&self, customer: &Customer, receipt: &Receipt) -> (Path, String);

    /// A reason not to offer or place this, besides what the tariff rules refuse.
    fn objection(&self, _: &Customer) -> impl Future<Output = Result<Option<Problem>>> + Send {
        async { Ok(None) }
    }

    /// For orders that `accounts` has a use case of its own for.
    fn place(
        &self,
        customer: &Customer,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> impl Future<Output = accounts::Result<Done>> + Send {
        let (line, command) = (customer.line.number, self.command());
        let order = accounts::Order { line, identity, command, agreed: Some(agreed) };
        async move { ordering::order(&customer.accounts, &order).await }
    }
}

impl Routes {
    pub(super) fn order<O: Order>(self) -> Self {
        self.get(O::PATH, quote::<O>).post(O::PATH, submit::<O>)
    }
}

async fn quote<O: Order>(customer: Customer) -> Result {
    match O::read(customer.read_text(), &customer) {
        Ok(order) => offer(&order.complete(&customer).await?, customer, None).await,
        Err(problem) => Ok(start_again::<O>(customer, problem)),
    }
}

async fn submit<O: Order>(mut customer: Customer) -> Result {
    let (Ok(order), Some(identity)) =
        (O::read(customer.read_text(), &customer), customer.one_time_key())
    else {
        return quote::<O>(customer).await;
    };
    let order = order.complete(&customer).await?;
    let Agreed { price: agreed, summary } = customer.read()?;
    let identity = identity.for_summary(summary);
    if let Err(problem) = check_payer::<O>(&customer, agreed) {
        return Ok(start_again::<O>(customer, problem));
    }
    // A repeated form gets its receipt, though its own first sending may have raised the objection.
    if let Some(problem) = order.objection(&customer).await?
        && !lines::has_done(&customer.accounts, &identity).await?
    {
        return Ok(start_again::<O>(customer, problem));
    }
    if order.needs_proof() && customer.prove().await?.is_none() {
        // Under the same key: a double click's first half may have used the code up, and ordered.
        let key = customer.form_key().map(str::to_owned);
        return offer(&order, customer, key).await;
    }
    match order.place(&customer, identity, agreed).await {
        Ok(Done { receipt, .. }) => {
            let (to, mut message) = order.done(&customer, &receipt);
            if receipt.charge.is_positive() {
                let basis = receipt.basis.unwrap_or(customer.line.status.basis);
                let price = customer.language.price_on(receipt.charge, basis);
                message =
                    format!("{message} {}", t!(customer.language, "order-charged", price = price));
            }
            return Ok(customer.done(to, message));
        }
        // The new quote meets the same refusal, and says why.
        Err(Error::Refused(_)) => {
            let problem = Problem::general(t!(customer.language, "order-not-placed"));
            customer.report(problem);
        }
        Err(error) => customer.explain(error)?,
    }
    customer.reload().await?;
    offer(&order, customer, None).await
}

async fn offer<O: Order>(order: &O, customer: Customer, key: Option<String>) -> Result {
    if let Some(problem) = order.objection(&customer).await? {
        return Ok(start_again::<O>(customer, problem));
    }
    let (command, mut summary) = (order.command(), None);
    let (price, funds, receipt) = match customer.line.quote(&command) {
        Ok(quote) => {
            summary = Some(("summary", customer.line.summary_digest(&command, &quote)?));
            let Quote { receipt, after } = quote;
            let funds = match (customer.line.status.credit, after.credit) {
                (None, _) => Funds::Invoiced,
                (_, Some(left)) => Funds::Left(left),
                (Some(_), None) => Funds::LastCredit,
            };
            (receipt.charge + receipt.deposit, funds, receipt)
        }
        Err(Error::Refused(Refusal::CreditShort { price, short })) => {
            (price, Funds::Short(short), Receipt::default())
        }
        Err(error) => {
            let problem = Problem::explain(error, &customer)?;
            return Ok(start_again::<O>(customer, problem));
        }
    };
    if let Err(problem) = check_payer::<O>(&customer, price) {
        return Ok(start_again::<O>(customer, problem));
    }
    let key = key.unwrap_or_else(|| customer.accounts.entropy().token());
    let terms = [("key", key), ("price", receipt.charge.to_string())];
    let fields = customer.as_sent::<O::Form>().into_iter().chain(terms).chain(summary).collect();
    let unproven = order.needs_proof() && customer.proof().await?.is_none();
    let proof = if unproven { Some(customer.proof_ways().await?) } else { None };
    let offer = Offer { action: O::PATH.as_str(), fields, price, receipt, funds, proof };
    Ok(customer.page(|| order.confirmation(&customer.line.status, offer)))
}

/// As a rule, an employee cannot commit the company to costs.
fn check_payer<O: Order>(customer: &Customer, price: Money) -> Result<(), Problem> {
    if price.is_positive() && !O::EMPLOYEES_MAY { customer.require_manager() } else { Ok(()) }
}

fn start_again<O: Order>(mut customer: Customer, problem: Problem) -> Response {
    customer.report(problem);
    customer.page(|| O::start(&customer))
}
