//! What use would cost a line, real or made up. Nothing here is stored.

use charging::{Country, Estimate, Hold, Outlook, Record};

use super::rating::called_line;
use crate::Result;
use crate::db::sql;
use crate::lines::LineView;
use crate::store::Accounts;

/// For a [checked](Record::checked) record that starts at the line's present.
pub async fn estimate(
    accounts: &Accounts,
    line: &LineView,
    record: &Record,
) -> Result<Result<Estimate, Hold>> {
    let in_vpn = match line.company.zip(called_line(record)) {
        Some((company, peer)) => {
            let query =
                sql!("SELECT line FROM lines WHERE line = $1 AND company = $2", peer, company);
            query.optional::<i64>(&accounts.db().readers).await?.is_some()
        }
        None => false,
    };
    Ok(line.state.clone().at(&line.catalogue, line.status.now)?.estimate(record, in_vpn))
}

impl LineView {
    pub fn outlook(&self, country: Country) -> Result<Result<Outlook, Hold>> {
        Ok(self.state.clone().at(&self.catalogue, self.status.now)?.outlook(country))
    }
}
