//! Commands on a line, each under an identity, so that twice means once.

use charging::{Command, LineNumber, Money, Party, Receipt, Service};
use chrono::TimeDelta;
use serde::Serialize;

use crate::attempts::Limit;
use crate::db::{Json, Sql, sql};
use crate::keys::digest;
use crate::store::{StoredLine, UnitOfWork};
use crate::{Accounts, AuthMethod, CaseKind, CaseStatus, Error, Quote, Result};

/// So that nobody can fill the desk's queue at no cost.
const FREE_ORDERS: Limit = Limit { name: "free-orders", most: 20, window: TimeDelta::days(1) };

/// What its sender calls an operation: a form's one-time key, a payment's id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdempotencyKey {
    sender: String,
    id: String,
}

impl IdempotencyKey {
    pub fn new(sender: &str, id: &str) -> Self {
        Self { sender: sender.into(), id: id.into() }
    }

    /// Each line's forms have keys of their own, so nobody can use up another's.
    pub fn of_form(line: LineNumber, key: &str) -> Self {
        Self { sender: format!("form:{}", line.key()), id: digest(key) }
    }
}

#[derive(Clone, Debug)]
pub struct Order {
    pub line: LineNumber,
    pub identity: IdempotencyKey,
    pub command: Command,
    /// The charge that the customer was shown. With any other, nothing happens.
    pub agreed: Option<Money>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Done {
    pub receipt: Receipt,
    /// It had been done before, and this is that time's receipt.
    pub repeated: bool,
}

impl Accounts {
    /// Carries out a command, and opens a case where somebody has yet to act on it. Who may give
    /// which command is the caller's to check.
    pub async fn order(&self, order: &Order) -> Result<Done> {
        self.order_with(order, CaseKind::of(&order.command), SideEffect::of(&order.command)).await
    }

    /// Whether something has been carried out under this identity.
    pub async fn has_done(&self, IdempotencyKey { sender, id }: &IdempotencyKey) -> Result<bool> {
        let query = "SELECT line FROM operations WHERE sender = $1 AND id = $2";
        let query = sql!(query, sender.as_str(), id.as_str());
        Ok(query.optional::<i64>(&self.db().readers).await?.is_some())
    }

    pub(crate) async fn order_with(
        &self,
        order: &Order,
        matter: Option<CaseKind>,
        side_effect: SideEffect<'_>,
    ) -> Result<Done> {
        let mut work = self.work().await?;
        let mut line = work.lock(order.line).await?;
        let operation = Operation::new(order.line, &order.identity, &(&order.command, &matter))?;
        if let Some(done) = work.done_before(&operation).await? {
            return Ok(done);
        }
        let receipt = work.apply(&mut line, &order.command, order.agreed)?;
        if let Some(matter) = &matter {
            if receipt.charge.is_zero() && makes_work(matter) {
                work.count_against(FREE_ORDERS, order.line).await?;
            }
            work.open_case(&mut line, matter, &receipt);
        }
        match side_effect {
            SideEffect::Nothing => {}
            SideEffect::Run(statement) => drop(statement.execute(&mut *work.tx).await?),
            SideEffect::Found(company) => work.found_company(&mut line, company).await?,
            SideEffect::AcceptQuote(case) => work.accept_quote(order, case).await?,
            SideEffect::Secure { by, current } => work.secure(order.line, by, current).await?,
        }
        work.finish(line, &operation, receipt).await
    }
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
    Secure { by: Option<AuthMethod>, current: &'a str },
}

impl SideEffect<'_> {
    /// However a line comes to be barred, it is secured.
    pub fn of(command: &Command) -> Self {
        match command {
            Command::Order { order } if order.service() == Service::BarLine => {
                Self::Secure { by: None, current: "" }
            }
            _ => Self::Nothing,
        }
    }
}

/// An identity with what was asked under it.
#[derive(Debug)]
pub(crate) struct Operation<'a> {
    line: LineNumber,
    identity: &'a IdempotencyKey,
    request: String,
}

impl<'a> Operation<'a> {
    pub fn new(
        line: LineNumber,
        identity: &'a IdempotencyKey,
        request: &impl Serialize,
    ) -> Result<Self> {
        let request = digest(&serde_json::to_string(&(line, request)).map_err(Error::corrupt)?);
        Ok(Self { line, identity, request })
    }
}

impl UnitOfWork<'_> {
    /// Call it with the line locked: the second of two at once then sees the first.
    pub async fn done_before(&mut self, operation: &Operation<'_>) -> Result<Option<Done>> {
        let IdempotencyKey { sender, id } = operation.identity;
        let query = "SELECT request, receipt FROM operations WHERE sender = $1 AND id = $2";
        match sql!(query, sender.as_str(), id.as_str())
            .optional::<(String, _)>(&mut *self.tx)
            .await?
        {
            Some((request, Json(receipt))) if request == operation.request => {
                Ok(Some(Done { receipt, repeated: true }))
            }
            Some(_) => Err(Error::IdReused),
            None => Ok(None),
        }
    }

    pub fn apply(
        &mut self,
        line: &mut StoredLine,
        command: &Command,
        agreed: Option<Money>,
    ) -> Result<Receipt> {
        self.transition(line, |transition| {
            let receipt = transition.apply(command)?;
            if agreed.is_some_and(|agreed| agreed != receipt.charge) {
                return Err(Error::PriceChanged(Box::new(Quote {
                    receipt,
                    after: transition.status(),
                })));
            }
            Ok(receipt)
        })?
    }

    /// Remembers the operation, saves the line and commits.
    pub async fn finish(
        mut self,
        line: StoredLine,
        operation: &Operation<'_>,
        receipt: Receipt,
    ) -> Result<Done> {
        let IdempotencyKey { sender, id } = operation.identity;
        let remember = sql!(
            "INSERT INTO operations (sender, id, line, at, request, receipt) \
             VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING",
            sender.as_str(),
            id.as_str(),
            operation.line,
            line.state.now(),
            operation.request.as_str(),
            Json(&receipt),
        );
        // Another line's operation took the id while this one ran.
        if remember.execute(&mut *self.tx).await? == 0 {
            return Err(Error::IdReused);
        }
        self.save(line)?;
        self.commit().await?;
        Ok(Done { receipt, repeated: false })
    }
}
