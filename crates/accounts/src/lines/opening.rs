//! New lines, and lines taken over from another system.

use std::collections::HashMap;

use charging::{Line, LineNumber, Opening, OpeningError, Party};

use super::unit_of_work::UnitOfWork;
use crate::db::{Bulk, Json, digest, row, sql};
use crate::store::{Accounts, Counters, Profile, StoredLine};
use crate::{Error, Result, store};

#[derive(Clone, Debug)]
pub struct NewLine {
    pub number: LineNumber,
    pub opening: Opening,
    pub profile: Profile,
    /// Lines whose companies have the same name belong together.
    pub company: Option<Party>,
    pub puk: Option<String>,
    pub password: Option<String>,
}

impl NewLine {
    pub fn new(number: LineNumber, opening: Opening) -> Self {
        Self {
            number,
            opening,
            profile: Profile::default(),
            company: None,
            puk: None,
            password: None,
        }
    }

    /// The same for the same row in a second import.
    fn origin(&self) -> Result<String> {
        let Profile { name, email, language, .. } = &self.profile;
        let content = serde_json::to_string(&(&self.opening, name, email, language, &self.company));
        Ok(digest(&content.map_err(Error::corrupt)?))
    }
}

#[derive(Debug)]
pub enum Opened {
    New,
    /// The line is there from the same data. Nothing changed.
    Duplicate,
    /// The line is there from other data. Nothing changed.
    Exists,
    Invalid(OpeningError),
    WeakPassword(Error),
}

/// Opens the lines in one transaction, and says of each what became of it.
pub async fn open_lines(accounts: &Accounts, lines: &[NewLine]) -> Result<Vec<Opened>> {
    match try_to_open(accounts, lines).await {
        // Another sender opened one of them meanwhile; the next attempt sees it.
        Err(error) if error.is_collision() => try_to_open(accounts, lines).await,
        done => done,
    }
}

async fn try_to_open(accounts: &Accounts, lines: &[NewLine]) -> Result<Vec<Opened>> {
    let mut secrets = Vec::with_capacity(lines.len());
    for line in lines {
        let puk = match &line.puk {
            Some(puk) => Some(store::seal_puk(accounts, line.number, puk).await?),
            None => None,
        };
        secrets.push(match &line.password {
            Some(password) => {
                store::hash_password(accounts, password).await.map(|hash| (puk, Some(hash)))
            }
            None => Ok((puk, None)),
        });
    }

    let mut work = UnitOfWork::begin(accounts).await?;
    let known = Bulk::new("SELECT line, origin FROM holders WHERE line IN (", ")");
    let known = work.select(known.with(lines.iter().map(|line| row![line.number]))).await?;
    let mut known: HashMap<LineNumber, String> = known.into_iter().collect();
    let mut holders = Bulk::insert(
        "INSERT INTO holders (line, origin, profile, sealed_puk, password_hash) VALUES",
    );
    let mut outcomes = Vec::with_capacity(lines.len());
    for (new, secrets) in lines.iter().zip(secrets) {
        let (number, origin) = (new.number, new.origin()?);
        let opened = Line::open(accounts.catalogue(), &new.opening, accounts.now());
        outcomes.push(match (known.get(&number), opened, secrets) {
            (Some(first), ..) if *first == origin => Opened::Duplicate,
            (Some(_), ..) => Opened::Exists,
            (None, Err(error), _) => Opened::Invalid(error),
            (None, _, Err(error @ Error::PasswordLength { .. })) => Opened::WeakPassword(error),
            (None, Ok((state, effects)), secrets) => {
                let (puk, password) = secrets?;
                let company = match &new.company {
                    Some(company) => Some(imported_company(&mut work, company).await?),
                    None => None,
                };
                let mut line = StoredLine {
                    number,
                    company,
                    revision: 0,
                    counters: Counters::default(),
                    state,
                };
                work.note(&mut line, effects, None);
                work.save(line)?;
                holders.push(row![number, origin.as_str(), Json(&new.profile), puk, password]);
                known.insert(number, origin);
                Opened::New
            }
        });
    }
    work.write(holders).await?;
    work.commit().await?;
    Ok(outcomes)
}

/// The company of this name, made if it is new. A later row fills in what an earlier one left out.
async fn imported_company(work: &mut UnitOfWork<'_>, company: &Party) -> Result<i64> {
    let upsert = sql!(
        "INSERT INTO companies (imported_as, name, address, vat_id) VALUES ($1, $1, $2, $3) \
         ON CONFLICT (imported_as) DO UPDATE \
         SET address = CASE companies.address WHEN '' THEN $2 ELSE companies.address END, \
         vat_id = COALESCE(companies.vat_id, $3) RETURNING id",
        company.name.as_str(),
        company.address.as_str(),
        company.vat_id.as_deref(),
    );
    upsert.one(&mut *work.tx).await
}
