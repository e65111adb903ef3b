//! Carries out a customer's or a staff member's order.

use charging::{Command, LineNumber, Money, Party, Receipt, Service, Summary};
use chrono::TimeDelta;

use super::open_orders::check_against;
use super::services::accept_quote;
use crate::auth::Kept;
use crate::db::Sql;
use crate::lines::{Done, IdempotencyKey, Operation, UnitOfWork};
use crate::store::{Accounts, Case, CaseKind, CaseStatus, Limit, StoredLine};
use crate::{Error, Quote, Result, auth, lines};

/// So that nobody can fill the desk's queue at no cost.
const FREE_ORDERS: Limit = Limit { name: "free-orders", most: 20, window: TimeDelta::days(1) };

#[derive(Clone, Debug)]
pub struct Order {
    pub line: LineNumber,
    pub identity: IdempotencyKey,
    pub command: Command,
    /// The charge that the customer was shown. With any other, nothing happens.
    pub agreed: Option<Money>,
}

/// Carries out a command, and opens a case where somebody has yet to act on it. Who may give
/// which command is the caller's to check.
pub async fn order(accounts: &Accounts, order: &Order) -> Result<Done> {
    order_with(accounts, order, CaseKind::of(&order.command), SideEffect::of(&order.command)).await
}

pub(crate) async fn order_with(
    accounts: &Accounts,
    order: &Order,
    matter: Option<CaseKind>,
    side_effect: SideEffect<'_>,
) -> Result<Done> {
    let mut work = UnitOfWork::begin(accounts).await?;
    let mut line = work.lock(order.line).await?;
    let operation = Operation::new(order.line, &order.identity, &(&order.command, &matter))?;
    if let Some(done) = work.done_before(&operation).await? {
        return Ok(done);
    }
    let receipt = apply_as_shown(&mut work, &mut line, order)?;
    if let Some(matter) = &matter {
        check_against(Case::all_open(order.line).all(&mut *work.tx).await?, matter)?;
        if receipt.charge.is_zero() && makes_work(matter) {
            FREE_ORDERS.count_for(order.line, accounts.now(), &mut work.tx).await?;
        }
        work.open_case(&mut line, matter, &receipt);
    }
    match side_effect {
        SideEffect::Nothing => {}
        SideEffect::Run(statement) => drop(statement.execute(&mut *work.tx).await?),
        SideEffect::Found(company) => lines::found_company(&mut work, &mut line, company).await?,
        SideEffect::AcceptQuote(case) => accept_quote(&mut work, order, case).await?,
        SideEffect::Secure { kept, current } => {
            auth::secure(&mut work, order.line, kept, current).await?
        }
    }
    work.finish(line, &operation, receipt).await
}

/// A confirmation can be left open over a renewal, or over another order, and then mean something
/// else at the same price.
fn apply_as_shown(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    Order { identity, command, agreed, .. }: &Order,
) -> Result<Receipt> {
    let Some(shown) = identity.summary() else { return work.apply(line, command, *agreed) };
    work.transition(line, |transition| {
        let (before, receipt) = (transition.status(), transition.apply(command)?);
        let after = transition.status();
        if agreed.is_some_and(|agreed| agreed != receipt.charge) {
            return Err(Error::PriceChanged(Box::new(Quote { receipt, after })));
        }
        let summary = lines::summary_digest(&Summary::of(command, &receipt, &before, &after))?;
        if summary == shown { Ok(receipt) } else { Err(Error::SummaryChanged) }
    })?
}

/// A bar does too, but is never refused.
fn makes_work(matter: &CaseKind) -> bool {
    matches!(matter, CaseKind::Order { order, .. } if !order.service().is_bar())
        && matter.first_status() == CaseStatus::Open
}

/// What some orders change outside the engine, in the same transaction.
#[derive(Debug)]
pub(crate) enum SideEffect<'a> {
    Nothing,
    Run(Sql),
    Found(&'a Party),
    AcceptQuote(i64),
    Secure { kept: Kept, current: &'a str },
}

impl SideEffect<'_> {
    /// However a line comes to be barred, it is secured.
    pub fn of(command: &Command) -> Self {
        match command {
            Command::Order { order } if order.service() == Service::BarLine => {
                Self::Secure { kept: Kept::default(), current: "" }
            }
            _ => Self::Nothing,
        }
    }
}
