//! Which lines a sign-in reaches.

use charging::{AccountEvent, LineNumber, Party};

use crate::db::{Json, sql};
use crate::store::{StoredLine, UnitOfWork};
use crate::theft::SimChange;
use crate::{Accounts, AuthMethod, Error, LineView, Profile, Result};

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
    /// The company that this line's holder manages.
    pub fn managed_company(&self) -> Option<i64> {
        self.company.filter(|_| self.profile.manages_company)
    }

    /// Whether this line's holder may see `line`'s invoices and commit it to costs of the company.
    /// A line of no company is its holder's own affair.
    pub fn may_manage(&self, line: &Self) -> bool {
        line.company.is_none() || line.company == self.managed_company()
    }
}

impl Accounts {
    /// The holder's own line first.
    pub async fn reach(&self, holder: &LineView) -> Result<Vec<Reach>> {
        let query = sql!(
            "SELECT line, profile, CAST(1 AS BIGINT) FROM links JOIN holders USING (line) WHERE holder = $1 UNION ALL \
             SELECT line, profile, 0 FROM lines JOIN holders USING (line) WHERE company = $2 AND line <> $1 \
             ORDER BY 1, 3",
            holder.number,
            holder.managed_company(),
        );
        let mut all = vec![Reach {
            number: holder.number,
            name: holder.profile.name.clone(),
            role: Role::Own,
        }];
        for (number, Json(Profile { name, .. }), added) in query.all(&self.db().readers).await? {
            all.push(Reach { number, name, role: if added { Role::Added } else { Role::Managed } });
        }
        all.dedup_by_key(|reach| reach.number);
        Ok(all)
    }

    /// A line that the holder reaches. Any other is, to them, no line at all.
    pub async fn line_for(
        &self,
        holder: &LineView,
        number: LineNumber,
    ) -> Result<(LineView, Role)> {
        let reach = self.reach(holder).await?.into_iter().find(|reach| reach.number == number);
        let role = reach.ok_or(Error::NoSuchLine(number))?.role;
        Ok((self.line(number).await?, role))
    }

    /// Adds a line to the holder's sign-in. The caller has just had that line's own proof, `by`
    /// its password or a code.
    pub async fn add_line(
        &self,
        holder: LineNumber,
        line: LineNumber,
        by: AuthMethod,
    ) -> Result<()> {
        if holder == line {
            return Ok(());
        }
        let mut change = self.change_profile(line).await?;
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
    pub async fn remove_line(&self, holder: LineNumber, line: LineNumber) -> Result<()> {
        self.db()
            .change(sql!("DELETE FROM links WHERE holder = $1 AND line = $2", holder, line))
            .await
            .map(drop)
    }

    /// The other sign-ins that have added this line.
    pub async fn shared_with(&self, line: LineNumber) -> Result<Vec<LineNumber>> {
        sql!("SELECT holder FROM links WHERE line = $1 ORDER BY holder", line)
            .all(&self.db().readers)
            .await
    }

    pub async fn company(&self, id: i64) -> Result<Party> {
        let query = sql!("SELECT name, address, vat_id FROM companies WHERE id = $1", id);
        let (name, address, vat_id) =
            query.optional(&self.db().readers).await?.ok_or(Error::NotFound("company"))?;
        Ok(Party { name, address, vat_id })
    }

    /// All lines of a company as of now.
    pub async fn company_lines(&self, id: i64) -> Result<Vec<LineView>> {
        let query = format!(
            "SELECT {}, profile FROM lines JOIN holders USING (line) WHERE company = $1 ORDER BY line",
            StoredLine::COLUMNS,
        );
        let mut lines = Vec::new();
        for (line, Json(profile)) in sql!(query, id).all(&self.db().readers).await? {
            lines.push(self.view(line, profile).await?);
        }
        Ok(lines)
    }
}

impl UnitOfWork<'_> {
    /// A company of the line's own, which its holder manages.
    pub async fn found_company(&mut self, line: &mut StoredLine, company: &Party) -> Result<()> {
        let insert = sql!(
            "INSERT INTO companies (name, address, vat_id) VALUES ($1, $2, $3) RETURNING id",
            company.name.as_str(),
            company.address.as_str(),
            company.vat_id.as_deref(),
        );
        line.company = Some(insert.one(&mut *self.tx).await?);
        let profile = Profile { manages_company: true, ..self.profile(line.number).await? };
        self.store_profile(line.number, &profile).await
    }
}
