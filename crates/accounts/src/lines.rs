//! A line as of now, and quotes on it.

use std::sync::Arc;

use charging::{Catalogue, Command, Instant, Line, LineNumber, Receipt, Status};
use serde::{Deserialize, Serialize};
use words::Language;

use crate::db::{Json, sql};
use crate::store::StoredLine;
use crate::{Accounts, Error, Result};

/// Who holds a line, and their choices. Stored as JSON, so a new field needs a default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Profile {
    pub name: Option<String>,
    pub email: Option<String>,
    /// The customer's choice, if they have made one.
    pub language: Option<Language>,
    /// From here on, statements show numbers in full.
    pub full_numbers_from: Option<Instant>,
}

#[derive(Clone, Debug)]
pub struct LineView {
    pub number: LineNumber,
    pub profile: Profile,
    pub company: Option<i64>,
    pub status: Status,
    /// Changes whenever the line does.
    pub revision: i64,
    /// How many notices the line has had.
    pub notices: i64,
    pub(crate) state: Line,
    pub(crate) catalogue: Arc<Catalogue>,
}

/// What a command would do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quote {
    pub receipt: Receipt,
    pub after: Status,
}

impl LineView {
    /// A dry run of the code that an order runs.
    pub fn quote(&self, command: &Command) -> Result<Quote> {
        let mut line = self.state.clone();
        let mut turn = line.at(&self.catalogue, self.status.now)?;
        let receipt = turn.apply(command)?;
        Ok(Quote { receipt, after: turn.status() })
    }
}

impl Accounts {
    /// The line as of now, even if no worker has run for a month. One query, unless something has
    /// fallen due: that is stored first, so whatever is read next agrees with it.
    pub async fn line(&self, number: LineNumber) -> Result<LineView> {
        let query = format!(
            "SELECT {}, profile FROM lines JOIN holders USING (line) WHERE line = $1",
            StoredLine::COLUMNS
        );
        let row = sql!(query, number).optional(&self.db().readers).await?;
        let (line, Json(profile)) = row.ok_or(Error::NoSuchLine(number))?;
        self.view(line, profile).await
    }

    pub(crate) async fn view(&self, mut line: StoredLine, profile: Profile) -> Result<LineView> {
        let (now, stored) = (self.now(), line.state.now());
        if line.state.at(self.catalogue(), stored)?.next_due().is_some_and(|due| due <= now) {
            line = self.advance(line.number, now).await?;
        }
        let StoredLine { number, company, revision, counters, mut state } = line;
        let status = state.at(self.catalogue(), now)?.status();
        let catalogue = Arc::clone(self.catalogue());
        Ok(LineView {
            number,
            profile,
            company,
            status,
            revision,
            notices: counters.notices,
            state,
            catalogue,
        })
    }

    pub(crate) async fn advance(&self, number: LineNumber, to: Instant) -> Result<StoredLine> {
        let mut work = self.work().await?;
        let mut line = work.lock(number).await?;
        work.turn_at(&mut line, to, None, |_| ())?;
        work.save(line.clone())?;
        work.commit().await?;
        Ok(StoredLine { revision: line.revision + 1, ..line })
    }

    /// Takes one line of a demo into the future. It waits there until the clock catches up.
    pub async fn fast_forward(&self, number: LineNumber, to: Instant) -> Result<()> {
        if !self.is_demo().await? {
            return Err(Error::NotFound("demo"));
        }
        self.advance(number, to).await.map(drop)
    }

    pub async fn count_lines(&self) -> Result<u64> {
        sql!("SELECT COUNT(*) FROM lines").one(&self.db().readers).await
    }

    pub async fn set_language(&self, number: LineNumber, language: Language) -> Result<()> {
        self.change_profile(number, |profile, _| profile.language = Some(language)).await
    }

    pub(crate) async fn change_profile(
        &self,
        number: LineNumber,
        change: impl FnOnce(&mut Profile, &Line),
    ) -> Result<()> {
        let mut work = self.work().await?;
        let mut line = work.lock(number).await?;
        work.turn(&mut line, |_| ())?;
        let read = sql!("SELECT profile FROM holders WHERE line = $1", number);
        let Json(mut profile) = read.one(&mut *work.tx).await?;
        change(&mut profile, &line.state);
        let write = sql!("UPDATE holders SET profile = $2 WHERE line = $1", number, Json(&profile));
        write.execute(&mut *work.tx).await?;
        work.save(line)?;
        work.commit().await
    }
}
