//! The PUK: stored encrypted, shown for a fee.

use charging::{Command, LineNumber, Money, Service, ServiceOrder};

use crate::db::sql;
use crate::{Accounts, Done, Error, IdempotencyKey, LineView, Order, Result};

const LOOKUP: Command = Command::Order { order: ServiceOrder::Plain(Service::Puk) };

fn context(line: LineNumber) -> String {
    format!("puk {line}")
}

impl Accounts {
    pub(crate) async fn seal_puk(&self, line: LineNumber, puk: &str) -> Result<String> {
        self.keys().await?.seal(&context(line), puk.as_bytes(), self.entropy())
    }

    pub async fn has_puk(&self, line: LineNumber) -> Result<bool> {
        Ok(self.sealed_puk(line).await?.is_some())
    }

    /// Charges for the lookup, but only if there is a PUK to show. The caller has asked for the
    /// password again.
    pub async fn order_puk(
        &self,
        line: LineNumber,
        identity: IdempotencyKey,
        agreed: Money,
    ) -> Result<Done> {
        self.unsealed_puk(line).await?;
        self.order(&Order { line, identity, command: LOOKUP, agreed: Some(agreed) }).await
    }

    /// The PUK, while looking it up is free.
    pub async fn puk(&self, line: &LineView) -> Result<String> {
        if !line.quote(&LOOKUP).is_ok_and(|quote| quote.receipt.charge.is_zero()) {
            return Err(Error::PukNotOrdered);
        }
        self.unsealed_puk(line.number).await
    }

    async fn sealed_puk(&self, line: LineNumber) -> Result<Option<String>> {
        let query = sql!("SELECT sealed_puk FROM holders WHERE line = $1", line);
        query.optional(&self.db().readers).await?.ok_or(Error::NoSuchLine(line))
    }

    async fn unsealed_puk(&self, line: LineNumber) -> Result<String> {
        let sealed = self.sealed_puk(line).await?.ok_or(Error::NoPuk)?;
        self.keys().await?.unseal(&context(line), &sealed)
    }
}
