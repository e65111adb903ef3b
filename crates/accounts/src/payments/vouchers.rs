//! Vouchers: issued once in clear, stored hashed, used once.

use charging::{Command, LineNumber, Money, Refusal};
use chrono::TimeDelta;

use crate::db::{Bulk, row, sql};
use crate::lines::{Done, IdempotencyKey, Operation, UnitOfWork};
use crate::store::{Accounts, Limit};
use crate::{Error, Result, auth};

const DIGITS: usize = 16;
const BY_LINE: Limit = Limit { name: "voucher-line", most: 5, window: TimeDelta::minutes(15) };
const BY_REQUESTER: Limit =
    Limit { name: "voucher-requester", most: 30, window: TimeDelta::minutes(15) };

/// Returns the codes, as `1234-5678-9012-3456`. Nobody can see them again.
pub async fn issue_vouchers(
    accounts: &Accounts,
    amount: Money,
    count: usize,
) -> Result<Vec<String>> {
    let group = || accounts.entropy().digits(DIGITS / 4);
    let codes: Vec<_> =
        (0..count).map(|_| [group(), group(), group(), group()].join("-")).collect();
    let most = accounts.catalogue().rules.largest_amount;
    if !amount.is_positive() || amount > most {
        return Err(Refusal::BadAmount { most }.into());
    }
    let mut rows = Bulk::insert("INSERT INTO vouchers (code_hash, amount, issued) VALUES");
    for code in &codes {
        rows.push(row![voucher_hash(accounts, code).await?, amount, accounts.now()]);
    }
    let mut work = UnitOfWork::begin(accounts).await?;
    work.write(rows).await?;
    work.commit().await.map(|()| codes)
}

/// For the demo, which shows its codes. It counts no attempt, so never ask it for a visitor.
pub async fn is_voucher_good(accounts: &Accounts, code: &str) -> Result<bool> {
    let query = "SELECT amount FROM vouchers WHERE code_hash = $1 AND redeemed IS NULL";
    let query = sql!(query, voucher_hash(accounts, code).await?);
    Ok(query.optional::<Money>(&accounts.db().readers).await?.is_some())
}

/// However it is grouped, a code is its digits.
async fn voucher_hash(accounts: &Accounts, code: &str) -> Result<String> {
    let digits: String = code.chars().filter(|c| c.is_alphanumeric()).collect();
    Ok(accounts.keys().await?.tag("voucher", &digits))
}

/// Tops the line up, and returns the voucher's amount. If the top-up is refused, the voucher
/// stays good.
pub async fn redeem_voucher(
    accounts: &Accounts,
    line: LineNumber,
    identity: &IdempotencyKey,
    code: &str,
    requester: &str,
) -> Result<(Money, Done)> {
    let hash = voucher_hash(accounts, code).await?;
    let exists = sql!("SELECT amount FROM vouchers WHERE code_hash = $1", hash.as_str());
    let counted =
        auth::attempt(accounts, &[(BY_LINE, &line.to_string()), (BY_REQUESTER, requester)]).await?;
    let amount = exists.optional(&accounts.db().readers).await?.ok_or(Error::UnknownVoucher)?;
    auth::forgive(accounts, counted).await?;

    let mut work = UnitOfWork::begin(accounts).await?;
    let mut stored = work.lock(line).await?;
    let operation = Operation::new(line, identity, &("voucher", &hash))?;
    if let Some(done) = work.done_before(&operation).await? {
        return Ok((amount, done));
    }
    // Of two at once, the second waits for this row and then finds it used.
    let claim =
        "UPDATE vouchers SET line = $2, redeemed = $3 WHERE code_hash = $1 AND redeemed IS NULL";
    if sql!(claim, hash, line, accounts.now()).execute(&mut *work.tx).await? == 0 {
        return Err(Error::VoucherUsed);
    }
    let receipt = work.apply(&mut stored, &Command::TopUp { amount }, None)?;
    Ok((amount, work.finish(stored, &operation, receipt).await?))
}
