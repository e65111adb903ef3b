//! The PUK: stored encrypted, shown for a fee.

use charging::{Command, LineNumber, Money, Receipt, Service, ServiceOrder};
use chrono::TimeDelta;

use super::orders::{Order, order};
use crate::db::sql;
use crate::lines::{Done, IdempotencyKey, LineView};
use crate::store::{Accounts, Case, puk_context};
use crate::{Error, Result, lines};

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
    if agreed.is_zero() && is_looked_up(accounts, line).await? {
        return Ok(Done { receipt: Receipt::default(), repeated: true });
    }
    order(accounts, &Order { line, identity, command: LOOKUP, agreed: Some(agreed) }).await
}

/// Whether an earlier lookup still holds, so that another look is no order.
async fn is_looked_up(accounts: &Accounts, number: LineNumber) -> Result<bool> {
    let line = lines::line(accounts, number).await?;
    let is_recent = |case: &Case| {
        case.matter.service() == Some(Service::Puk)
            && line.status.now - case.opened < TimeDelta::days(1)
    };
    Ok(line.quote(&LOOKUP).is_ok_and(|quote| quote.receipt.charge.is_zero())
        && super::cases::cases(accounts, number, u32::MAX).await?.iter().any(is_recent))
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
