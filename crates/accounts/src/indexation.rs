//! The consumer price index, as staff enter it, applied to every postpaid line.

use charging::{Command, IndexValues, Month, Refusal};
use rust_decimal::Decimal;

use crate::settings::setting;
use crate::{Accounts, Error, Result};

const LINES_AT_ONCE: u32 = 250;

impl Accounts {
    pub async fn index_values(&self) -> Result<IndexValues> {
        Ok(setting(&self.db().readers, "index").await?.unwrap_or_default())
    }

    /// Enters a past year's index and compares each contract with it. Returns how many contracts
    /// still lack an earlier year's. A contract that has been compared with a year stays so.
    pub async fn enter_index(&self, year: i32, value: Decimal) -> Result<u64> {
        if !(2000..Month::of(self.now()).year()).contains(&year) {
            return Err(Error::Invalid { field: "year" });
        }
        if !(Decimal::ONE..=Decimal::ONE_THOUSAND).contains(&value) {
            return Err(Error::Invalid { field: "value" });
        }
        let mut values = self.index_values().await?;
        values.insert(year, value);
        self.set("index", &values).await?;
        let outcomes = self.on_contracts(&Command::Index { values }).await?;
        Ok(outcomes
            .iter()
            .filter(|outcome| matches!(outcome, Err(Refusal::IndexMissing { .. })))
            .count() as u64)
    }

    /// Takes the rise on every contract that allows it from this month, and returns how many did.
    pub async fn raise_fees(&self, from: Month) -> Result<u64> {
        Ok(self.on_contracts(&Command::RaiseFee { from }).await?.iter().flatten().count() as u64)
    }

    /// Both commands change a line only once, so a run that broke off can be repeated.
    async fn on_contracts(&self, command: &Command) -> Result<Vec<Result<(), Refusal>>> {
        let (mut outcomes, mut after) = (Vec::new(), 0);
        loop {
            let lines = self.lines_after(after, LINES_AT_ONCE).await?;
            let Some(last) = lines.last() else { return Ok(outcomes) };
            after = last.number.key();
            let mut work = self.work().await?;
            let postpaid = lines.iter().filter(|line| !line.state.is_prepaid());
            for mut line in
                work.lock_all(postpaid.map(|line| line.number).collect::<Vec<_>>()).await?
            {
                outcomes.push(work.turn(&mut line, |turn| turn.apply(command).map(drop))?);
                work.save(line)?;
            }
            work.commit().await?;
        }
    }
}
