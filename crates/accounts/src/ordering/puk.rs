//! The PUK: stored encrypted, shown for a fee.

use charging::{Command, LineNumber, Money, Service, ServiceOrder};

use super::orders::{Order, order};
use crate::db::sql;
use crate::lines::{Done, IdempotencyKey, LineView};
use crate::store::{Accounts, puk_context};
use crate::{Error, Result};

const LOOKUP: Command = Command::Order { order: ServiceOrder::Plain(Service::Puk) };

pub async fn has_puk(accounts: &Accounts, line: LineNumber) -> Result<bool> {
    Ok(sealed_puk(accounts, line).await?.is_some())
}

/// Charges for the lookup, but only if there is a PUK to show. The caller has asked for the
/// password again.
pub async fn order_puk(
    accounts: &Accounts,
    line: LineNumber,
    identity: IdempotencyKey,
    agreed: Money,
) -> Result<Done> {
    unsealed_puk(accounts, line).await?;
    order(accounts, &Order { line, identity, command: LOOKUP, agreed: Some(agreed) }).await
}

/// The PUK, while looking it up is free.
pub async fn puk(accounts: &Accounts, line: &LineView) -> Result<String> {
    if !line.quote(&LOOKUP).is_ok_and(|quote| quote.receipt.charge.is_zero()) {
        return Err(Error::PukNotOrdered);
    }
    unsealed_puk(accounts, line.number).await
}

async fn sealed_puk(accounts: &Accounts, line: LineNumber) -> Result<Option<String>> {
    let query = sql!("SELECT sealed_puk FROM holders WHERE line = $1", line);
    query.optional(&accounts.db().readers).await?.ok_or(Error::NoSuchLine(line))
}

async fn unsealed_puk(accounts: &Accounts, line: LineNumber) -> Result<String> {
    let sealed = sealed_puk(accounts, line).await?.ok_or(Error::NoPuk)?;
    accounts.keys().await?.unseal(&puk_context(line), &sealed)
}
