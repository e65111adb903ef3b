//! Commands under an idempotency key, so that twice means once.

use charging::{Command, LineNumber, Money, Receipt};
use serde::Serialize;

use super::unit_of_work::UnitOfWork;
use crate::db::{Json, digest, sql};
use crate::store::{Accounts, StoredLine};
use crate::{Error, Quote, Result};

/// What its sender calls an operation: a form's one-time key, a payment's id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdempotencyKey {
    sender: String,
    id: String,
    /// The digest of the summary on the confirmation that the key came with.
    summary: Option<String>,
}

impl IdempotencyKey {
    pub fn new(sender: &str, id: &str) -> Self {
        Self { sender: sender.into(), id: id.into(), summary: None }
    }

    /// Each line's forms have keys of their own, so nobody can use up another's.
    pub fn of_form(line: LineNumber, key: &str) -> Self {
        Self { sender: format!("form:{}", line.key()), id: digest(key), summary: None }
    }

    /// Makes the key good only for an order whose summary still has this
    /// [digest](super::LineView::summary_digest).
    pub fn for_summary(self, digest: Option<String>) -> Self {
        Self { summary: digest, ..self }
    }

    pub(crate) fn summary(&self) -> Option<&str> {
        self.summary.as_deref()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Done {
    pub receipt: Receipt,
    /// It had been done before, and this is that time's receipt.
    pub repeated: bool,
}

/// Whether something has been carried out under this identity.
pub async fn has_done(
    accounts: &Accounts,
    IdempotencyKey { sender, id, .. }: &IdempotencyKey,
) -> Result<bool> {
    let query = "SELECT line FROM operations WHERE sender = $1 AND id = $2";
    let query = sql!(query, sender.as_str(), id.as_str());
    Ok(query.optional::<i64>(&accounts.db().readers).await?.is_some())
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
        let IdempotencyKey { sender, id, .. } = operation.identity;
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
        let IdempotencyKey { sender, id, .. } = operation.identity;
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
