//! The periods in which a line had a package.

use charging::{Grant, Id, LineNumber, Origin, Period};

use crate::Result;
use crate::db::{Json, sql};
use crate::store::Accounts;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackagePeriod {
    pub product: Id,
    pub period: Period,
}

/// The line's package periods, the newest first.
pub async fn package_periods(accounts: &Accounts, line: LineNumber) -> Result<Vec<PackagePeriod>> {
    let query =
        sql!("SELECT COALESCE(rest, given) FROM grants WHERE line = $1 ORDER BY id DESC", line);
    let grants =
        query.all::<Json<Grant>>(&accounts.db().readers).await?.into_iter().map(|json| json.0);
    let packages = grants
        .filter(|grant| grant.origin == Origin::Package && grant.period.start < grant.period.end);
    Ok(packages.map(|Grant { product, period, .. }| PackagePeriod { product, period }).collect())
}
