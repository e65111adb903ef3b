//! Which lines a sign-in reaches.

use charging::{AccountEvent, LineNumber};

use super::codes::AuthMethod;
use crate::db::{Json, sql};
use crate::lines::LineView;
use crate::store::{Accounts, Profile, SimChange};
use crate::{Error, Result, lines};

const MOST_LINKS: usize = 20;

/// Why a sign-in reaches a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Own,
    /// Added with that line's own proof.
    Added,
    /// It belongs to the company that the holder manages.
    Managed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reach {
    pub number: LineNumber,
    pub name: Option<String>,
    pub role: Role,
}

impl LineView {
    /// The company that this line's holder manages, until their line is deactivated.
    pub fn managed_company(&self) -> Option<i64> {
        self.company.filter(|_| self.profile.manages_company && self.status.deactivation.is_none())
    }

    /// Whether this line's holder may see `line`'s invoices and commit it to costs of the company.
    /// A line of no company is its holder's own affair. A deactivated manager keeps their own line,
    /// for its last invoice and its payout.
    pub fn may_manage(&self, line: &Self) -> bool {
        line.company.is_none()
            || line.company == self.managed_company()
            || (line.number == self.number && self.profile.manages_company)
    }
}

/// The holder's own line first.
pub async fn reach(accounts: &Accounts, holder: &LineView) -> Result<Vec<Reach>> {
    let query = sql!(
        "SELECT line, profile, CAST(1 AS BIGINT) FROM links JOIN holders USING (line) WHERE holder = $1 UNION ALL \
         SELECT line, profile, 0 FROM lines JOIN holders USING (line) WHERE company = $2 AND line <> $1 \
         ORDER BY 1, 3",
        holder.number,
        holder.managed_company(),
    );
    let mut all =
        vec![Reach { number: holder.number, name: holder.profile.name.clone(), role: Role::Own }];
    for (number, Json(Profile { name, .. }), added) in query.all(&accounts.db().readers).await? {
        all.push(Reach { number, name, role: if added { Role::Added } else { Role::Managed } });
    }
    all.dedup_by_key(|reach| reach.number);
    Ok(all)
}

/// A line that the holder reaches. Any other is, to them, no line at all.
pub async fn line_for(
    accounts: &Accounts,
    holder: &LineView,
    number: LineNumber,
) -> Result<(LineView, Role)> {
    let reach =
        self::reach(accounts, holder).await?.into_iter().find(|reach| reach.number == number);
    let role = reach.ok_or(Error::NoSuchLine(number))?.role;
    Ok((lines::line(accounts, number).await?, role))
}

/// Adds a line to the holder's sign-in. The caller has just had that line's own proof, `by`
/// its password or a code.
pub async fn add_line(
    accounts: &Accounts,
    holder: LineNumber,
    line: LineNumber,
    by: AuthMethod,
) -> Result<()> {
    if holder == line {
        return Ok(());
    }
    let mut change = lines::change_profile(accounts, line).await?;
    let tx = &mut *change.work.tx;
    let link = sql!(
        "INSERT INTO links (holder, line) VALUES ($1, $2) ON CONFLICT DO NOTHING",
        holder,
        line
    );
    if link.execute(&mut *tx).await? == 0 {
        return Ok(());
    }
    if sql!("SELECT line FROM links WHERE holder = $1", holder).all::<i64>(tx).await?.len()
        > MOST_LINKS
    {
        return Err(Error::TooMany { most: MOST_LINKS });
    }
    change.made_by(by, SimChange::Link { holder })?;
    change.tell(AccountEvent::LineShared);
    change.commit().await
}

/// Either side may end it.
pub async fn remove_line(accounts: &Accounts, holder: LineNumber, line: LineNumber) -> Result<()> {
    accounts
        .db()
        .change(sql!("DELETE FROM links WHERE holder = $1 AND line = $2", holder, line))
        .await
        .map(drop)
}

/// The other sign-ins that have added this line.
pub async fn shared_with(accounts: &Accounts, line: LineNumber) -> Result<Vec<LineNumber>> {
    sql!("SELECT holder FROM links WHERE line = $1 ORDER BY holder", line)
        .all(&accounts.db().readers)
        .await
}
