//! The consumer price index, as staff enter it, applied to every postpaid line.

use charging::{Command, IndexValues, Month, Refusal};
use rust_decimal::Decimal;

use crate::db::Fallible;
use crate::lines::FirstError;
use crate::store::{Accounts, setting};
use crate::{Error, Result, lines, store};

const LINES_AT_ONCE: u32 = 250;

pub async fn index_values(accounts: &Accounts) -> Result<IndexValues> {
    Ok(setting(&accounts.db().readers, "index").await?.unwrap_or_default())
}

/// Enters a past year's index and compares each contract with it. Returns how many contracts
/// still lack an earlier year's. A contract that has been compared with a year stays so.
pub async fn enter_index(accounts: &Accounts, year: i32, value: Decimal) -> Result<u64> {
    if !(2000..Month::of(accounts.now()).year()).contains(&year) {
        return Err(Error::Invalid { field: "year" });
    }
    if !(Decimal::ONE..=Decimal::ONE_THOUSAND).contains(&value) {
        return Err(Error::Invalid { field: "value" });
    }
    let mut values = index_values(accounts).await?;
    values.insert(year, value);
    store::store_setting(accounts, "index", &values).await?;
    let outcomes = on_contracts(accounts, &Command::Index { values }).await?;
    Ok(outcomes
        .iter()
        .filter(|outcome| matches!(outcome, Err(Refusal::IndexMissing { .. })))
        .count() as u64)
}

/// Takes the rise on every contract that allows it from this month, and returns how many did.
pub async fn raise_fees(accounts: &Accounts, from: Month) -> Result<u64> {
    Ok(on_contracts(accounts, &Command::RaiseFee { from }).await?.iter().flatten().count() as u64)
}

/// Both commands change a line only once, so a run that broke off can be repeated.
async fn on_contracts(accounts: &Accounts, command: &Command) -> Result<Vec<Result<(), Refusal>>> {
    let (mut outcomes, mut after, mut errors) = (Vec::new(), 0, FirstError::default());
    loop {
        let lines = lines::lines_after(accounts, after, LINES_AT_ONCE).await?;
        let Some((last, _)) = lines.last() else { return errors.finish().map(|()| outcomes) };
        after = last.key();
        let mut postpaid = Vec::new();
        for (number, Fallible(line)) in lines {
            if errors.step(line)?.is_some_and(|line| !line.state.is_prepaid()) {
                postpaid.push(number);
            }
        }
        let work = lines::UnitOfWork::begin(accounts).await?;
        let changed = lines::change_each(work, &mut errors, &postpaid, |work, line| {
            work.transition(line, |transition| transition.apply(command).map(drop))
        });
        outcomes.extend(changed.await?.0);
    }
}
