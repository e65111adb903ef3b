//! The companies that lines belong to.

use charging::Party;

use super::unit_of_work::UnitOfWork;
use super::view::{LineView, view_of};
use crate::db::{Json, sql};
use crate::store::{Accounts, Profile, StoredLine};
use crate::{Error, Result};

pub async fn company(accounts: &Accounts, id: i64) -> Result<Party> {
    let query = sql!("SELECT name, address, vat_id FROM companies WHERE id = $1", id);
    let (name, address, vat_id) =
        query.optional(&accounts.db().readers).await?.ok_or(Error::NotFound("company"))?;
    Ok(Party { name, address, vat_id })
}

/// All lines of a company as of now.
pub async fn company_lines(accounts: &Accounts, id: i64) -> Result<Vec<LineView>> {
    let query = format!(
        "SELECT {}, profile FROM lines JOIN holders USING (line) WHERE company = $1 ORDER BY line",
        StoredLine::COLUMNS,
    );
    let mut lines = Vec::new();
    for (line, Json(profile)) in sql!(query, id).all(&accounts.db().readers).await? {
        lines.push(view_of(accounts, line, profile).await?);
    }
    Ok(lines)
}

/// A company of the line's own, which its holder manages. A line that has a company stays in it,
/// in the role that it has.
pub(crate) async fn found_company(
    work: &mut UnitOfWork<'_>,
    line: &mut StoredLine,
    company: &Party,
) -> Result<()> {
    if line.company.is_some() {
        return Ok(());
    }
    let insert = sql!(
        "INSERT INTO companies (name, address, vat_id) VALUES ($1, $2, $3) RETURNING id",
        company.name.as_str(),
        company.address.as_str(),
        company.vat_id.as_deref(),
    );
    line.company = Some(insert.one(&mut *work.tx).await?);
    let profile = Profile { manages_company: true, ..work.profile(line.number).await? };
    work.store_profile(line.number, &profile).await
}
